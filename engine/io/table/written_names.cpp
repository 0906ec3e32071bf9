#include "io/table/written_names.hpp"

#include <algorithm>
#include <map>

#include "io/table/sheet.hpp"

namespace duetime {

void makeNamesDistinct(Draft& draft, std::vector<std::string>& warnings) {
  const bool hasSetups =
      std::any_of(draft.machines.begin(), draft.machines.end(), [](const auto& one) { return one.traits.hasSetups(); });
  const auto jobNames = distinctNames(namesOf(draft.jobs), warnings);
  for (std::size_t id = 0; id < jobNames.size(); ++id) {
    Draft::Job& job = draft.jobs[id];
    if (hasSetups && job.family.empty() && job.name != jobNames[id]) job.family = job.name;
    job.name = jobNames[id];
  }
  std::vector<std::string> names = namesOf(draft.machines);
  std::map<std::string, std::size_t> groups;
  for (const auto& machine : draft.machines) {
    const std::string& group = machine.traits.group;
    if (!group.empty() && groups.try_emplace(group, names.size()).second) names.push_back(group);
  }
  names = distinctNames(std::move(names), warnings);
  for (std::size_t id = 0; id < draft.machines.size(); ++id) {
    draft.machines[id].name = names[id];
    std::string& group = draft.machines[id].traits.group;
    if (!group.empty()) group = names[groups.at(group)];
  }
}

void putTextsOnOneLine(Draft& draft, std::vector<std::string>& warnings) {
  bool isChanged = false;
  const auto flatten = [&](std::string& text) {
    for (char& byte : text) {
      if (byte < 0 || byte >= ' ') continue;
      byte = ' ';
      isChanged = true;
    }
  };
  for (auto& machine : draft.machines) {
    flatten(machine.traits.family);
    for (Setup& pair : machine.traits.setups) flatten(pair.from), flatten(pair.to);
  }
  for (auto& job : draft.jobs) {
    flatten(job.family);
    for (auto& op : job.route) flatten(op.family);
    for (Note& note : job.notes) flatten(note.heading), flatten(note.text);
  }
  if (isChanged) warnings.emplace_back("Line breaks and tabs in families and notes are written as spaces.");
}

}  // namespace duetime
