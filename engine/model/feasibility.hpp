#pragma once

#include <optional>
#include <string>

#include "model/instance.hpp"
#include "model/schedule.hpp"

/// Each function gives the first fault that it finds, as a clause, or nothing. Those that take start times need an
/// instance with no choice of machines left.
namespace duetime {

std::optional<std::string> findViolation(const Instance& instance, const Schedule& schedule);
/// With the order in which the operations start.
std::optional<std::string> findViolation(const Instance& instance, const Schedule& schedule,
                                         std::span<const OpId> order);

/// An operation that starts before its own job allows.
std::optional<std::string> findEarlyStart(const Instance& instance, const Schedule& schedule);
/// A train may be held, but never arrives early.
std::optional<std::string> findWrongEnd(const Instance& instance, const Schedule& starts, const Schedule& ends);
std::optional<std::string> findWrongMachine(const Instance& instance, std::span<const MachineId> machines);
/// An order must hold each operation once, and each job's in route order.
std::optional<std::string> findWrongOrder(const Instance& instance, std::span<const OpId> order);

/// Whether no operation of a feasible schedule can start earlier without a change of order on some machine.
bool isSemiActive(const Instance& instance, const Schedule& schedule);

/// "operation 2 of job "Chair"".
std::string describeOperation(const Instance& instance, OpId op);

}  // namespace duetime
