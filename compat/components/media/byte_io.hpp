#pragma once

#include "components/core/byte_io.hpp"
