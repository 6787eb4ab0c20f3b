#pragma once

#include "components/host/descriptor.hpp"
