// The lines of the typed form that are no jobs.

#include "io/text/clock_text.hpp"
#include "io/text/moments.hpp"
#include "io/text/words.hpp"
#include "io/typed/typed_items.hpp"

namespace duetime::typed {
namespace {

class TraitReader {
 public:
  TraitReader(MachineId machine, int line, WrittenShop& shop) : machine_(machine), line_(line), shop_(shop) {}

  /// False unless the text starts with a trait, since a machine's name may end in brackets too.
  static bool knows(std::string_view text) {
    const std::string_view first = text.substr(0, endOfTrait(text));
    return isTrait(trimmed(first));
  }

  void read(std::string_view text) {
    while (!text.empty()) {
      std::size_t end = endOfTrait(text);
      // Hours and closures hold commas of their own.
      const bool isList = !textAfter(trimmed(text.substr(0, end)), "hours|closed").empty();
      while (isList && end < text.size() && !knows(text.substr(end + 1))) end += 1 + endOfTrait(text.substr(end + 1));
      readTrait(trimmed(text.substr(0, end)));
      text.remove_prefix(std::min(text.size(), end + 1));
    }
  }

 private:
  static std::size_t endOfTrait(std::string_view text) {
    const auto parts = [&](std::size_t at) {
      const bool isDecimal = at > 0 && at + 1 < text.size() && isDigit(text[at - 1]) && isDigit(text[at + 1]);
      return text[at] == ';' || (text[at] == ',' && !isDecimal) ? 1U : 0U;
    };
    return std::min(text.size(), findOutside(text, parts).first);
  }

  static bool isTrait(std::string_view item) {
    return isOneOf(folded(item), "no pauses|pauses|attached") || !valueAfter(item, "headway|count").empty() ||
           !textAfter(item, "group|work centre|work center|hours|closed|setup|family").empty();
  }

  void readTrait(std::string_view item) {
    WrittenShop::Traits& traits = shop_.traitsOf(machine_, line_);
    const std::string key = folded(item.substr(0, 12));
    if (key == "no pauses" || key == "pauses") {
      traits.pauses = key == "pauses";
    } else if (key == "attached") {
      traits.attached = true;
    } else if (const auto headway = valueAfter(item, "headway"); !headway.empty()) {
      shop_.addFact(Role::kHeadway, machine_, {headway, line_});
    } else if (const auto count = valueAfter(item, "count"); !count.empty()) {
      shop_.addMachinesTo(machine_, {count, line_});
    } else if (const auto group = textAfter(item, "group|work centre|work center"); !group.empty()) {
      traits.group = shop_.addMachine(unquoted(group, shop_), line_);
    } else if (const auto hours = textAfter(item, "hours"); !hours.empty()) {
      traits.hours = {unquoted(hours, shop_), line_};
    } else if (const auto closed = textAfter(item, "closed"); !closed.empty()) {
      for (const auto& [from, to, includesLastDay] : splitStretches(closed))
        shop_.addClosure(machine_, {{from, line_}, to, includesLastDay});
    } else if (const auto family = textAfter(item, "family"); !family.empty()) {
      traits.family = unquoted(family, shop_);
    } else if (!item.empty()) {
      const std::string_view setup = textAfter(item, "setup");
      readSetup(setup.empty() ? item : setup, !setup.empty());
    }
  }

  /// "setup 10", or "setup black to white 90", where the first word may be left out after another setup.
  void readSetup(std::string_view text, bool isNamed) {
    const auto [at, length] = findOutside(text, [&](std::size_t place) -> std::size_t {
      for (const std::string_view arrow : {" to ", "->", "→"}) {
        if (text.substr(place).starts_with(arrow)) return arrow.size();
      }
      return 0;
    });
    if (at == kNowhere && isNamed) {
      shop_.traitsOf(machine_, line_).setup = {text, line_};
      return;
    }
    const auto [to, time] = at == kNowhere ? NamedValue{} : splitOperation(trimmed(text.substr(at + length)));
    if (time.empty()) {
      throw InputError(
          line_,
          "in brackets a machine may have \"group Lathe\", \"count 2\", \"hours Mon-Fri 08:00-16:00\", \"closed "
          "32..36\", \"no pauses\", \"setup 10\", \"setup black to white 90\", \"family black\", \"attached\" or "
          "\"headway 2\", not " +
              quote(text));
    }
    shop_.addChangeover(machine_, {unquoted(trimmed(text.substr(0, at)), shop_), unquoted(to, shop_), {time, line_}});
  }

  MachineId machine_;
  int line_;
  WrittenShop& shop_;
};

/// "2026-03-02 08:00, hours".
bool readClockLine(std::string_view text, int line, WrittenShop& shop) {
  const std::size_t gap = std::min(text.size(), text.find_last_of(" ,;"));
  const auto unit = timeUnitNamed(folded(text.substr(std::min(text.size(), gap + 1))));
  std::string_view start = unit ? trimmed(text.substr(0, gap)) : text;
  if (start.ends_with(" in")) start.remove_suffix(3);
  start = start.substr(0, start.find_last_not_of(" ,;") + 1);
  if (!parseDate(start)) return false;
  if (!unit) throw InputError(line, "the clock needs its unit too, as in \"clock: 2026-03-02 08:00, hours\"");
  shop.clock = Clock{parseClockOf(start, "second", line).start, static_cast<int>(*unit / kTimeUnit)};
  return true;
}

}  // namespace

void readMachines(std::string_view items, int line, WrittenShop& shop) {
  shop.keepsMachineOrder = true;
  while (!items.empty()) {
    const std::string_view item = takeItem(items);
    if (item.empty()) continue;
    std::string_view name = item;
    const std::string_view traits = takeBrackets(name);
    if (!TraitReader::knows(traits)) {
      shop.addMachine(unquoted(item, shop), line);
      continue;
    }
    TraitReader(shop.addMachine(unquoted(name, shop), line), line, shop).read(traits);
  }
}

bool readSetting(std::string_view name, std::string_view text, int line, WrittenShop& shop) {
  const std::string key = folded(name.substr(0, 8));
  if (text.empty()) return false;
  if (key == "clock") return readClockLine(text, line, shop);
  if (key == "hours") {
    shop.traitsOf(kNone, line).hours = {text, line};
    return true;
  }
  if (!isDigit(text.front()) || !isOneOf(key, "now|closed")) return false;
  if (key == "now") {
    shop.now = {text, line};
    return true;
  }
  for (const auto& [from, to, includesLastDay] : splitStretches(text))
    shop.addClosure(kNone, {{from, line}, to, includesLastDay});
  return true;
}

}  // namespace duetime::typed
