#include "support/helpers.hpp"

#include <set>

#include "io/read.hpp"
#include "io/typed/typed_form.hpp"
#include "model/feasibility.hpp"
#include "model/input_error.hpp"
#include "support/catch.hpp"

namespace duetime::test {

Instance parse(const std::string& text) { return Instance(readInstance(text).draft); }

const char* const kTwoJobs = R"({
  "format": "duetime/instance", "version": 1, "name": "Two jobs",
  "machines": [{ "name": "Saw" }, { "name": "Drill", "headway": 1 }],
  "jobs": [
    { "name": "A", "release": 0, "due": 9, "weight": 2,
      "operations": [{ "machine": "Saw", "duration": 3 }, { "machine": "Drill", "duration": 4, "dwell": 1 }] },
    { "name": "B", "release": 1, "due": 7,
      "operations": [{ "machine": "Drill", "duration": 2 }, { "machine": "Saw", "duration": 2.5, "release": 4 }] }
  ]
})";

Instance randomInstance(std::uint64_t seed, Shape shape) {
  Random random(seed);
  const auto feature = [&] { return random.chance(0.5) ? 0.0 : random.unit(); };
  const double zeros = feature();
  const double dwells = feature();
  const double headways = feature();
  const double releases = feature();
  const double weights = feature();
  const int longest = random.between(1, 9);
  const auto sometimes = [&](double share, int most) {
    return random.chance(share) ? random.between(1, most) * kTimeUnit : 0;
  };

  Draft draft{.name = "random"};
  const int machineCount = random.between(1, shape.mostMachines);
  for (MachineId id = 0; id < machineCount; ++id)
    draft.machines.push_back({defaultMachineName(id), sometimes(headways, 3)});
  const int jobCount = random.between((shape.mostJobs + 1) / 2, shape.mostJobs);
  for (JobId id = 0; id < jobCount; ++id) {
    Draft::Job job{.name = defaultJobName(id), .release = sometimes(0.5, 2 * longest)};
    for (int step = random.between(1, shape.longestRoute); step > 0; --step) {
      job.route.push_back({random.below(machineCount), sometimes(1 - zeros, longest), sometimes(dwells, 3),
                           sometimes(releases / 2, 4 * longest)});
    }
    if (random.chance(0.9)) job.due = random.between(-2, longest * shape.longestRoute) * kTimeUnit;
    if (random.chance(weights)) job.weight = random.between(0, 8) * kWeightUnit / 2;
    draft.jobs.push_back(job);
  }
  return Instance(draft);
}

std::vector<Objective> objectivesOf(const Instance& instance) {
  std::vector<Objective> objectives;
  for (const Goal& goal : kGoals) {
    if (!findObstacle(instance, goal.objective)) objectives.push_back(goal.objective);
  }
  return objectives;
}

Cost plainValue(const Instance& instance, Objective objective, std::span<const Time> completions) {
  Cost sum = 0;
  Cost largest = -kNever;
  for (JobId id = 0; id < instance.jobCount(); ++id) {
    const Job& job = instance.job(id);
    const Time end = completions[id];
    if (objective == Objective::kMakespan) largest = std::max(largest, end);
    if (objective == Objective::kCompletionTime) sum += job.weight * end;
    if (!job.hasDue()) continue;
    if (objective == Objective::kMaxLateness) largest = std::max(largest, end - job.due);
    if (objective == Objective::kTardiness && end > job.due) sum += job.weight * (end - job.due);
    if (objective == Objective::kLateJobs && end > job.due) sum += job.weight;
  }
  return largest == -kNever ? sum : largest;
}

void requireSound(const Instance& instance, Objective objective, const Outcome& outcome) {
  REQUIRE(findViolation(instance, outcome.schedule).value_or("feasible") == "feasible");
  REQUIRE(isSemiActive(instance, outcome.schedule));
  std::vector<Time> completions;
  for (const Job& job : instance.jobs()) completions.push_back(endOf(instance, outcome.schedule, job.last));
  REQUIRE(outcome.value == plainValue(instance, objective, completions));
  REQUIRE(outcome.lowerBound <= outcome.value);
}

Outcome solveChecked(std::string_view algorithm, const Instance& instance, Objective objective, Limits limits,
                     std::uint64_t seed) {
  Outcome outcome = solve(algorithmNamed(algorithm), {instance, objective, seed}, limits);
  requireSound(instance, objective, outcome);
  return outcome;
}

std::string refusal(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

std::string refusalOf(const std::string& text) {
  return refusal([&] { parse(text); });
}

std::string jobsIn(const std::string& text, const ReadOptions& options) {
  try {
    std::vector<std::string> warnings;
    std::string jobs = writeTypedForm(Instance(readInstance(text, options).draft), warnings);
    jobs = jobs.substr(jobs.find("\n\n") + 2);
    jobs.pop_back();
    for (auto end = jobs.find('\n'); end != std::string::npos; end = jobs.find('\n')) jobs.replace(end, 1, " / ");
    return jobs;
  } catch (const InputError& error) {
    return error.what();
  }
}

void checkHas(const std::string& text, const std::string& part) {
  CAPTURE(text, part);
  CHECK(text.find(part) != std::string::npos);
}

Cost bruteForce(const Instance& instance, Objective objective) {
  // A state holds each job's next operation and ready time, then each machine's free time. Equal states merge.
  const JobId jobs = instance.jobCount();
  std::vector<Time> start(2 * jobs + instance.machineCount(), 0);
  for (JobId job = 0; job < jobs; ++job) {
    start[job] = instance.job(job).first;
    start[jobs + job] = instance.job(job).release;
  }
  std::set<std::vector<Time>> states{start};
  for (OpId placed = 0; placed < instance.opCount(); ++placed) {
    std::set<std::vector<Time>> successors;
    for (const auto& state : states) {
      for (JobId job = 0; job < jobs; ++job) {
        if (state[job] > instance.job(job).last) continue;
        auto next = state;
        const Operation& op = instance.op(static_cast<OpId>(next[job]++));
        Time& ready = next[jobs + job];
        Time& free = next[2 * jobs + op.machine];
        ready = std::max({ready + op.dwell, op.release, free}) + op.duration;
        free = ready + instance.machine(op.machine).headway;
        successors.insert(std::move(next));
      }
    }
    states = std::move(successors);
  }
  Cost best = kNever;
  for (const auto& state : states) {
    best = std::min(best, plainValue(instance, objective, std::span(state).subspan(jobs, jobs)));
  }
  return best;
}

}  // namespace duetime::test
