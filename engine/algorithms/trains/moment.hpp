#pragma once

#include <utility>

#include "model/network.hpp"

namespace duetime {

/// A time, and below it a turn within that instant. An event always has a later moment than one that it waits for, so
/// moments order events as they can happen, and trains that would swap places show as a circuit.
using Moment = std::int64_t;

/// Times have at most 50 bits.
inline constexpr int kTurnsPerTick = 2048;
inline constexpr Moment kFarMoment = kTurnsPerTick * (Moment{3} * 500'000'000'000'000);

inline Moment momentAt(Time time) { return time * kTurnsPerTick; }
/// For a moment that is not negative.
inline Time timeOf(Moment moment) { return static_cast<Time>(static_cast<std::uint64_t>(moment) / kTurnsPerTick); }
inline Moment momentAfter(Moment moment, Time lag) { return lag > 0 ? momentAt(timeOf(moment) + lag) : moment + 1; }

inline Events eventsOf(std::vector<std::pair<Moment, StepId>> starts) {
  std::sort(starts.begin(), starts.end());
  Events events;
  events.reserve(starts.size());
  for (const auto& [moment, step] : starts) events.push_back({timeOf(moment), step});
  return events;
}

}  // namespace duetime
