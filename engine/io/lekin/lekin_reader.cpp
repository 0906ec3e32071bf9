#include "io/lekin/lekin_reader.hpp"

#include <algorithm>
#include <map>

#include "io/lekin/sequences.hpp"

namespace duetime {
namespace {

using lekin::FileKind;
using FilesByKind = std::map<FileKind, std::vector<const Part*>>;

/// One thing that can be opened: a workspace, and one of its schedules if it has any.
struct Offer {
  const Part* jobs;
  const Part* machines;
  const Part* schedules = nullptr;
  std::size_t schedule = 0;
  std::string scheduleName{};
};

FilesByKind filesByKind(std::span<const Part> parts) {
  FilesByKind files;
  for (const Part& part : parts) {
    if (const auto kind = lekin::kindOf(part.text)) files[*kind].push_back(&part);
  }
  return files;
}

std::string_view withoutEnding(const Part& file) { return std::string_view(file.name).substr(0, file.name.rfind('.')); }

std::string workspaceName(const Part& jobs) { return numberedName({.fileName = jobs.name}, 0, 1); }

/// The file of the same name. One .job and one other file belong together whatever they are called.
const Part* companionOf(const Part& jobs, FilesByKind& files, FileKind kind) {
  const auto& candidates = files[kind];
  if (candidates.size() == 1 && files[FileKind::kJobs].size() == 1) return candidates.front();
  const auto found = std::find_if(candidates.begin(), candidates.end(),
                                  [&](const Part* other) { return withoutEnding(*other) == withoutEnding(jobs); });
  return found == candidates.end() ? nullptr : *found;
}

InputError missingFile(FilesByKind& files) {
  const auto named = [&](FileKind beside, const std::string& ending) {
    const Part& file = *files[beside].front();
    const bool isNamed = file.name.find('.') != std::string::npos;
    return isNamed ? quote(workspaceName(file) + ending) : "the " + ending + " file";
  };
  if (!files[FileKind::kJobs].empty()) {
    return InputError("LEKIN keeps the machines of these jobs in " + named(FileKind::kJobs, ".mch") +
                      ", which is missing; open both files together");
  }
  if (!files[FileKind::kMachines].empty()) {
    return InputError("LEKIN keeps the jobs for these machines in " + named(FileKind::kMachines, ".job") +
                      ", which is missing; open both files together");
  }
  return InputError("LEKIN keeps the shop of these schedules in " + named(FileKind::kSchedules, ".job") + " and " +
                    named(FileKind::kSchedules, ".mch") + ", which are missing; open all three files together");
}

template <typename Action>
auto inFile(const Part& file, Action action) {
  try {
    return action();
  } catch (const InputError& error) {
    throw file.name.empty() ? error : error.within(quote(file.name));
  }
}

std::vector<Offer> offersOf(FilesByKind& files, std::vector<std::string>& notices) {
  constexpr std::size_t kMostNamed = 3;
  const auto notUsed = [&](const std::string& cause) {
    if (notices.size() < kMostNamed) notices.push_back("Not used: " + cause);
  };
  std::vector<Offer> offers;
  for (const Part* jobs : files[FileKind::kJobs]) {
    const Part* machines = companionOf(*jobs, files, FileKind::kMachines);
    const Part* schedules = companionOf(*jobs, files, FileKind::kSchedules);
    if (machines == nullptr) {
      notUsed(quote(jobs->name) + ", which has no .mch file of the same name.");
      continue;
    }
    std::vector<std::string> names;
    try {
      if (schedules != nullptr) names = inFile(*schedules, [&] { return lekin::scheduleNames(schedules->text); });
    } catch (const InputError& error) {
      notUsed(error.what());
    }
    if (names.empty()) offers.push_back({jobs, machines});
    for (std::size_t at = 0; at < names.size(); ++at) offers.push_back({jobs, machines, schedules, at, names[at]});
  }
  return offers;
}

Reading readOffer(const Offer& offer) {
  lekin::Workspace workspace;
  Reading& reading = workspace.reading();
  inFile(*offer.machines, [&] { workspace.readMachines(offer.machines->text); });
  inFile(*offer.jobs, [&] { workspace.readJobs(offer.jobs->text); });
  reading.draft.name = workspaceName(*offer.jobs);
  reading.format = "LEKIN workspace";
  const Instance instance = inFile(*offer.jobs, [&] { return Instance(reading.draft); });
  if (offer.schedules == nullptr) return std::move(reading);
  try {
    reading.saved = inFile(*offer.schedules, [&] {
      return lekin::readSchedule(offer.schedules->text, offer.schedule, workspace, instance);
    });
    reading.format += " with the schedule " + quote(offer.scheduleName);
  } catch (const InputError& error) {
    // The jobs may have been changed since the schedule was saved, and they are worth opening without it.
    reading.notices.push_back("The schedule " + quote(offer.scheduleName) + " does not fit and was not used. " +
                              error.what());
  }
  return std::move(reading);
}

}  // namespace

bool isLekinFile(std::string_view text) { return lekin::kindOf(text).has_value(); }

std::vector<Part> takeLekinFiles(std::vector<Part>& parts) {
  const FilesByKind files = filesByKind(parts);
  const auto isOther = [](const Part& part) { return !isLekinFile(part.text); };
  const bool hasWorkspace = files.contains(FileKind::kJobs) && files.contains(FileKind::kMachines);
  if (files.empty() || (!hasWorkspace && std::any_of(parts.begin(), parts.end(), isOther))) return {};
  const auto first = std::stable_partition(parts.begin(), parts.end(), isOther);
  std::vector<Part> taken(std::make_move_iterator(first), std::make_move_iterator(parts.end()));
  parts.erase(first, parts.end());
  return taken;
}

Reading readLekin(std::span<const Part> files, const ReadOptions& options) {
  FilesByKind byKind = filesByKind(files);
  std::vector<std::string> notices;
  const std::vector<Offer> offers = offersOf(byKind, notices);
  if (offers.empty()) throw missingFile(byKind);
  const bool isOneWorkspace = offers.front().jobs == offers.back().jobs;
  std::vector<std::string> names;
  for (const Offer& offer : offers) {
    const std::string workspace = workspaceName(*offer.jobs);
    names.push_back(offer.schedules == nullptr ? workspace
                    : isOneWorkspace           ? offer.scheduleName
                                               : workspace + ": " + offer.scheduleName);
  }
  const std::size_t chosen = chooseInstance(names, options);
  Reading reading = readOffer(offers[chosen]);
  reading.notices.insert(reading.notices.end(), notices.begin(), notices.end());
  reading.setChoice(std::move(names), chosen);
  reading.offersSchedules = isOneWorkspace;
  return reading;
}

}  // namespace duetime
