#include "io/benchmark/flow_shop.hpp"

#include <algorithm>

#include "model/limits.hpp"

namespace duetime {

bool isFlowShopHeader(const WordRows::Row& header) {
  return header.size() == 5 && wholeNumber(header.words[0]) > 0 && wholeNumber(header.words[1]) > 0;
}

bool fitsFlowShop(const WordRows::Row& header, Rows times) {
  if ((header.size() != 2 && !isFlowShopHeader(header)) || times.size() < 2) return false;
  const auto isTimes = [&](const WordRows::Row& row) {
    bool mayBePairs = header.size() == 2;
    for (int at = 0; at < row.size() && mayBePairs; at += 2)
      mayBePairs = wholeNumber(row.words[at]) <= std::ssize(times);
    return wholeNumber(header.words[0]) == row.size() && !mayBePairs && row.words.back() != "-1";
  };
  return wholeNumber(header.words[1]) == std::ssize(times) && std::all_of(times.begin(), times.end(), isTimes);
}

Reading readFlowShop(const WordRows::Row& header, Rows times, char decimalMark) {
  const std::int64_t jobs = wholeNumber(header.words[0]).value_or(0);
  const std::int64_t machines = wholeNumber(header.words[1]).value_or(0);
  NumberedShop shop(decimalMark);
  shop.declare(jobs, machines, header.line);
  limits::checkCounts(0, 0, jobs * machines, header.line);
  const std::string promise = " that line " + std::to_string(header.line) + " declares";
  for (const auto& row : times) {
    if (row.size() == jobs) continue;
    throw InputError(row.line, "a flow shop has a row for each machine, and this one has " +
                                   counted(row.size(), "time") + " for the " + counted(jobs, "job") + promise);
  }
  if (std::ssize(times) != machines) {
    throw InputError(times.back().line, "the times have " + counted(std::ssize(times), "row") + " for the " +
                                            counted(machines, "machine") + promise);
  }
  for (JobId job = 0; job < jobs; ++job) {
    shop.addJob(times.front().line);
    for (MachineId machine = 0; machine < machines; ++machine) {
      shop.addOperation(std::to_string(machine + 1), times[machine].words[job], times[machine].line);
    }
  }
  Reading reading = shop.finish("");
  reading.format = "Taillard's flow shop, a row for each machine";
  if (header.size() == 2) {
    reading.notices.emplace_back(
        "No routes are given, so each row was read as a machine and each column as a job that visits them from the "
        "top.");
  }
  reading.notices.emplace_back(
      "Each machine may take the jobs in its own order, so a makespan can fall below those published for one order.");
  return reading;
}

}  // namespace duetime
