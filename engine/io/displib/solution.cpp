#include "io/displib/solution.hpp"

#include <utility>

#include "io/displib/fields.hpp"
#include "model/decimal.hpp"

namespace duetime::displib {
namespace {

std::string eventName(std::size_t index) { return "event " + std::to_string(index); }

/// Follows the events one by one.
class Referee {
 public:
  explicit Referee(const Problem& problem)
      : problem_(problem),
        steps_(problem.network.steps),
        lasts_(problem.network.trainCount()),
        claims_(problem.network.resourceCount) {}

  /// The rule that it breaks, or nothing.
  std::string take(Event event) {
    const Network::Step& step = steps_[event.step];
    if (event.time < now_) return "the event before it has the later time " + std::to_string(now_);
    now_ = event.time;
    if (now_ < step.earliest) return "its earliest start is " + std::to_string(step.earliest);
    if (now_ > step.latest) return "its latest start is " + std::to_string(step.latest);
    if (std::string fault = leave(std::exchange(lasts_[step.train], event), event.step); !fault.empty()) return fault;
    for (const Network::Use& use : step.uses) {
      Claim& claim = claims_[use.resource];
      if (claim.train != step.train && (claim.isHeld || now_ < claim.freeFrom)) {
        return "train " + std::to_string(claim.train) + (claim.isHeld ? " still holds " : " releases ") +
               quote(problem_.resources[use.resource]) +
               (claim.isHeld ? "" : " only at " + std::to_string(claim.freeFrom));
      }
      claim.train = step.train;
      claim.isHeld = true;
    }
    if (now_ >= step.threshold) cost_ += step.increment + Wide{step.slope} * (now_ - step.threshold);
    return cost_ > kMostCost ? "the cost is past the limit of 15 digits" : "";
  }

  void finish() const {
    for (JobId train = 0; train < problem_.network.trainCount(); ++train) {
      const StepId last = lasts_[train].step;
      if (last == problem_.network.trains[train].exit) continue;
      throw InputError("train " + std::to_string(train) +
                       (last == kNone ? " has no event"
                                      : " stops at operation " + std::to_string(problem_.operationOf(last)) +
                                            ", short of its exit"));
    }
  }

 private:
  /// The last train that took a resource.
  struct Claim {
    JobId train = kNone;
    bool isHeld = false;
    Time freeFrom = 0;
  };

  std::string leave(Event last, StepId next) {
    if (last.step == kNone) return problem_.operationOf(next) == 0 ? "" : "a train must begin with operation 0";
    const Network::Step& step = steps_[last.step];
    const auto name = [&] { return "operation " + std::to_string(problem_.operationOf(last.step)); };
    if (!std::binary_search(step.successors.begin(), step.successors.end(), next))
      return "it is no successor of " + name();
    if (now_ < last.time + step.duration)
      return name() + " lasts at least until " + std::to_string(last.time + step.duration);
    for (const auto& [resource, release] : step.uses)
      claims_[resource] = {step.train, false, std::max(claims_[resource].freeFrom, now_ + release)};
    return "";
  }

  const Problem& problem_;
  const std::vector<Network::Step>& steps_;
  std::vector<Event> lasts_;
  std::vector<Claim> claims_;
  Time now_ = 0;
  Wide cost_ = 0;
};

}  // namespace

Event eventOf(const Problem& problem, std::size_t index, Time time, std::int64_t train, std::int64_t operation) {
  const auto step = problem.stepOf(train, operation);
  if (!step) throw InputError(eventName(index) + ": the problem has no " + placeOf(train, operation));
  if (time < 0 || time > kLastTime) throw InputError(eventName(index) + ": its time is past the limit of 12 digits");
  return {time, *step};
}

void checkEvents(const Problem& problem, const Events& events) {
  Referee referee(problem);
  for (std::size_t index = 0; index < events.size(); ++index) {
    const auto [time, step] = events[index];
    const std::string fault = referee.take(events[index]);
    if (fault.empty()) continue;
    throw InputError(eventName(index) + " starts " +
                     placeOf(problem.network.steps[step].train, problem.operationOf(step))
                         .append(" at " + std::to_string(time) + ", but " + fault));
  }
  referee.finish();
}

StatedSolution readSolution(const Problem& problem, std::string_view json) {
  Tree tree;
  parseJson(json, tree);
  const Fields fields(tree.root(), "the solution", "objective_value|events");
  StatedSolution solution;
  if (fields.has("objective_value")) solution.value = fields.whole(fields.at("objective_value"), "\"objective_value\"");
  for (const Tree::Value& item : fields.list("events")) {
    const std::size_t index = solution.events.size();
    const Fields event(item, eventName(index), "time|train|operation");
    const Time time = event.number("time");
    const std::int64_t train = event.number("train");
    solution.events.push_back(eventOf(problem, index, time, train, event.number("operation")));
  }
  checkEvents(problem, solution.events);
  return solution;
}

std::string writeSolution(const Problem& problem, const Events& events) {
  std::string json = "{\"objective_value\": " + std::to_string(valueOf(problem.network, events)) + ", \"events\": [";
  const char* separator = "\n";
  for (const auto& [time, step] : events) {
    json.append(std::exchange(separator, ",\n"))
        .append("  {\"time\": " + std::to_string(time))
        .append(", \"train\": " + std::to_string(problem.network.steps[step].train))
        .append(", \"operation\": " + std::to_string(problem.operationOf(step)) + "}");
  }
  return json + "\n]}\n";
}

}  // namespace duetime::displib
