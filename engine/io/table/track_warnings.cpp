#include "io/table/track_warnings.hpp"

#include "model/input_error.hpp"

namespace duetime {

void markIfUnrunnable(Sheet& sheet, const TimedSolution& plan) {
  const auto jam = plan.jam();
  if (!jam || sheet.rows.size() < 2) return;
  const std::string cause = quote(plan.instance().railway().value().stations[jam->station].name) +
                            " has too few tracks for " + namesOf(plan.instance(), jam->trains);
  sheet.warnings.push_back("This plan cannot run: " + cause + ".");
  for (auto& row : sheet.rows) row.emplace_back();
  sheet.rows[0].back() = {"cannot run"};
  sheet.rows[1].back() = {"Station " + cause};
}

void warnOfStatedEnds(const Instance& instance, std::vector<std::string>& warnings) {
  const auto begun = instance.begun();
  if (std::any_of(begun.begin(), begun.end(), [&](OpId op) { return instance.hasStatedEnd(op); }))
    warnings.emplace_back("This form does not say how long trains were held before now. JSON and links do.");
}

}  // namespace duetime
