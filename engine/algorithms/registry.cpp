#include "algorithms/registry.hpp"

#include <array>

#include "algorithms/dispatch/rules.hpp"
#include "algorithms/optimize/optimizer.hpp"
#include "algorithms/shifting_bottleneck/shifting_bottleneck.hpp"
#include "algorithms/srt/srt.hpp"
#include "model/input_error.hpp"

namespace duetime {
namespace {

constexpr std::array kAlgorithms{
    Algorithm{"optimize",
              "Optimize",
              "Searches for the best schedule that it can find in the time, and stops early if it proves "
              "one optimal.",
              Family::kSearch,
              startOptimize,
              2,
              {.objective = true}},
    Algorithm{
        "exact",
        "Exact",
        "Proves that no better schedule exists, or stops at the time limit with its best schedule and a lower bound.",
        Family::kSearch,
        startExact,
        10,
        {.objective = true, .proof = true}},
    Algorithm{
        "srt", "SRT",
        "Takes the job that would finish last and, on each of its machines, lets whoever is ready first go first.",
        Family::kHeuristic, startSrt},
    Algorithm{
        "shifting-bottleneck",
        "Shifting bottleneck",
        "Sequences one machine at a time, always the one that does most harm, and then revisits the earlier ones.",
        Family::kHeuristic,
        startShiftingBottleneck,
        10,
        {.objective = true, .steps = true}},
    Algorithm{"fifo", "First in, first out", "A free machine takes the job that has waited there longest.",
              Family::kRule, startRule<Rule::kFifo>},
    Algorithm{"spt", "Shortest operation first", "A free machine takes the shortest waiting operation.", Family::kRule,
              startRule<Rule::kSpt>},
    Algorithm{"lpt", "Longest operation first", "A free machine takes the longest waiting operation.", Family::kRule,
              startRule<Rule::kLpt>},
    Algorithm{"wspt", "Weighted shortest first",
              "A free machine takes the operation with the most weight for its duration.", Family::kRule,
              startRule<Rule::kWspt>},
    Algorithm{"edd", "Earliest due date", "A free machine takes the job that is due first.", Family::kRule,
              startRule<Rule::kEdd>},
    Algorithm{"slack", "Least slack", "A free machine takes the job with the least time to spare.", Family::kRule,
              startRule<Rule::kSlack>},
    Algorithm{"cr", "Critical ratio",
              "A free machine takes the job with the least time left for each unit of work left.", Family::kRule,
              startRule<Rule::kCr>},
    Algorithm{"mod", "Modified operation due date",
              "A free machine takes the operation that is due first, or the shortest among those already late.",
              Family::kRule, startRule<Rule::kMod>},
    Algorithm{"atc", "Apparent tardiness cost",
              "A free machine takes a short, heavy operation, and favours it more as its due date nears.",
              Family::kRule, startRule<Rule::kAtc>},
    Algorithm{"atcs", "Apparent tardiness cost with setups",
              "Like apparent tardiness cost, but a free machine also favours an operation that needs little setup.",
              Family::kRule, startRule<Rule::kAtcs>},
};

}  // namespace

std::string_view nameOf(Family family) {
  if (family == Family::kSearch) return "search";
  return family == Family::kHeuristic ? "heuristic" : "rule";
}

std::span<const Algorithm> algorithms() { return kAlgorithms; }

const Algorithm& algorithmNamed(std::string_view name) {
  std::string known;
  for (const Algorithm& algorithm : kAlgorithms) {
    if (algorithm.name == name) return algorithm;
    known.append(known.empty() ? "" : ", ").append(algorithm.name);
  }
  throw InputError("there is no algorithm " + quote(name) + "; choose one of " + known);
}

}  // namespace duetime
