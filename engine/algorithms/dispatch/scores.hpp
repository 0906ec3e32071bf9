#pragma once

#include "algorithms/dispatch/dispatcher.hpp"
#include "algorithms/dispatch/rules.hpp"

namespace duetime {

/// Tells the observer of the dispatcher's latest choice: who waited, and each one's figure as textbooks state it.
void reportChoice(Observer& observer, Rule rule, const Instance& instance, const Dispatcher& dispatcher);

}  // namespace duetime
