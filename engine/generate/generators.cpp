#include "generate/generators.hpp"

#include <array>
#include <numeric>

#include "generate/random.hpp"
#include "model/adjustments.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

Draft emptyDraft(const Recipe& recipe, const std::string& kind, const std::string& jobPrefix,
                 const std::string& machinePrefix) {
  if (recipe.jobs < 1 || recipe.machines < 1) throw InputError("an instance needs at least one job and one machine");
  limits::checkCounts(recipe.jobs, recipe.machines, 0);
  limits::checkCounts(0, 0, recipe.jobs * recipe.machines);
  const std::string size = std::to_string(recipe.jobs) + " x " + std::to_string(recipe.machines);
  Draft draft{.name = kind + " " + size + ", seed " + std::to_string(recipe.seed)};
  for (int number = 1; number <= recipe.machines; ++number) {
    draft.machines.push_back({.name = machinePrefix + std::to_string(number)});
  }
  for (int number = 1; number <= recipe.jobs; ++number) {
    draft.jobs.push_back({.name = jobPrefix + std::to_string(number)});
  }
  return draft;
}

}  // namespace

Instance generateShop(const Recipe& recipe) {
  Draft draft = emptyDraft(recipe, "Shop", "J", "M");
  Random random(recipe.seed);
  std::vector<MachineId> route(draft.machines.size());
  std::iota(route.begin(), route.end(), 0);
  for (auto& job : draft.jobs) {
    random.shuffle(route);
    for (const MachineId machine : route) job.route.push_back({machine, random.between(1, 99) * kTimeUnit});
    job.release = random.between(0, 15 * static_cast<int>(recipe.jobs)) * kTimeUnit;
  }
  applyDueFactor(draft, recipe.dueFactor.value_or("1.3"));
  return Instance(draft);
}

Instance generateLine(const Recipe& recipe) {
  constexpr std::array kPercentOfFastest{100, 130, 170};
  Draft draft = emptyDraft(recipe, "Line", "T", "S");
  Random random(recipe.seed);
  const auto sections = static_cast<int>(recipe.machines);
  std::vector<int> fastestRun(sections);
  for (int& minutes : fastestRun) minutes = random.between(6, 18);
  for (JobId train = 0; train < recipe.jobs; ++train) {
    Draft::Job& job = draft.jobs[train];
    const int percent = kPercentOfFastest[random.below(3)];
    const int length = train % 4 == 3 ? random.between((sections + 2) / 3, sections) : sections;
    const int first = random.between(0, sections - length);
    for (MachineId section = first; section < first + length; ++section) {
      job.route.push_back({section, (fastestRun[section] * percent + 50) / 100 * kTimeUnit});
    }
    if (train % 2 == 1) std::reverse(job.route.begin(), job.route.end());
    job.release = random.between(0, 35 * static_cast<int>(recipe.jobs)) * kTimeUnit;
  }
  applyDueFactor(draft, recipe.dueFactor.value_or("1.05"));
  return Instance(draft);
}

}  // namespace duetime
