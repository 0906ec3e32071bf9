#pragma once

// Programs written against earlier releases include this path.
#include "what_if/carry_over.hpp"
#include "what_if/changes.hpp"
