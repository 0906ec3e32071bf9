#include <algorithm>
#include <deque>

#include "io/table/written_shop.hpp"
#include "io/text/calendar.hpp"
#include "io/text/words.hpp"
#include "io/typed/typed_form.hpp"

namespace duetime {
namespace {

constexpr auto kNowhere = std::string_view::npos;

/// The first place outside quotes and brackets at which `matches` gives a length above 0, and that length.
template <typename Matches>
std::pair<std::size_t, std::size_t> findOutside(std::string_view text, Matches matches) {
  bool isQuoted = false;
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    isQuoted = isQuoted != (text[at] == '"');
    if (isQuoted) continue;
    if (const std::size_t length = depth == 0 ? matches(at) : 0) return {at, length};
    depth = std::max(0, depth + (text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0));
  }
  return {kNowhere, 0};
}

std::size_t findOutside(std::string_view text, char byte) {
  return findOutside(text, [&](std::size_t at) { return text[at] == byte ? 1U : 0U; }).first;
}

/// In "4,5, Saw" the first comma is a decimal one. In "M1 4,2 5" it is not, since more than a number follows.
bool isInsideNumber(std::string_view text, std::size_t comma) {
  if (comma == 0 || comma + 1 == text.size() || !isDigit(text[comma - 1]) || !isDigit(text[comma + 1])) return false;
  const std::size_t end = std::min(text.size(), text.find_first_not_of("0123456789.", comma + 1));
  const std::string_view after = trimmed(text.substr(end, 12));
  return after.empty() || after.find_first_of(",;()-\t") == 0 || after.starts_with("→") ||
         timeUnitNamed(after.substr(0, after.find_first_of(" ,;")));
}

std::string_view takeItem(std::string_view& text) {
  const auto [at, length] = findOutside(text, [&](std::size_t place) -> std::size_t {
    if (text[place] == ';' || text[place] == '\t' || (text[place] == ',' && !isInsideNumber(text, place))) return 1;
    const std::string_view rest = text.substr(place);
    // "(M1, 3) (M2, 2)" needs no commas.
    if (text.starts_with('(') && place > 0 && text[place - 1] == ')' && rest.starts_with(" (")) return 1;
    return rest.starts_with("->") ? 2 : rest.starts_with("→") ? std::string_view("→").size() : 0;
  });
  const std::string_view item = trimmed(text.substr(0, at));
  text.remove_prefix(at == kNowhere ? text.size() : at + length);
  return item;
}

/// Takes "(...)" off the end, and returns what is inside.
std::string_view takeBrackets(std::string_view& item) {
  if (!item.ends_with(')')) return {};
  const std::size_t open = item.rfind('(');
  if (open == kNowhere) return {};
  const std::string_view inside = item.substr(open + 1, item.size() - open - 2);
  item = trimmed(item.substr(0, open));
  return trimmed(inside);
}

struct NamedValue {
  std::string_view name;
  std::string_view value;
};

/// "Paint booth 2.5", "Saw = 3" or "Oven 90 min". The value is empty if the item does not end in one.
NamedValue splitOperation(std::string_view item) {
  std::size_t end = item.size();
  const std::size_t lastDigit = item.find_last_of("0123456789");
  if (lastDigit != kNowhere && timeUnitNamed(trimmed(item.substr(lastDigit + 1)))) end = lastDigit + 1;
  std::size_t start = end == 0 ? 0 : item.find_last_not_of("0123456789.,:-'", end - 1) + 1;
  if (start < end && item[start] == ':') ++start;
  std::string_view name = item.substr(0, start);
  const bool isApart = trimmed(name).size() < name.size() || name.ends_with('=') || name.ends_with(':');
  name = trimmed(name);
  if (name.ends_with('=') || name.ends_with(':')) name = trimmed(name.substr(0, name.size() - 1));
  if (start == end || !isApart || name.empty()) return {item, {}};
  return {name, item.substr(start)};
}

/// "due 14", "due date: 2026-03-04" or "w = 2", if the item starts with one of the keywords.
std::string_view valueAfter(std::string_view item, std::string_view keywords) {
  const std::size_t start = item.find_first_of("0123456789-.");
  if (start == kNowhere || start == 0 || start > 20) return {};
  std::string keyword = folded(item.substr(0, start));
  const bool isEquation = keyword.ends_with('=');
  if (isEquation || keyword.ends_with(':'))
    keyword = std::string(trimmed(std::string_view(keyword).substr(0, keyword.size() - 1)));
  // "d 4" is an operation on machine D, and "d = 4" a due date.
  return (keyword.size() > 1 || (isEquation && item[0] >= 'a')) && isOneOf(keyword, keywords) ? item.substr(start) : "";
}

class TypedReader {
 public:
  Reading read(std::string_view text, const ReadOptions& options) {
    for (line_ = 1; !text.empty(); ++line_) {
      line_ += skipLineEnds(text);
      readLine(takeLine(text));
    }
    return shop_.finish(options, '.');
  }

 private:
  /// Two quotes inside quotes stand for one.
  std::string_view unquoted(std::string_view name) {
    if (name.size() < 2 || !name.starts_with('"') || !name.ends_with('"')) return name;
    std::string& plain = unquotedTexts_.emplace_back();
    for (std::size_t at = 1; at + 1 < name.size(); at += name[at] == '"' ? 2 : 1) plain += name[at];
    return plain;
  }

  /// A spreadsheet cuts a line into cells, and puts quotes round them.
  std::string_view joinedCells(std::string_view line) {
    std::string joined;
    while (!line.empty()) joined.append(unquoted(takeItem(line))).append(line.empty() ? "" : "; ");
    return unquotedTexts_.emplace_back(std::move(joined));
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
    if (line.empty()) return;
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
      readMachines(rest);
    } else {
      readJob(unquoted(name), rest);
    }
  }

  void takeAsTitle(std::string_view line) {
    shop_.reading.notices.push_back("Line " + std::to_string(line_) +
                                    " has no colon, and was taken for a heading: " + quote(line) + ".");
    if (shop_.reading.notices.size() > 3) shop_.reading.notices.pop_back();
  }

  void readMachines(std::string_view items) {
    shop_.keepsMachineOrder = true;
    while (!items.empty()) {
      const std::string_view item = takeItem(items);
      std::string_view name = item;
      const std::string_view headway = valueAfter(takeBrackets(name), "headway");
      if (item.empty()) continue;
      shop_.addFact(Role::kHeadway, shop_.addMachine(unquoted(headway.empty() ? item : name), line_), {headway, line_});
    }
  }

  void readJob(std::string_view name, std::string_view items) {
    const JobId job = shop_.addJob(name, line_);
    if (shop_.jobLines[job] != line_) {
      throw InputError(line_, "job " + quote(name) + " is also on line " + std::to_string(shop_.jobLines[job]));
    }
    while (!items.empty()) {
      std::string_view item = takeItem(items);
      if (item.ends_with('"')) item = trimmed(unquoted(item));
      if (!item.empty() && !readFact(job, item)) readOperation(job, item);
    }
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

  void readOperation(JobId job, std::string_view written) {
    std::string_view item = written;
    WrittenShop::Operation op{kNone, {{}, line_}};
    if (const std::size_t comma = item.find(','); item.starts_with('(') && item.ends_with(')') && comma != kNowhere) {
      op.duration.text = trimmed(item.substr(comma + 1, item.size() - comma - 2));
      item = trimmed(item.substr(1, comma - 1));
    }
    for (std::string_view extras = takeBrackets(item); !extras.empty();) {
      const std::string_view extra = takeItem(extras);
      if (const auto dwell = valueAfter(extra, "dwell"); !dwell.empty()) {
        op.dwell = {dwell, line_};
      } else if (const auto release = valueAfter(extra, "release"); !release.empty()) {
        op.release = {release, line_};
      } else if (!extra.empty() && isDigit(extra[0]) && op.duration.text.empty() && !item.empty()) {
        op.duration.text = extra;
      } else {
        throw InputError(
            line_, "in brackets an operation may have its duration, \"dwell 1\" or \"release 4\", not " + quote(extra));
      }
    }
    const auto [machine, duration] =
        op.duration.text.empty() ? splitOperation(item) : NamedValue{item, op.duration.text};
    if (duration.empty())
      throw InputError(line_, quote(written) + " needs a machine and then a duration, such as \"Saw 4\"");
    refuseMissingComma(machine, written);
    op.duration.text = duration;
    op.machine = shop_.addMachine(unquoted(machine), line_);
    shop_.addOperation(job, op);
  }

  /// "Saw 4 Lathe 2" is two operations far more often than one on the machine "Saw 4 Lathe".
  void refuseMissingComma(std::string_view machine, std::string_view written) const {
    if (machine.starts_with('"')) return;
    for (std::size_t gap = machine.find(' '); gap != kNowhere; gap = machine.find(' ', gap + 1)) {
      const std::size_t end = machine.find_first_not_of("0123456789.,", gap + 1);
      if (end == kNowhere || end == gap + 1 || machine[end] != ' ') continue;
      throw InputError(line_, "a comma seems to be missing in " + quote(written) +
                                  "; if that is one machine, put quotes round its name");
    }
  }

  WrittenShop shop_{.reading = {.format = "Typed jobs"}};
  std::deque<std::string> unquotedTexts_;
  int line_ = 0;
};

}  // namespace

bool looksTyped(std::string_view text) {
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
