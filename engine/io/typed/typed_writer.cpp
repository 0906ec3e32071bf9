#include <algorithm>
#include <cctype>
#include <map>

#include "io/table/sheet.hpp"
#include "io/table/track_warnings.hpp"
#include "io/table/written_names.hpp"
#include "io/text/clock_text.hpp"
#include "io/text/hours.hpp"
#include "io/text/name_index.hpp"
#include "io/text/words.hpp"
#include "io/typed/typed_form.hpp"
#include "model/groups.hpp"

namespace duetime {
namespace {

std::string inQuotes(std::string_view name) {
  std::string text = "\"";
  for (const char byte : name) text.append(byte == '"' ? 2 : 1, byte);
  return text + '"';
}

/// In quotes unless it is sure to read back as this name and nothing else.
std::string typedName(std::string_view name) {
  const std::size_t digit = name.find_first_of("0123456789");
  const bool hasInnerNumber =
      digit != std::string::npos && name.find_first_not_of("0123456789", digit) != std::string::npos;
  const std::string key = folded(name.substr(0, digit));
  const std::string words = " " + folded(name) + " ";
  const auto holds = [&](const char* part) { return words.find(part) != std::string::npos; };
  const bool isPlain =
      !name.empty() && !hasInnerNumber && name.find_first_of(":,;()[]{}\"#=>\t|-.") == std::string::npos &&
      trimmed(name) == name && !holds("→") && !holds(" or ") && !holds(" to ") &&
      !isOneOf(key.substr(0, key.find(' ')), "family|note") &&
      !isOneOf(
          key,
          "title|machines|clock|now|hours|closed|due|due date|due at|due by|deadline|release|release date|released|"
          "ready|weight|priority");
  return isPlain ? std::string(name) : inQuotes(name);
}

/// Nothing is a keyword after a job's own colon, so "WO-101" needs no quotes.
std::string typedJobName(const std::string& name) {
  const auto isSafe = [](char byte) { return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '-'; };
  const bool isCode = name.find('-') != std::string::npos && std::isalpha(static_cast<unsigned char>(name[0])) != 0 &&
                      std::all_of(name.begin(), name.end(), isSafe);
  return isCode ? name : typedName(name);
}

class TypedItems {
 public:
  void add(const std::string& item) { text_.append(text_.empty() ? "" : ", ").append(item); }
  const std::string& text() const { return text_; }
  std::string inBrackets() const { return text_.empty() ? "" : " (" + text_ + ")"; }

 private:
  std::string text_;
};

class TypedWriter {
 public:
  explicit TypedWriter(const Draft& draft)
      : draft_(draft), base_(draft.clock ? timeBaseOf(*draft.clock) : TimeBase{}), groups_(draft.machines) {
    std::map<std::string, std::size_t> uses;
    for (const auto& machine : draft.machines) {
      names_.add(machine.name, 0);
      names_.add(machine.traits.group, 0);
      hours_.push_back(formatHours(machine.traits.hours, base_));
      if (2 * ++uses[hours_.back()] > draft.machines.size()) usualHours_ = hours_.back();
    }
  }

  std::string write() const {
    std::string text = "title: " + typedName(draft_.name) + "\n";
    if (draft_.clock) {
      std::string start = formatStart(*draft_.clock);
      std::replace(start.begin(), start.end(), 'T', ' ');
      text += "clock: " + start + ", " + std::string(unitOf(*draft_.clock)) + "s\n";
    }
    if (draft_.now) text += "now: " + moment(*draft_.now) + "\n";
    if (usualHours_ != formatHours({}, base_)) text += "hours: " + usualHours_ + "\n";
    text += machineLines() + "\n";
    for (const auto& job : draft_.jobs) text += jobLine(job);
    return text;
  }

 private:
  static std::string length(Milli time) { return formatFixed(time, kTimePlaces); }
  std::string moment(Milli time) const { return formatMoment(time, base_); }

  std::string traitsOf(std::size_t id) const {
    const MachineTraits& traits = draft_.machines[id].traits;
    TypedItems items;
    if (!traits.group.empty()) items.add("group " + typedName(traits.group));
    if (hours_[id] != usualHours_) items.add("hours " + hours_[id]);
    if (!traits.closed.empty()) items.add("closed " + formatStretches(traits.closed, base_));
    if (!traits.pauses) items.add("no pauses");
    if (traits.setup > 0) items.add("setup " + length(traits.setup));
    for (const auto& [from, to, time] : traits.setups)
      items.add("setup " + typedName(from) + " to " + typedName(to) + " " + length(time));
    if (!traits.family.empty()) items.add("family " + typedName(traits.family));
    if (traits.attached) items.add("attached");
    if (draft_.machines[id].headway > 0) items.add("headway " + length(draft_.machines[id].headway));
    return items.inBrackets();
  }

  /// A machine with much to say gets a line of its own.
  std::string machineLines() const {
    constexpr std::size_t kShortTraits = 24;
    std::string text;
    bool wasLong = true;
    for (std::size_t id = 0; id < draft_.machines.size(); ++id) {
      const std::string traits = traitsOf(id);
      const bool isLong = traits.size() > kShortTraits;
      text += id == 0 ? "machines: " : isLong || wasLong ? "\nmachines: " : ", ";
      text += typedName(draft_.machines[id].name) + traits;
      wasLong = isLong;
    }
    return text + "\n";
  }

  std::string optionsText(const Draft::Operation& op) const {
    if (op.options.empty()) return typedName(draft_.machines[op.machine].name) + " " + length(op.duration);
    std::string text;
    const auto options = groups_.name(op.options);
    for (const auto& [name, duration] : options) {
      // Before another option, "Lathe 1" would be the machine of that name.
      const bool isInDoubt = options.size() > 1 && names_.find(std::string(name) + " " + length(duration)) != kNone;
      text += (text.empty() ? "" : " | ") + (isInDoubt ? inQuotes(name) : typedName(name)) + " " + length(duration);
    }
    return text;
  }

  static std::string noteText(const Note& note) {
    if (note.heading == "step" && note.step != kNone) return "step " + typedName(note.text);
    return "note " + typedName(note.heading) + " = " + typedName(note.text);
  }

  std::string jobLine(const Draft::Job& job) const {
    std::vector<TypedItems> extras(job.route.size());
    for (std::size_t step = 0; step < job.route.size(); ++step) {
      const Draft::Operation& op = job.route[step];
      if (op.dwell > 0) extras[step].add("dwell " + length(op.dwell));
      if (op.release > 0) extras[step].add("release " + moment(op.release));
      if (!op.family.empty()) extras[step].add("family " + typedName(op.family));
      if (op.start) extras[step].add("begun " + moment(*op.start));
    }
    TypedItems facts;
    if (job.release > 0) facts.add("release " + moment(job.release));
    if (job.due) facts.add("due " + moment(*job.due));
    if (job.weight != kWeightUnit) facts.add("weight " + formatFixed(job.weight, kWeightPlaces));
    if (!job.family.empty()) facts.add("family " + typedName(job.family));
    for (const Note& note : job.notes)
      (note.step >= 0 && note.step < std::ssize(extras) ? extras[note.step] : facts).add(noteText(note));
    TypedItems route;
    for (std::size_t step = 0; step < job.route.size(); ++step)
      route.add(optionsText(job.route[step]) + extras[step].inBrackets());
    return typedJobName(job.name) + ": " + route.text() + (facts.text().empty() ? "" : "; ") + facts.text() + "\n";
  }

  const Draft& draft_;
  TimeBase base_;
  Groups groups_;
  NameIndex names_;
  std::vector<std::string> hours_;
  std::string usualHours_ = formatHours({}, {});
};

}  // namespace

std::string writeTypedForm(const Instance& instance, std::vector<std::string>& warnings) {
  Draft draft = instance.toDraft();
  makeNamesDistinct(draft, warnings);
  putTextsOnOneLine(draft, warnings);
  if (instance.railway()) warnings.emplace_back("The typed form has no stations and no clock.");
  warnOfStatedEnds(instance, warnings);
  draft.name = distinctNames({draft.name}, warnings).front();
  return TypedWriter(draft).write();
}

}  // namespace duetime
