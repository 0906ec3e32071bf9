#pragma once

// Programs written against earlier releases include this path.
#include "io/link/packed.hpp"
