#pragma once

#include <optional>
#include <string>

#include "model/instance.hpp"
#include "model/schedule.hpp"

namespace duetime {

/// The first rule that a schedule breaks, as a clause; empty if it is feasible.
std::optional<std::string> findViolation(const Instance& instance, const Schedule& schedule);

/// Whether no operation of a feasible schedule can start earlier without a change of order on some machine.
bool isSemiActive(const Instance& instance, const Schedule& schedule);

}  // namespace duetime
