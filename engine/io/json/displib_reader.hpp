#pragma once

#include "io/json/tree.hpp"
#include "io/reading.hpp"

namespace duetime {

/// Reads a DISPLIB train-dispatching problem in which each train has one route and each operation one resource, and
/// refuses any other by name.
Reading readDisplib(const Tree::Value& root);

}  // namespace duetime
