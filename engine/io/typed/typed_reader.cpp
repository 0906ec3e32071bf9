#include <algorithm>
#include <utility>
#include <vector>

#include "io/table/route_columns.hpp"
#include "io/table/written_shop.hpp"
#include "io/text/calendar.hpp"
#include "io/text/routes.hpp"
#include "io/text/spans.hpp"
#include "io/text/words.hpp"
#include "io/typed/typed_form.hpp"
#include "io/typed/typed_items.hpp"

namespace duetime {
namespace {

using typed::findOutside, typed::kNowhere, typed::NamedValue, typed::splitOperation;
using typed::takeBrackets, typed::takeItem, typed::textAfter, typed::valueAfter;

/// "J1 M1(4) M2(3)" as the job's name and its steps. The name is empty if the line is no such job.
NamedValue splitBareJob(std::string_view line) {
  std::size_t gap = line.find_first_of(" \t,;=");
  if (gap != kNowhere && isOneOf(folded(line.substr(0, gap)), "job|order|part|auftrag|trabajo"))
    gap = line.find_first_of(" \t,;=", gap + 1);
  if (gap == kNowhere || line.substr(0, gap).find_first_of(":(\"") != kNowhere || isAmount(line.substr(0, gap)))
    return {};
  std::string_view rest = trimmed(line.substr(gap + 1));
  if (consume(rest, "=")) rest = trimmed(rest);
  const auto steps = stepsIn(rest);
  const bool hasBrackets = rest.find_first_of("([") != kNowhere;
  const auto isPlain = [&](const WrittenStep& step) {
    return step.machine.find_first_of(":\t") == kNowhere && (hasBrackets || !isDigit(step.machine[0]));
  };
  if (steps.empty() || !std::all_of(steps.begin(), steps.end(), isPlain)) return {};
  return {line.substr(0, gap), rest};
}

/// Whether every line but a title is such a job, and they cannot be rows of a table.
bool hasBareJobs(std::string_view text) {
  constexpr int kLinesToSearch = 30;
  bool isClear = false;
  for (int count = 0; count < kLinesToSearch && !text.empty();) {
    skipLineEnds(text);
    const std::string_view line = trimmed(takeLine(text));
    if (line.empty() || line.starts_with('#')) continue;
    const auto [name, steps] = splitBareJob(line);
    if (count++ > 0 && name.empty()) return false;
    isClear = isClear || (!name.empty() && (stepsIn(steps).size() > 1 || steps.find_first_of("([") != kNowhere));
  }
  return isClear;
}

/// Whether after each colon there are only times, and no machines.
bool hasTimesAlone(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = trimmed(takeLine(text));
    const std::size_t colon = line.find(':');
    if (colon == kNowhere || line.starts_with('#') || folded(line.substr(0, colon)) == "title") continue;
    const std::string_view route = line.substr(colon + 1, line.find(';', colon) - colon - 1);
    const auto times = itemsIn(route);
    const auto isTime = [](std::string_view item) {
      return isAmount(item) && (item.find(' ') == kNowhere || parseSpan(item));
    };
    if (times.empty() || route.find_first_of("=(\"") != kNowhere || !std::all_of(times.begin(), times.end(), isTime))
      return false;
  }
  return true;
}

class TypedReader {
 public:
  Reading read(std::string_view text, const ReadOptions& options) {
    hasBareJobs_ = hasBareJobs(text);
    hasTimesAlone_ = hasTimesAlone(text);
    for (line_ = 1; !text.empty(); ++line_) {
      line_ += skipLineEnds(text);
      readLine(takeLine(text));
    }
    return shop_.finish(options, '.');
  }

 private:
  std::string_view unquoted(std::string_view name) { return typed::unquoted(name, shop_); }

  /// A spreadsheet cuts a line into cells, and puts quotes round them.
  std::string_view joinedCells(std::string_view line) {
    std::string joined;
    while (!line.empty()) joined.append(unquoted(takeItem(line))).append(line.empty() ? "" : "; ");
    return shop_.keep(std::move(joined));
  }

  void readLine(std::string_view line) {
    line = trimmed(line);
    line = trimmed(line.substr(0, line.find_last_not_of(",;\t") + 1));
    if (findOutside(line, ':') == kNowhere && line.starts_with('"')) line = joinedCells(line);
    const auto startsRemark = [&](std::size_t at) {
      return line[at] == '#' && (at == 0 || (line[at - 1] == ' ' && (at + 1 == line.size() || !isDigit(line[at + 1]))))
                 ? 1U
                 : 0U;
    };
    if (line.find('#') != kNowhere) line = trimmed(line.substr(0, findOutside(line, startsRemark).first));
    for (const std::string_view bullet : {"- ", "* ", "• "}) consume(line, bullet);
    if (line.empty()) return;
    if (const auto [name, steps] = hasBareJobs_ ? splitBareJob(line) : NamedValue{}; !name.empty())
      return readJob(name, steps);
    const std::size_t colon = findOutside(line, ':');
    if (colon == kNowhere) {
      if (shop_.routes.empty() && line.find(':') == kNowhere) return takeAsTitle(line);
      throw InputError(line_, "write a job as its name, a colon and its operations, such as \"Chair: Saw 4, Lathe 2\"");
    }
    const std::string_view name = trimmed(line.substr(0, colon));
    const std::string_view rest = trimmed(line.substr(colon + 1));
    if (name.empty()) throw InputError(line_, "this job has no name before its colon");
    if (folded(name) == "title") {
      shop_.reading.draft.name = unquoted(rest);
    } else if (folded(name) == "machines") {
      typed::readMachines(rest, line_, shop_);
    } else if (hasTimesAlone_) {
      readTimesAlone(unquoted(name), rest);
    } else if (!typed::readSetting(name, rest, line_, shop_)) {
      readJob(unquoted(name), rest);
    }
  }

  void takeAsTitle(std::string_view line) {
    shop_.reading.notices.push_back("Line " + std::to_string(line_) +
                                    " has no colon, and was taken for a heading: " + quote(line) + ".");
    if (shop_.reading.notices.size() > 3) shop_.reading.notices.pop_back();
  }

  void readJob(std::string_view name, std::string_view items) {
    const JobId job = shop_.addJob(name, line_);
    if (shop_.jobLines[job] != line_) {
      throw InputError(line_, "job " + quote(name) + " is also on line " + std::to_string(shop_.jobLines[job]));
    }
    step_ = 0;

    // Where commas part the steps, a name may hold a number, as "Line 2 oven" does.
    const std::string_view route = trimmed(items.substr(0, items.find(';')));
    const bool isList = findOutside(route, ',') != kNowhere || (hasArrow(route) && route.find(" then ") == kNowhere);
    if ((!isList || route.find_first_of("[/") != kNowhere || route.starts_with('(')) && readSteps(job, route, true))
      items.remove_prefix(route.size());
    while (!items.empty()) {
      std::string_view item = takeItem(items);
      if (item.ends_with('"')) item = trimmed(unquoted(item));
      if (const auto family = textAfter(item, "family"); !family.empty() && !namesMachine(item)) {
        shop_.jobTexts[job].family = unquoted(family);
      } else if (const auto time = valueAfter(item, "p|processing time"); !time.empty() && step_ == 0) {
        addStep(job, "1", time);
      } else if (!item.empty() && !readFact(job, item) && !readNote(job, kNone, item) && !readSteps(job, item, false)) {
        readOperation(job, item);
      }
    }
  }

  void addStep(JobId job, std::string_view machine, std::string_view duration) {
    const MachineId id = shop_.addMachine((roughNumber(machine) ? "M" : "") + std::string(machine), line_);
    shop_.addOperation(job, {id, {duration, line_}});
    ++step_;
  }

  /// "J1: 4 3 2" has the times on M1, M2 and M3, and "M1: 4 3 2" those of J1, J2 and J3.
  void readTimesAlone(std::string_view name, std::string_view items) {
    const std::string_view route = items.substr(0, items.find(';'));
    const auto times = itemsIn(route);
    const bool isMachine = isNumberedMachine(name);
    if (shop_.routes.empty()) {
      shop_.reading.notices.emplace_back(
          isMachine ? "Each line was read as a machine, with a time for each job."
                    : "Times without machines were read as those on M1, M2 and so on, in that order.");
    }
    if (isMachine && !shop_.routes.empty() && times.size() != shop_.routes.size())
      throw InputError(line_, "this machine has " + counted(std::ssize(times), "time") + " for " +
                                  counted(std::ssize(shop_.routes), "job"));
    if (!isMachine) readJob(name, items.substr(route.size()));
    for (JobId at = 0; at < std::ssize(times); ++at) {
      if (isMachine) {
        addStep(shop_.addJob(defaultJobName(at), line_), name, times[at]);
      } else {
        addStep(shop_.jobNames.find(name), std::to_string(at + 1), times[at]);
      }
    }
  }

  /// Steps as books print them: "M1(4) M2(3)", "Saw[4]", "M1/4", and if `isWholeRoute` also "Saw 4 Drill 3".
  bool readSteps(JobId job, std::string_view text, bool isWholeRoute) {
    const auto steps = stepsIn(text);
    const bool hasBrackets = text.find_first_of("([") != kNowhere;
    if (steps.empty() || shop_.machineNames.find(splitOperation(text).name) != kNone) return false;
    const auto isOwn = [&](const WrittenStep& step) {
      return isOneOf(folded(step.machine.substr(0, step.machine.find(' '))),
                     "dwell|begun|began|started|start|step|family|note") ||
             (hasBrackets && step.machine.data() > step.duration.data() && step.machine.find(' ') != kNowhere) ||
             step.machine.find('|') != kNowhere || step.machine.find(" or ") != kNowhere;
    };
    if (std::any_of(steps.begin(), steps.end(), isOwn)) return false;
    if (!hasBrackets && !splitOperation(text).value.empty() && (steps.size() == 1 || !isWholeRoute)) return false;
    for (const auto& [machine, duration] : steps) {
      const bool isEquation = text.substr(machine.data() + machine.size() - text.data(), 2).find('=') != kNowhere;
      if (!readFact(job, shop_.keep(std::string(machine).append(isEquation ? "=" : " ").append(duration))))
        addStep(job, machine, duration);
    }
    return true;
  }

  /// "Family saw 4" is an operation.
  static bool namesMachine(std::string_view item) {
    takeBrackets(item);
    const auto [name, value] = splitOperation(item);
    return !value.empty() && folded(name) != "family" && item[0] == 'F';
  }

  /// "note Customer = Acme".
  bool readNote(JobId job, int step, std::string_view item) {
    const std::string_view note = textAfter(item, "note");
    const std::size_t sign = std::min(findOutside(note, '='), findOutside(note, ':'));
    if (sign == kNowhere && !(note.starts_with('"') && note.ends_with('"'))) return false;
    shop_.jobTexts[job].notes.push_back(
        {std::string(sign == kNowhere ? "note" : unquoted(trimmed(note.substr(0, sign)))),
         std::string(unquoted(trimmed(note.substr(sign + 1)))), step});
    return true;
  }

  bool readFact(JobId job, std::string_view item) {
    if (std::string_view("dDrRwWpP").find(item[0]) == kNowhere) return false;
    constexpr std::array<std::pair<Role, std::string_view>, 3> kKeywords{
        {{Role::kDue, "due|due date|due at|due by|deadline|d"},
         {Role::kRelease, "release|release date|released|ready|r"},
         {Role::kWeight, "weight|priority|w"}}};
    return std::any_of(kKeywords.begin(), kKeywords.end(), [&](const auto& entry) {
      const std::string_view value = valueAfter(item, entry.second);
      shop_.addFact(entry.first, job, {value, line_});
      return !value.empty();
    });
  }

  /// "Lathe 4 | Mill 5" has a duration for each, and "Lathe or Mill 4" one for both.
  void readOperation(JobId job, std::string_view written) {
    std::vector<std::string_view> parts;
    for (std::string_view rest = written;;) {
      const auto [at, length] = findOutside(rest, [&](std::size_t place) -> std::size_t {
        return rest[place] == '|' ? 1 : rest.substr(place).starts_with(" or ") ? 4 : 0;
      });
      parts.push_back(trimmed(rest.substr(0, at)));
      if (at == kNowhere) break;
      rest.remove_prefix(at + length);
    }
    WrittenShop::Operation op{kNone, {{}, line_}};
    WrittenShop::Detail detail;
    std::vector<NamedValue> options(parts.size());
    for (std::size_t at = parts.size(); at-- > 0;) {
      const NamedValue next = at + 1 < parts.size() ? options[at + 1] : NamedValue{};
      options[at] = readOption(job, parts[at], next, op, detail);
      if (options[at].value.empty() || options[at].name.empty())
        throw InputError(line_, quote(written) + " needs a machine and then a duration, such as \"Saw 4\"");
      refuseMissingComma(options[at].name, written);
    }
    op.detail = shop_.addDetail(detail);
    for (const auto& [machine, duration] : options) {
      op.duration.text = duration;
      op.machine = shop_.addMachine(unquoted(machine), line_);
      shop_.addOperation(job, op);
      op.isAlternative = true;
    }
    ++step_;
  }

  NamedValue readOption(JobId job, std::string_view item, NamedValue next, WrittenShop::Operation& op,
                        WrittenShop::Detail& detail) {
    std::string_view duration;
    if (const std::size_t comma = item.find(','); item.starts_with('(') && item.ends_with(')') && comma != kNowhere) {
      duration = trimmed(item.substr(comma + 1, item.size() - comma - 2));
      item = trimmed(item.substr(1, comma - 1));
    }
    for (std::string_view extras = takeBrackets(item); !extras.empty();) {
      const std::string_view extra = takeItem(extras);
      if (!extra.empty() && isDigit(extra[0]) && duration.empty() && !item.empty()) {
        duration = extra;
      } else {
        readExtra(job, extra, op, detail);
      }
    }
    if (!duration.empty()) return {item, duration};
    const NamedValue split = splitOperation(item);
    if (next.value.empty()) return split;
    // In "Lathe 1 | Lathe 2 4" the 1 is no duration.
    const bool isName = split.value.empty() || shop_.machineNames.find(item) != kNone ||
                        (splitOperation(next.name).name == split.name && shop_.machineNames.find(split.name) == kNone);
    return isName ? NamedValue{item, next.value} : split;
  }

  void readExtra(JobId job, std::string_view extra, WrittenShop::Operation& op, WrittenShop::Detail& detail) {
    if (const auto dwell = valueAfter(extra, "dwell"); !dwell.empty()) {
      op.dwell = {dwell, line_};
    } else if (const auto release = valueAfter(extra, "release"); !release.empty()) {
      op.release = {release, line_};
    } else if (const auto begun = valueAfter(extra, "begun|began|started|start"); !begun.empty()) {
      detail.begun = {begun, line_};
    } else if (const auto family = textAfter(extra, "family"); !family.empty()) {
      detail.family = unquoted(family);
    } else if (const auto number = textAfter(extra, "step"); !number.empty()) {
      shop_.jobTexts[job].notes.push_back({"step", std::string(unquoted(number)), step_});
    } else if (!readNote(job, step_, extra)) {
      throw InputError(line_,
                       "in brackets an operation may have its duration, \"dwell 1\", \"release 4\", \"family white\", "
                       "\"begun 2\", \"step 10\" or \"note Tool = T4\", not " +
                           quote(extra));
    }
  }

  /// "Saw 4 Lathe 2" is two operations far more often than one on the machine "Saw 4 Lathe".
  void refuseMissingComma(std::string_view machine, std::string_view written) const {
    if (machine.starts_with('"') || shop_.machineNames.find(machine) != kNone) return;
    for (std::size_t gap = machine.find(' '); gap != kNowhere; gap = machine.find(' ', gap + 1)) {
      const std::size_t end = machine.find_first_not_of("0123456789.,", gap + 1);
      if (end == kNowhere || end == gap + 1 || machine[end] != ' ') continue;
      throw InputError(line_, "a comma seems to be missing in " + quote(written) +
                                  "; if that is one machine, put quotes round its name");
    }
  }

  WrittenShop shop_{.reading = {.format = "Typed jobs"}, .keepsFamilySpelling = true};
  /// The operations of the job on this line so far.
  int step_ = 0;
  int line_ = 0;
  bool hasBareJobs_ = false;
  bool hasTimesAlone_ = false;
};

}  // namespace

bool looksTyped(std::string_view text) {
  if (hasBareJobs(text)) return true;
  constexpr int kLinesToSearch = 30;
  for (int count = 0; count < kLinesToSearch && !text.empty();) {
    skipLineEnds(text);
    const std::string_view line = trimmed(takeLine(text));
    if (line.empty() || line.starts_with('#')) continue;
    ++count;
    const std::size_t colon = line.find(':');
    if (colon == kNowhere || colon == 0) continue;
    const bool isClock = isDigit(line[colon - 1]) && colon + 1 < line.size() && isDigit(line[colon + 1]);
    if (!isClock && line.find_first_of("0123456789", colon) != kNowhere) return true;
  }
  return false;
}

Reading readTypedForm(std::string_view text, const ReadOptions& options) { return TypedReader().read(text, options); }

}  // namespace duetime
