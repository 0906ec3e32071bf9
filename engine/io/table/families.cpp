#include "io/table/families.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>

#include "io/text/name_index.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

bool namesFamilies(const Draft::Job& job) {
  return !job.family.empty() ||
         std::any_of(job.route.begin(), job.route.end(), [](const auto& op) { return !op.family.empty(); });
}

/// The heading whose notes the setups name most often; for setups that name none, that of the product.
std::string headingOfFamily(const Draft& draft) {
  std::unordered_set<std::string> named;
  for (const auto& machine : draft.machines) {
    for (const Setup& pair : machine.traits.setups) named.insert({folded(pair.from), folded(pair.to)});
  }
  std::map<std::string, int> counts;
  for (const auto& job : draft.jobs) {
    if (named.contains(folded(job.name))) return "";
    for (const Note& note : job.notes) {
      const bool fits = named.empty() ? isOneOf(folded(note.heading), "product|part|item|article|artikel|produkt|sku")
                                      : note.heading != "step" && named.contains(folded(note.text));
      if (fits) ++counts[note.heading];
    }
  }
  const auto most =
      std::max_element(counts.begin(), counts.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
  return most == counts.end() ? "" : most->first;
}

void takeFamiliesFromNotes(Reading& reading) {
  const std::string heading = headingOfFamily(reading.draft);
  if (heading.empty()) return;
  for (auto& job : reading.draft.jobs) {
    for (const Note& note : job.notes) {
      if (note.heading == heading) (note.step == kNone ? job.family : job.route[note.step].family) = note.text;
    }
  }
  reading.notices.push_back("The column " + quote(heading) + " is the family that machines are set up for.");
}

void spellAlike(Reading& reading) {
  NameIndex families;
  for (const auto& job : reading.draft.jobs) {
    if (job.family.empty()) families.add(job.name, job.line);
  }
  const auto respell = [&](std::string& family, int line) {
    if (!family.empty()) family = families.name(families.add(family, line));
  };
  for (auto& job : reading.draft.jobs) {
    respell(job.family, job.line);
    for (auto& op : job.route) respell(op.family, op.line);
  }
  for (auto& machine : reading.draft.machines) {
    respell(machine.traits.family, machine.line);
    for (Setup& pair : machine.traits.setups) {
      respell(pair.from, machine.line);
      respell(pair.to, machine.line);
    }
  }
  families.addNoticeTo(reading, "family");
}

void noteUnusedSetups(Reading& reading) {
  std::unordered_set<std::string_view> used;
  for (const auto& job : reading.draft.jobs) {
    for (const auto& op : job.route)
      used.insert(!op.family.empty() ? op.family : !job.family.empty() ? job.family : job.name);
  }
  for (const auto& machine : reading.draft.machines) {
    for (const Setup& pair : machine.traits.setups) {
      if (used.contains(pair.to)) continue;
      reading.notices.push_back("The setups of " + quote(machine.name) + " name the family " + quote(pair.to) +
                                ", which no job has.");
      return;
    }
  }
}

}  // namespace

void settleFamilies(Reading& reading, bool keepsSpelling) {
  const auto& machines = reading.draft.machines;
  const auto& jobs = reading.draft.jobs;
  if (std::none_of(machines.begin(), machines.end(), [](const auto& one) { return one.traits.hasSetups(); })) return;
  if (!keepsSpelling && std::none_of(jobs.begin(), jobs.end(), namesFamilies)) takeFamiliesFromNotes(reading);
  if (!keepsSpelling) spellAlike(reading);
  noteUnusedSetups(reading);
}

}  // namespace duetime
