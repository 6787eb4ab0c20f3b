#pragma once

#include "components/host/text.hpp"
