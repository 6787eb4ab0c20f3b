#pragma once

#include "components/host/archive.hpp"
