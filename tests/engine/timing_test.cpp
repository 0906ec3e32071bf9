#include "algorithms/exact/partial_schedule.hpp"
#include "algorithms/optimize/gap_filler.hpp"
#include "algorithms/optimize/on_time_jobs.hpp"
#include "algorithms/optimize/sequencing.hpp"
#include "graph/mixed_graph.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"
#include "trace/arc_graph.hpp"

namespace duetime::test {
namespace {

/// Calls `check(instance, solution, schedule)` for random solutions over the whole model.
template <typename Check>
void forRandomSolutions(Check check) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = randomInstance(seed);
    const Solution solution = solutionOf(instance, randomSchedule(instance, random));
    check(instance, solution, scheduleOf(instance, solution));
  }
}

}  // namespace

TEST_CASE("The rule counts release dates, dwell and headway") {
  const Instance instance = parse(kTwoJobs);
  CHECK(scheduleInOrder(instance, std::vector<OpId>{0, 2, 1, 3}) == Schedule{0, 40, 10, 40});
  CHECK(scheduleInOrder(instance, std::vector<OpId>{0, 1, 2, 3}) == Schedule{0, 40, 90, 110});
}

TEST_CASE("A solution's schedule and its machines' sequences both lead back to the same times") {
  forRandomSolutions([](const Instance& instance, const Solution& solution, const Schedule& schedule) {
    REQUIRE(scheduleOf(instance, solutionOf(instance, schedule)) == schedule);
    REQUIRE(scheduleOf(instance, solutionFromSequences(instance, sequencesOf(instance, solution)).value()) == schedule);
  });
}

TEST_CASE("Both graphs have the rule's times as their heads") {
  forRandomSolutions([](const Instance& instance, const Solution& solution, const Schedule& schedule) {
    REQUIRE(MixedGraph(instance, schedule).heads() == schedule);
    ArcGraph graph(instance);
    for (const auto& sequence : sequencesOf(instance, solution)) {
      for (std::size_t at = 1; at < sequence.size(); ++at) graph.addArc(sequence[at - 1], sequence[at]);
    }
    REQUIRE(graph.heads() == schedule);
  });
}

TEST_CASE("Local search times a solution as the rule does, also after a move") {
  forRandomSolutions([](const Instance& instance, const Solution& solution, const Schedule& schedule) {
    Sequencing sequencing(instance, schedule);
    REQUIRE(sequencing.schedule() == schedule);
    for (const OpId early : solution.order) {
      const OpId late = sequencing[early].machineAfter;
      if (late == sequencing.nil() || sequencing[early].job == sequencing[late].job) continue;
      if (sequencing.mayReach(sequencing[early].jobAfter, sequencing[late].jobBefore)) continue;
      sequencing.moveAfter(early, late);
      sequencing.updateStartsFrom(0);
      REQUIRE(sequencing.schedule() == scheduleInOrder(instance, sequencing.order()));
    }
  });
}

TEST_CASE("Filling gaps gives the rule's times for the order that results") {
  forRandomSolutions([](const Instance& instance, const Solution& solution, const Schedule& schedule) {
    GapFiller filler(instance);
    REQUIRE(filler.fill(solution.order, instance.opCount()) == schedule);
    const Schedule& filled = filler.fill(solution.order);
    REQUIRE(filled == semiActive(instance, filled));
  });
}

TEST_CASE("Jobs that are fitted in and taken out are always on time by the rule") {
  forRandomSolutions([](const Instance& instance, const Solution& /*solution*/, const Schedule& schedule) {
    Random random(1);
    OnTimeJobs onTime(instance, schedule);
    for (int move = 0; move < 30; ++move) {
      const JobId job = random.below(instance.jobCount());
      if (onTime.has(job)) {
        onTime.remove(job);
      } else if (onTime.canMeetDueDate(job)) {
        onTime.tryToAdd(job, 0.3, random);
      }
      if (random.chance(0.3)) onTime.undoChanges();
      if (random.chance(0.5)) onTime.keepChanges();
      const std::vector<OpId> order = onTime.order();
      const Schedule timed = scheduleInOrder(instance, order);
      for (OpId op = 0; op < instance.opCount(); ++op) {
        const JobId its = instance.op(op).job;
        REQUIRE(std::count(order.begin(), order.end(), op) == (onTime.has(its) ? 1 : 0));
        if (onTime.has(its)) REQUIRE(endOf(instance, timed, op) <= instance.job(its).due);
      }
    }
  });
}

TEST_CASE("The prover starts each operation when the rule does") {
  forRandomSolutions([](const Instance& instance, const Solution& solution, const Schedule& schedule) {
    PartialSchedule partial(instance, Objective::kTardiness);
    partial.reset(0);
    for (const OpId op : solution.order) {
      int rank = 0;
      while (partial.progress(rank).job != &instance.job(instance.op(op).job)) ++rank;
      REQUIRE(partial.head(rank) == schedule[op]);
      partial.place(rank);
    }
  });
}

}  // namespace duetime::test
