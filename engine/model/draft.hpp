#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/decimal.hpp"
#include "model/railway.hpp"
#include "model/shop.hpp"
#include "model/types.hpp"

namespace duetime {

/// A time in thousandths of the instance's unit.
using Milli = std::int64_t;
/// A weight in millionths.
using Micro = std::int64_t;

inline constexpr Milli kTimeUnit = powerOfTen(kTimePlaces);
inline constexpr Micro kWeightUnit = powerOfTen(kWeightPlaces);

/// An instance as a reader or a generator states it, not yet validated. Each `line` is the place in the input that
/// a refusal names, or 0.
struct Draft {
  struct Machine {
    std::string name{};
    Milli headway = 0;
    int line = 0;
    MachineTraits traits{};
  };
  struct Operation {
    MachineId machine = kNone;
    Milli duration = 0;
    Milli dwell = 0;
    Milli release = 0;
    int line = 0;
    /// If there are any, they replace `machine` and `duration`. Groups are spelled out; see `setOptions`.
    std::vector<Option> options{};
    /// If empty, that of its job.
    std::string family{};
    /// When it has begun, before `now`.
    std::optional<Milli> start{};
    /// For a train that has begun and was held: when it left the section.
    std::optional<Milli> end{};
  };
  struct Job {
    std::string name{};
    Milli release = 0;
    std::optional<Milli> due{};
    Micro weight = kWeightUnit;
    std::vector<Operation> route{};
    int line = 0;
    /// If empty, its name.
    std::string family{};
    std::vector<Note> notes{};
  };

  std::string name{};
  std::vector<Machine> machines{};
  std::vector<Job> jobs{};
  std::optional<Railway> railway{};
  std::optional<Clock> clock{};
  /// No setup or operation starts before it, except those that have begun.
  std::optional<Milli> now{};
};

/// Gives an operation these options, at least one. Of two on one machine, the first counts.
void setOptions(Draft::Operation& op, std::vector<Option> options);
/// Its options, or its one machine.
std::vector<Option> optionsOf(const Draft::Operation& op);

/// Lays the railway's next section, between stations that it already has, and adds its machines.
inline void addSection(Draft& draft, bool isDouble, Milli headway) {
  Railway& railway = *draft.railway;
  const std::string& from = railway.stations[railway.sections.size()].name;
  const std::string& to = railway.stations[railway.sections.size() + 1].name;
  const auto first = static_cast<MachineId>(draft.machines.size());
  draft.machines.push_back({trackName(from, to, isDouble), headway});
  if (isDouble) draft.machines.push_back({trackName(to, from, true), headway});
  railway.sections.push_back({first, isDouble ? first + 1 : first});
}

/// The names of machines and jobs that were given none.
inline std::string defaultMachineName(MachineId machine) { return "M" + std::to_string(machine + 1); }
inline std::string defaultJobName(JobId job) { return "J" + std::to_string(job + 1); }

}  // namespace duetime
