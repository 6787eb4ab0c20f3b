#pragma once

#include "components/host/gzip.hpp"
