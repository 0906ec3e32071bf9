#include "generate/generators.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"
#include "support/literal_srt.hpp"

namespace duetime::test {
namespace {

void requireSameAsLiteral(const Instance& instance) {
  const LiteralSrt literal(instance);
  const Outcome fast = solveChecked("srt", instance);
  REQUIRE(fast.examined == literal.examined);
  REQUIRE(fast.schedule == literal.heads);
  REQUIRE_FALSE(literal.hasEdge());
}

}  // namespace

TEST_CASE("SRT gives the schedules of the literal algorithm over the whole model") {
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    requireSameAsLiteral(randomInstance(seed, {.mostJobs = 7, .mostMachines = 5, .longestRoute = 6}));
  }
}

TEST_CASE("SRT gives the schedules of the literal algorithm on shops and lines") {
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    requireSameAsLiteral(generateShop({12, 10, seed}));
    requireSameAsLiteral(generateLine({10, 20, seed}));
  }
}

TEST_CASE("Durations of 0 and revisits never give SRT a circuit") {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    REQUIRE_FALSE(LiteralSrt(randomInstance(seed, {.mostJobs = 4, .mostMachines = 3})).hasCircuit());
  }
}

TEST_CASE("SRT examines the job that completes last, and lets the earlier head go first") {
  // J2 ends at 9 and J1 at 5. On M1, J1's head 0 is before J2's 2, so J2 waits until 3.
  const Outcome outcome = solveChecked("srt", parse("2 2\n0 3 1 2\n1 2 0 7\n"));
  CHECK(outcome.examined == std::vector<JobId>{1, 0});
  CHECK(outcome.schedule == Schedule{0, 3, 0, 3});
}

TEST_CASE("A tie in SRT goes to the job listed first") {
  const Outcome outcome = solveChecked("srt", parse("2 1\n0 4\n0 4\n"));
  CHECK(outcome.examined == std::vector<JobId>{0, 1});
  CHECK(outcome.schedule == Schedule{0, 4});
}

TEST_CASE("SRT cut short at any point gives a sound schedule, and says so") {
  const Instance instance = generateLine({150, 60, 1});
  for (const int steps : {0, 1, 2}) {
    const auto search = algorithmNamed("srt").start({instance, Objective::kTardiness});
    for (int step = 0; step < steps; ++step) search->step({1, 0});
    REQUIRE_FALSE(search->isDone());
    search->cutShort();
    requireSound(instance, Objective::kTardiness, search->outcome());
    CHECK(search->outcome().notices.at(0).find("finished by dispatching") != std::string::npos);
  }
}

}  // namespace duetime::test
