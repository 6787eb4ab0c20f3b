#pragma once

#include "machines/debug/breakpoint_checker.hpp"

namespace wirewrap {

using Lookout = BreakpointChecker;

} // namespace wirewrap
