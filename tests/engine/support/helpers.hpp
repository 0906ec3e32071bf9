#pragma once

#include <functional>
#include <string>

#include "algorithms/run.hpp"
#include "generate/random_schedule.hpp"
#include "io/read_options.hpp"

namespace duetime::test {

Instance parse(const std::string& text);

/// The two-job instance of docs/formats.md, which uses every field.
extern const char* const kTwoJobs;

struct Shape {
  int mostJobs = 6;
  int mostMachines = 4;
  int longestRoute = 5;
};

/// A small instance over the whole model. The seed decides which features it has: durations of 0, revisits, dwell,
/// headway, operation releases, weights, and missing or negative due dates. Times are short, so that ties abound.
Instance randomInstance(std::uint64_t seed, Shape shape = {});

/// Those under which it has a value.
std::vector<Objective> objectivesOf(const Instance& instance);

/// The objective by its definition, without the engine's description of it.
Cost plainValue(const Instance& instance, Objective objective, std::span<const Time> completions);

/// Requires a feasible, semi-active schedule with the stated value and a bound that is not above it.
void requireSound(const Instance& instance, Objective objective, const Outcome& outcome);

/// Solves, and requires a sound outcome.
Outcome solveChecked(std::string_view algorithm, const Instance& instance, Objective objective = Objective::kTardiness,
                     Limits limits = {}, std::uint64_t seed = 1);

/// The message of the InputError that the action throws, or "accepted".
std::string refusal(const std::function<void()>& action);
std::string refusalOf(const std::string& text);

/// The jobs of what the text reads as, in the typed form, parted by " / ". Or the refusal's message.
std::string jobsIn(const std::string& text, const ReadOptions& options = {});

/// Requires that the text holds the part, and shows both if not.
void checkHas(const std::string& text, const std::string& part);

/// The least value over all orders of the operations.
Cost bruteForce(const Instance& instance, Objective objective);

}  // namespace duetime::test
