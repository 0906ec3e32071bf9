#include "algorithms/registry.hpp"

#include <array>

#include "algorithms/srt/srt.hpp"
#include "model/input_error.hpp"

namespace duetime {
namespace {

constexpr std::array kAlgorithms{
    Algorithm{
        "srt", "SRT",
        "Takes the job that would finish last and, on each of its machines, lets whoever is ready first go first.",
        Family::kHeuristic, startSrt},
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
