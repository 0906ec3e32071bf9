// Mending a plan, and planning again from a saved one. The first screen needs neither.

#include "export.hpp"
#include "io/text/moments.hpp"
#include "options.hpp"
#include "readings.hpp"
#include "what_if/line_repair.hpp"
#include "what_if/past.hpp"
#include "what_if/repair.hpp"
#include "what_if_values.hpp"

namespace duetime::js {
namespace {

val repair(const val& request) { return answerWhatIf(request, repairPlan); }
val carryLine(const val& request) { return answerWhatIf(request, carryLinePlanOver); }

/// Those of the request. A clock time lies on the day of `now`.
std::vector<Closure> closuresIn(const val& request, Draft draft, Milli now) {
  draft.now = now;
  for (Draft::Machine& machine : draft.machines) machine.traits.closed.clear();
  adjustShopDraft(draft, request, readOptionsOf(request));
  std::vector<Closure> closures;
  for (MachineId machine = 0; machine < std::ssize(draft.machines); ++machine) {
    for (const Stretch during : draft.machines[machine].traits.closed) closures.push_back({machine, during});
  }
  return closures;
}

val planAgain(const val& request) {
  const Instance planned = instanceOf(request);
  const TimedSolution plan = toTimedSolution(planned, request);
  const Draft before = planned.toDraft();
  TimeBase base = timeBaseOf(before);
  base.order = readOptionsOf(request).dateOrder;
  const Milli now = parseMoment(request["now"].as<std::string>(), base);

  Draft draft = draftAt(plan, now, closuresIn(request, before, now));
  adjustDraft(draft, request, request["isTimetable"].isTrue() ? 60 : 1);
  const Instance instance(draft);
  val result = val::object();
  result.set("instance", fromInstance(instance));
  const Objective objective = objectiveOf(instance, request);
  const Solution same = instance.hasTracks()
                            ? carryLinePlanOver(applyChanges(planned, {}), plan, applyChanges(instance, {}), objective)
                            : inSameOrder(instance, plan);
  result.set("schedule", fromSolution({instance, same}, objective));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(repairs) {
  expose<repair>("repair");
  expose<carryLine>("carryLine");
  expose<planAgain>("planAgain");
}

}  // namespace duetime::js
