#pragma once

#include "components/host/sha1.hpp"
