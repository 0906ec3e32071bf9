// Questions about a railway line.

#include "export.hpp"
#include "graph/mixed_graph.hpp"
#include "railway/layout.hpp"
#include "railway/traffic.hpp"

namespace duetime::js {
namespace {

val traffic(const val& request) {
  const Instance instance = instanceOf(request);
  const Schedule wished = MixedGraph(instance).heads();
  const Conflicts conflicts = findConflicts(instance, wished);
  const TimedSolution timed = toTimedSolution(instance, request);
  const auto [passings, overloads] = findStationTraffic(timed.settled(), requireRailway(instance), timed.starts());
  const auto fromConflict = [](const Conflict& conflict) {
    val item = val::object();
    item.set("first", conflict.first);
    item.set("second", conflict.second);
    return item;
  };
  const auto fromPassing = [&](const Passing& passing) {
    val item = val::object();
    item.set("kind", std::string(passing.isOvertaking ? "overtaking" : "meet"));
    item.set("station", passing.station);
    item.set("waiting", passing.waiting);
    item.set("arriving", passing.arriving);
    item.set("time", inUnits(instance, passing.time));
    return item;
  };
  const auto fromOverload = [&](const Overload& overload) {
    val item = val::object();
    item.set("station", overload.station);
    item.set("from", inUnits(instance, overload.from));
    item.set("to", inUnits(instance, overload.to));
    item.set("trains", overload.trains);
    return item;
  };
  val result = val::object();
  result.set("wished", timeArray(instance, wished));
  result.set("conflictCount", static_cast<double>(conflicts.count));
  result.set("conflicts", arrayOf(conflicts.listed, fromConflict));
  result.set("passings", arrayOf(passings, fromPassing));
  result.set("overloads", arrayOf(overloads, fromOverload));
  if (const TrackNumbers numbers = findTrackNumbers(timed.settled(), timed.starts()); !numbers.arrivals.empty()) {
    val tracks = val::object();
    tracks.set("departures", typedArray(numbers.departures));
    tracks.set("arrivals", typedArray(numbers.arrivals));
    result.set("tracks", tracks);
  }
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(railways) { expose<traffic>("traffic"); }

}  // namespace duetime::js
