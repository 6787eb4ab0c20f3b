#pragma once

#include "components/host/tracked_file.hpp"
