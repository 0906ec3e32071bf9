#pragma once

#include <functional>
#include <optional>

#include "algorithms/optimize/strategies/toolbox.hpp"

/// The ways to spend part of a run for a total delay. tardiness_plan.cpp joins them.
namespace duetime {

/// Gives one stage after another, and nothing once it has ended.
using Strategy = std::function<std::optional<Assignment>(Toolbox& tools, const Situation& situation)>;

/// Anneals the schedule that the run was started from, if there is one. A plan that was good before a change needs
/// only a local repair, and its user wants to recognise it.
Strategy repair();

/// Two narrow beams, which soon give a good schedule and show how long jobs really wait. In a busy shop a fitted rule
/// goes first. It fills in the toolbox's findings.
Strategy survey();

/// Fits a dispatching rule, and then anneals, as far as that gets anywhere. It never ends.
Strategy fittedRule();

/// Many independent episodes, each a few narrow beams that are spliced and refined.
Strategy episodes();

/// The widest beam that the time allows, and then refinement of the best schedule. It never ends.
Strategy wideBeam();

}  // namespace duetime
