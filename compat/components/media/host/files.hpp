#pragma once

#include "components/host/files.hpp"
