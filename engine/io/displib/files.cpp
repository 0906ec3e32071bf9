#include "io/displib/files.hpp"

#include <utility>

#include "io/displib/solution.hpp"
#include "io/json/json_events.hpp"
#include "io/text/words.hpp"

namespace duetime::displib {
namespace {

enum class FileKind { kOther, kProblem, kSolution };

/// Ends the parse at the first list of operations or of events, or at a key of another format.
class KindFinder final : public JsonHandler {
 public:
  struct Found : std::exception {
    explicit Found(FileKind kind) : kind(kind) {}
    FileKind kind;
  };

  bool value(const JsonValue& value) override {
    const bool isList = value.kind == JsonValue::Kind::kArray;
    if (!std::exchange(isInside_, true)) return !isList;
    if (isInTrains_) throw Found(isList ? FileKind::kProblem : FileKind::kOther);
    if (isOneOf(value.key, "format|jobs|duration_matrix")) throw Found(FileKind::kOther);
    if (isList && value.key == "events") throw Found(FileKind::kSolution);
    return isInTrains_ = isList && value.key == "trains";
  }
  void close() override { throw Found(FileKind::kOther); }

 private:
  bool isInside_ = false;
  bool isInTrains_ = false;
};

FileKind kindOfFile(std::string_view text) {
  // A comment may come first.
  if (!trimmed(text).starts_with('{') && !trimmed(text).starts_with('/')) return FileKind::kOther;
  try {
    KindFinder finder;
    parseJson(text, finder);
  } catch (const KindFinder::Found& found) {
    return found.kind;
  } catch (const InputError&) {
    return FileKind::kOther;
  }
  return FileKind::kOther;
}

/// Without its folder and all its endings, so that "a.json.gz" and "solutions/a.solution.json" agree.
std::string problemName(const Part& part) {
  const std::string file = part.name.substr(part.name.find_last_of("/\\") + 1);
  const std::string name = file.substr(0, file.find('.'));
  return name.empty() ? "DISPLIB problem" : name;
}

void takeSolution(Opened& opened, const Part& part) {
  try {
    StatedSolution solution = readSolution(opened.problem, part.text);
    const Cost value = valueOf(opened.problem.network, solution.events);
    if (solution.value.value_or(value) != value) {
      opened.notices.push_back("The solution states a cost of " + std::to_string(*solution.value) +
                               ", but its events cost " + std::to_string(value) + ".");
    }
    opened.events = std::move(solution.events);
  } catch (const InputError& error) {
    throw error.within("the solution " + quote(part.name.substr(part.name.find_last_of("/\\") + 1)));
  }
}

}  // namespace

std::optional<Opened> openFiles(std::span<const Part> parts, const ReadOptions& options) {
  std::vector<const Part*> problems;
  std::vector<const Part*> solutions;
  std::vector<const Part*> unused;
  for (const Part& part : parts) {
    const FileKind kind = kindOfFile(part.text);
    (kind == FileKind::kProblem ? problems : kind == FileKind::kSolution ? solutions : unused).push_back(&part);
  }
  if (problems.empty() && (solutions.empty() || !unused.empty())) return std::nullopt;
  if (problems.empty()) throw InputError("this is a DISPLIB solution; open it together with its problem");

  Opened opened;
  for (const Part* part : problems) opened.names.push_back(problemName(*part));
  opened.chosen = chooseInstance(opened.names, options);
  opened.part = problems[opened.chosen];
  opened.problem = readProblem(opened.part->text);
  const bool isPair = problems.size() == 1 && solutions.size() == 1;
  for (const Part* part : solutions) {
    if (opened.events.empty() && (isPair || problemName(*part) == opened.names[opened.chosen])) {
      takeSolution(opened, *part);
    } else if (problems.size() == 1) {
      unused.push_back(part);
    }
  }
  if (!unused.empty()) {
    const std::string others = unused.size() > 1 ? " and " + counted(std::ssize(unused) - 1, "other file") : "";
    opened.notices.push_back("Not used: " + quote(unused.front()->name) + others + ".");
  }
  return opened;
}

}  // namespace duetime::displib
