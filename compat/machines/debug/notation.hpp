#pragma once

#include "machines/expression/notation.hpp"
