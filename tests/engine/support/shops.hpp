#pragma once

#include "support/helpers.hpp"

/// Real shops, and an account of their timing that shares no code with the engine's: it counts tick by tick.
namespace duetime::test {

/// `randomInstance` with, as the seed decides: choices, twin machines, hours, closures, operations that cannot pause,
/// setups that break the triangle inequality, and a present moment with work that has begun.
Instance randomShop(std::uint64_t seed, Shape shape = {});

Solution randomSolution(const Instance& instance, Random& random);

struct PlainTimes {
  Schedule starts;
  std::vector<Time> completions;
};

/// Requires that the solution is one of this instance.
PlainTimes plainTimes(const Instance& instance, const Solution& solution);

/// Requires the times and the value of the outcome's solution, and a bound that is not above it.
void requireSoundShop(const Instance& instance, Objective objective, const Outcome& outcome);

/// The jobs' completions under every choice of machines and every order.
std::vector<std::vector<Time>> allCompletions(const Instance& instance);

}  // namespace duetime::test
