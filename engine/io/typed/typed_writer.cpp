#include <algorithm>

#include "io/table/sheet.hpp"
#include "io/text/words.hpp"
#include "io/typed/typed_form.hpp"

namespace duetime {
namespace {

/// In quotes unless it is sure to read back as this name and nothing else.
std::string typedName(const std::string& name) {
  const std::size_t digit = name.find_first_of("0123456789");
  const bool hasInnerNumber =
      digit != std::string::npos && name.find_first_not_of("0123456789", digit) != std::string::npos;
  const std::string key = folded(name.substr(0, digit));
  const bool isPlain =
      !name.empty() && !hasInnerNumber && name.find_first_of(":,;()[]{}\"#=>\t|") == std::string::npos &&
      name.find("→") == std::string::npos && name.find_first_of("-.") == std::string::npos &&
      !isOneOf(
          key,
          "title|machines|due|due date|due at|due by|deadline|release|release date|released|ready|weight|priority");
  if (isPlain) return name;
  std::string text = "\"";
  for (const char byte : name) text.append(byte == '"' ? 2 : 1, byte);
  return text + '"';
}

}  // namespace

std::string writeTypedForm(const Instance& instance, std::vector<std::string>& warnings) {
  const auto time = [&](Time ticks) { return formatFixed(ticks, instance.places().time); };
  const auto jobNames = distinctNames(namesOf(instance.jobs()), warnings);
  auto machineNames = distinctNames(namesOf(instance.machines()), warnings);
  std::transform(machineNames.begin(), machineNames.end(), machineNames.begin(), typedName);
  if (instance.railway()) warnings.emplace_back("The typed form has no stations and no clock.");

  std::string text = "title: " + typedName(distinctNames({instance.name()}, warnings).front()) + "\nmachines: ";
  for (MachineId id = 0; id < instance.machineCount(); ++id) {
    text += (id > 0 ? ", " : "") + machineNames[id];
    if (instance.machine(id).headway > 0) text += " (headway " + time(instance.machine(id).headway) + ")";
  }
  text += "\n\n";
  for (JobId id = 0; id < instance.jobCount(); ++id) {
    const Job& job = instance.job(id);
    text += typedName(jobNames[id]) + ":";
    for (OpId at = job.first; at <= job.last; ++at) {
      const Operation& op = instance.op(at);
      text += (at == job.first ? " " : ", ") + machineNames[op.machine] + " " + time(op.duration);
      if (op.dwell > 0) text += " (dwell " + time(op.dwell) + (op.release > 0 ? ", " : ")");
      if (op.release > 0) text += (op.dwell > 0 ? "release " : " (release ") + time(op.release) + ")";
    }
    std::string facts;
    if (job.release > 0) facts += ", release " + time(job.release);
    if (job.hasDue()) facts += ", due " + time(job.due);
    if (job.weight != powerOfTen(instance.places().weight))
      facts += ", weight " + formatFixed(job.weight, instance.places().weight);
    if (!facts.empty()) facts[0] = ';';
    text += facts + "\n";
  }
  return text;
}

}  // namespace duetime
