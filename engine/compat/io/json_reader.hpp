#pragma once

// Programs written against earlier releases include this path.
#include "io/json/json_reader.hpp"
