#include "io/displib/problem.hpp"

#include <unordered_map>
#include <utility>

#include "io/displib/fields.hpp"
#include "model/decimal.hpp"
#include "model/limits.hpp"

namespace duetime::displib {
namespace {

/// An operation may name a resource twice, and then the longer release holds.
void mergeUses(std::vector<Network::Use>& uses) {
  std::sort(uses.begin(), uses.end(), [](Network::Use one, Network::Use other) {
    return std::pair(one.resource, other.release) < std::pair(other.resource, one.release);
  });
  const auto isSame = [](Network::Use one, Network::Use other) { return one.resource == other.resource; };
  uses.erase(std::unique(uses.begin(), uses.end(), isSame), uses.end());
}

/// No plan in which every step starts as early as its orders allow may pass the limits of time and cost.
void checkSums(const Network& network) {
  Wide horizon = 0;
  Time lastEarliest = 0;
  for (const Network::Step& step : network.steps) {
    Time release = 0;
    for (const Network::Use& use : step.uses) release = std::max(release, use.release);
    horizon += 1 + step.duration + release;
    lastEarliest = std::max(lastEarliest, step.earliest);
  }
  horizon += lastEarliest;
  if (horizon > kLastTime)
    throw InputError("the starts, durations and release times add up to a time past the limit of 12 digits");
  Wide cost = 0;
  for (const Network::Step& step : network.steps)
    cost += step.increment + step.slope * std::max<Wide>(0, horizon - step.threshold);
  if (cost > kMostCost) throw InputError("the objective could reach a cost past the limit of 15 digits");
}

class ProblemReader {
 public:
  Problem read(const Tree::Value& root) {
    const Fields fields(root, "the problem", "trains|objective");
    for (const Tree::Value& train : fields.list("trains")) readTrain(train);
    if (network().trains.empty()) throw fields.fault("there is no train");
    int index = 0;
    if (fields.has("objective")) {
      for (const Tree::Value& component : fields.list("objective")) readComponent(component, index++);
    }
    network().resourceCount = static_cast<ResourceId>(problem_.resources.size());
    checkSums(network());
    return std::move(problem_);
  }

 private:
  Network& network() { return problem_.network; }

  void readTrain(const Tree::Value& list) {
    const JobId train = network().trainCount();
    const std::string name = "train " + std::to_string(train);
    const auto operations = list.items(name);
    if (operations.empty()) throw InputError(list.line(), name + " has no operation");
    if (train == limits::kJobs) throw InputError(list.line(), "this is past the limit of " + counted(train, "train"));
    limits::checkCounts(0, 0, network().stepCount() + std::ssize(operations), list.line());
    const StepId entry = network().stepCount();
    network().trains.push_back({entry, entry + static_cast<StepId>(operations.size()) - 1});
    std::vector<bool> isReached(operations.size());
    for (std::size_t index = 0; index < operations.size(); ++index) {
      const std::string place = placeOf(train, static_cast<std::int64_t>(index));
      const Fields fields(operations[index], place, "start_lb|start_ub|min_duration|resources|successors");
      if (index > 0 && !isReached[index])
        throw fields.fault("no operation has it as a successor, and only the first may be an entry");
      network().steps.push_back({.train = train,
                                 .earliest = fields.numberOrZero("start_lb"),
                                 .latest = latestOf(fields),
                                 .duration = fields.numberOrZero("min_duration"),
                                 .uses = usesOf(fields, place),
                                 .successors = successorsOf(fields)});
      for (const StepId next : network().steps.back().successors) isReached[next - entry] = true;
    }
  }

  /// A bound past every time is none.
  static Time latestOf(const Fields& operation) {
    const Time latest = operation.has("start_ub") ? operation.whole(operation.at("start_ub"), "\"start_ub\"") : kNever;
    return latest > kLastTime ? kNever : latest;
  }

  std::vector<Network::Use> usesOf(const Fields& operation, const std::string& place) {
    std::vector<Network::Use> uses;
    if (!operation.has("resources")) return uses;
    for (const Tree::Value& item : operation.list("resources")) {
      const Fields use(item, place, "resource|release_time");
      const Tree::Value name = use.at("resource");
      if (name.kind() != JsonValue::Kind::kString && name.kind() != JsonValue::Kind::kNumber)
        throw use.fault("\"resource\" must be a name, not " + quote(name.text()));
      const auto [entry, isNew] = ids_.try_emplace(name.text(), static_cast<ResourceId>(ids_.size()));
      if (isNew) problem_.resources.emplace_back(name.text());
      uses.push_back({entry->second, use.numberOrZero("release_time")});
    }
    mergeUses(uses);
    return uses;
  }

  /// Of the step that is to come next.
  std::vector<StepId> successorsOf(const Fields& operation) {
    const auto [entry, exit] = network().trains.back();
    const StepId step = network().stepCount();
    std::vector<StepId> successors;
    if (step == exit && !operation.has("successors")) return successors;
    for (const Tree::Value& item : operation.list("successors")) {
      const std::int64_t next = entry + operation.whole(item, "a successor");
      if (next > exit) throw operation.fault("its successor " + quote(item.text()) + " is no operation of this train");
      if (next <= step) throw operation.fault("its successor " + quote(item.text()) + " must stand later in the list");
      successors.push_back(static_cast<StepId>(next));
    }
    if (successors.empty() && step != exit)
      throw operation.fault("it has no successor, and only the last operation may be an exit");
    std::sort(successors.begin(), successors.end());
    successors.erase(std::unique(successors.begin(), successors.end()), successors.end());
    return successors;
  }

  void readComponent(const Tree::Value& item, int index) {
    const Fields fields(item, "component " + std::to_string(index) + " of the objective",
                        "type|train|operation|threshold|coeff|increment");
    if (fields.has("type") && fields.at("type").text() != "op_delay")
      throw fields.fault("its type must be \"op_delay\", not " + quote(fields.at("type").text()));
    const std::int64_t train = fields.number("train");
    const std::int64_t operation = fields.number("operation");
    const auto id = problem_.stepOf(train, operation);
    if (!id) throw fields.fault("the problem has no " + placeOf(train, operation));
    const Time threshold = fields.numberOrZero("threshold");
    const Cost slope = fields.numberOrZero("coeff");
    const Cost increment = fields.numberOrZero("increment");
    if (slope == 0 && increment == 0) return;
    Network::Step& step = network().steps[*id];
    if (step.costs() && step.threshold != threshold) {
      throw fields.fault(placeOf(train, operation) +
                         " already has a cost with another threshold, and Duetime takes one for each operation");
    }
    step.threshold = threshold;
    step.slope += slope;
    step.increment += increment;
  }

  Problem problem_;
  std::unordered_map<std::string_view, ResourceId> ids_;
};

}  // namespace

std::optional<StepId> Problem::stepOf(std::int64_t train, std::int64_t operation) const {
  if (train < 0 || train >= network.trainCount()) return std::nullopt;
  const auto [entry, exit] = network.trains[train];
  if (operation < 0 || operation > exit - entry) return std::nullopt;
  return static_cast<StepId>(entry + operation);
}

Problem readProblem(std::string_view json) {
  Tree tree;
  parseJson(json, tree);
  return ProblemReader().read(tree.root());
}

}  // namespace duetime::displib
