#pragma once

#include "components/core/limits.hpp"
