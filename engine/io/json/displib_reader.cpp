#include "io/json/displib_reader.hpp"

#include <unordered_map>

#include "io/benchmark/word_rows.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"

namespace duetime {
namespace {

InputError notAJobShop(int line, const std::string& why) {
  return {line, "this is a DISPLIB train-dispatching problem, which can be solved but is no job shop: " + why};
}

class DisplibReader {
 public:
  Reading read(const Tree::Value& root) {
    for (const auto& train : root.at("trains").items("\"trains\"")) readTrain(train);
    if (const auto objective = root.find("objective")) {
      for (const auto& component : objective->items("\"objective\"")) readCost(component);
    }
    reading_.notices.emplace_back(
        "In DISPLIB a waiting train keeps its resource and starts may have upper bounds; in Duetime neither holds.");
    numbers_.addNoticeTo(reading_);
    return std::move(reading_);
  }

 private:
  /// The operation whose start a cost may refer to, and how long after that the train is done.
  struct Ending {
    std::int64_t operation;
    Milli untilDone;
  };

  Milli timeOf(const Tree::Value& object, std::string_view key) {
    const auto field = object.find(key);
    return field ? numbers_.time(field->text(), quote(key), field->line()) : 0;
  }

  void readTrain(const Tree::Value& train) {
    auto& jobs = reading_.draft.jobs;
    limits::checkCounts(std::ssize(jobs) + 1, 0, 0, train.line());
    const std::string owner = "train " + std::to_string(jobs.size());
    Draft::Job job{.name = "T" + std::to_string(jobs.size()), .line = train.line()};
    const auto operations = train.items("a train");
    for (const auto& operation : operations) {
      const auto successors = operation.find("successors");
      if (successors && successors->children().size() > 1)
        throw notAJobShop(operation.line(), owner + " has a choice of routes");
    }
    Milli notBefore = 0;
    for (const auto& operation : operations) {
      const auto field = operation.find("resources");
      const auto resources = field ? field->children() : std::vector<Tree::Value>{};
      const Milli duration = timeOf(operation, "min_duration");
      notBefore = std::max(notBefore, timeOf(operation, "start_lb"));
      // Trains enter and leave by an operation that takes neither a resource nor time.
      if (resources.empty() && duration == 0) continue;
      if (resources.size() != 1) {
        throw notAJobShop(operation.line(),
                          "an operation of " + owner + " uses " + counted(std::ssize(resources), "resource"));
      }
      limits::checkCounts(0, 0, ++opCount_, operation.line());
      if (job.route.empty()) job.release = notBefore;
      job.route.push_back(
          {machineOf(resources.front()), duration, 0, job.route.empty() ? 0 : notBefore, operation.line()});
      notBefore = 0;
    }
    endings_.push_back(
        {std::ssize(operations) - 1, operations.empty() ? 0 : timeOf(operations.back(), "min_duration")});
    jobs.push_back(std::move(job));
  }

  MachineId machineOf(const Tree::Value& use) {
    auto& machines = reading_.draft.machines;
    const auto [entry, isNew] =
        ids_.try_emplace(std::string(use.at("resource").text()), static_cast<MachineId>(machines.size()));
    if (isNew) machines.push_back({entry->first, timeOf(use, "release_time"), use.line()});
    limits::checkCounts(0, std::ssize(machines), 0, use.line());
    if (machines[entry->second].headway != timeOf(use, "release_time")) {
      throw notAJobShop(use.line(), "resource " + quote(entry->first) + " has more than one release time");
    }
    return entry->second;
  }

  void readCost(const Tree::Value& component) {
    const auto train = wholeNumber(component.at("train").text());
    if (!train || *train >= std::ssize(endings_))
      throw InputError(component.line(), "the objective names no such train");
    Draft::Job& job = reading_.draft.jobs[*train];
    if (wholeNumber(component.at("operation").text()) != endings_[*train].operation || job.due ||
        timeOf(component, "increment") != 0) {
      throw notAJobShop(component.line(), "its objective is not one linear cost at the end of each train");
    }
    job.due = timeOf(component, "threshold") + endings_[*train].untilDone;
    const auto weight = component.find("coeff");
    job.weight = weight ? numbers_.weight(weight->text(), "\"coeff\"", weight->line()) : 0;
  }

  Reading reading_{.format = "DISPLIB problem with one route for each train"};
  NumberReader numbers_;
  std::unordered_map<std::string, MachineId> ids_;
  std::vector<Ending> endings_;
  std::int64_t opCount_ = 0;
};

}  // namespace

Reading readDisplib(const Tree::Value& root) { return DisplibReader().read(root); }

}  // namespace duetime
