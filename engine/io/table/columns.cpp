#include "io/table/columns.hpp"

#include <algorithm>
#include <unordered_map>

#include "io/text/calendar.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

/// Headings are in lower case and without spaces. A role's clear headings win over its loose ones, so "operation" is
/// the step only where no column says "step".
struct RoleWords {
  std::string_view name;
  bool inOperations;
  bool inTimetable;
  std::string_view clear;
  std::string_view loose;
};

constexpr std::array<RoleWords, kRoleCount> kRoleWords{{
    {"job", true, false, "job|jobs|auftrag|trabajo|commande",
     "order|workorder|productionorder|part|product|item|lot|batch|train|project|pedido|wo|article|artikel|produkt|"
     "sku"},
    {"machine", true, false, "machine|machines|maschine|máquina|maquina|macchina",
     "resource|workcentre|workcenter|workstation|station|subdivision|equipment|section|arbeitsplatz|ressource|mach|mc"},
    {"duration", true, false,
     "duration|processingtime|proctime|processtime|dauer|bearbeitungszeit|durée|duree|duración|durata",
     "time|runtime|runningtime|operationtime|optime|cycletime|machiningtime|processing|length|pt|p|pij|zeit|tiempo|"
     "temps|hours|minutes|days|run|cycle"},
    {"step", true, true, "step|sequence|seq|stopsequence|operationsequence|opseq|schritt|reihenfolge",
     "operation|op|task|position|pos|stage|order|operationorder|arbeitsgang|vorgang"},
    {"release", true, false, "release|releasedate|releasetime|freigabe",
     "ready|readytime|readydate|arrival|arrivaltime|arrivaldate|available|availablefrom|earliest|earlieststart|"
     "released|r|rj|ri"},
    {"due", true, false, "due|duedate|duetime|deadline|liefertermin|fällig|fälligkeit|échéance",
     "delivery|deliverydate|dueby|dueon|promised|promisedate|termin|frist|d|dj|di"},
    {"weight", true, true, "weight|weights|gewicht|poids|peso", "priority|prio|importance|penalty|priorität|w|wj|wi"},
    {"dwell", true, false, "dwell|dwelltime", "minwait|leastwait"},
    {"operation release", true, false, "operationrelease|oprelease", "notbefore"},
    {"headway", true, true, "headway", "zugfolgezeit"},
    {"train", false, true, "train|trains|zug|zugnummer|tren|treno", "trip|service|run|headcode|job"},
    {"station", false, true, "station|stations|bahnhof|gare|estación|stazione",
     "stop|location|place|halt|timingpoint|betriebsstelle"},
    {"arrival", false, true, "arrival|arrivaltime|arr|arrive|arrives|ankunft|an|arrivée|llegada|arrivo",
     "scheduledarrival|plannedarrival|arrtime|sta|a|in"},
    {"departure", false, true, "departure|departuretime|dep|depart|departs|abfahrt|ab|départ|salida|partenza",
     "scheduleddeparture|planneddeparture|deptime|std|d|out|time"},
    {"km", false, true, "km|kilometre|kilometres|kilometer|kilometers|kmpost", "distance|chainage|kilometrage"},
    {"min stop", false, true, "minstop|minimumstop|minstoptime|leaststop|mindesthalt",
     "mindwell|minimumdwell|dwell|dwelltime"},
    {"tracks", false, true, "tracks|stationtracks|gleise", "numberoftracks"},
    {"double track", false, true, "doubletrack|zweigleisig", "double"},
    {"date", false, true, "date|datum", "servicedate"},
    {"setup", true, false, "setup|setuptime|rüstzeit", "changeover|changeovertime|setupduration|rüsten"},
    {"time per piece", true, false, "timeperpiece|piecetime|unittime|stückzeit", "perpiece|perunit|unitruntime"},
    {"quantity", true, false, "quantity|qty|menge|stückzahl|cantidad|quantité",
     "orderquantity|orderqty|qtyordered|quantityordered|lotsize|batchsize|losgröße|pieces|pcs"},
    {"family", true, false, "family|setupfamily|familie|rüstfamilie", "productfamily|partfamily|setupgroup"},
    {"operation family", true, false, "operationfamily", "opfamily"},
    {"begun", true, false, "begun", "begunat"},
}};

const RoleWords& wordsOf(Role role) { return kRoleWords.at(static_cast<std::size_t>(role)); }

bool isUsedIn(const RoleWords& words, TableKind kind) {
  return kind == TableKind::kOperations ? words.inOperations : words.inTimetable;
}

constexpr std::array<std::string_view, 9> kEndings{"", "name", "id", "no", "nr", "num", "number", "code", "index"};

Heading keyAndUnit(std::string text) {
  Heading heading;
  if (const std::size_t open = text.find_first_of("(["); open != std::string::npos && open > 0) {
    heading.unit = trimmed(std::string_view(text).substr(open + 1, text.find_first_of(")]", open) - open - 1));
    if (heading.unit.starts_with("in ")) heading.unit.erase(0, 3);
    text.resize(open);
  } else if (const std::size_t gap = text.find_last_of(" _/,"); gap != std::string::npos && gap > 0) {
    if (timeUnitNamed(text.substr(gap + 1)) || text.substr(gap + 1) == "km") {
      heading.unit = text.substr(gap + 1);
      text.resize(gap);
      if (text.ends_with(" in") || text.ends_with("_in")) text.resize(gap - 3);
    }
  }
  if (heading.unit.empty() && text.size() > 3 && timeUnitNamed(text)) heading.unit = text;
  std::erase_if(text, [](char byte) { return std::string_view(" _-.,:#*?/").find(byte) != std::string_view::npos; });
  heading.key = std::move(text);
  return heading;
}

/// "Run per piece (min)" becomes "run (min)".
std::optional<std::string> withoutPerPiece(const std::string& text) {
  for (const std::string_view per : {" per ", "_per_", " pro ", " je ", " / ", "/"}) {
    const std::size_t at = text.rfind(per);
    if (at == std::string::npos) continue;
    const std::size_t noun = at + per.size();
    const std::size_t end = std::min(text.size(), text.find_first_of(" _,.()[]", noun));
    if (isOneOf(text.substr(noun, end - noun), "piece|pc|pcs|unit|part|item|ea|each|stück|stk"))
      return text.substr(0, at) + text.substr(end);
  }
  return std::nullopt;
}

/// A role that a heading can have. The rank is lower where the heading says it more clearly.
struct Meaning {
  int role;
  int rank;
};

/// "Job" says it better than "Job name", that better than "Job ID", and all better than "Order".
std::vector<Meaning> meaningsOf(std::string_view key) {
  static const auto kStems = [] {
    std::unordered_multimap<std::string_view, Meaning> stems;
    for (int role = 0; role < kRoleCount; ++role) {
      int rank = 0;
      for (std::string_view list : {kRoleWords.at(role).clear, kRoleWords.at(role).loose}) {
        // Loose headings are listed with the likeliest first.
        const int step = list.data() == kRoleWords.at(role).clear.data() ? 0 : static_cast<int>(kEndings.size());
        for (std::size_t end = 0; end != std::string_view::npos; list.remove_prefix(end + 1)) {
          end = list.find('|');
          stems.emplace(list.substr(0, end), Meaning{role, rank += step});
        }
      }
    }
    return stems;
  }();
  std::vector<Meaning> meanings;
  for (int ending = 0; ending < std::ssize(kEndings); ++ending) {
    if (!key.ends_with(kEndings.at(ending))) continue;
    const auto [first, last] = kStems.equal_range(key.substr(0, key.size() - kEndings.at(ending).size()));
    for (auto stem = first; stem != last; ++stem) {
      // The name of an operation is no step.
      if (ending == 1 && stem->second.role == static_cast<int>(Role::kStep)) continue;
      // Nor is the number of a setup its time.
      if (ending > 0 && stem->second.role >= static_cast<int>(Role::kSetup) &&
          stem->second.role != static_cast<int>(Role::kFamily))
        continue;
      meanings.push_back({stem->second.role, stem->second.rank + ending});
    }
  }
  return meanings;
}

std::optional<int> rankOf(const std::vector<Meaning>& meanings, int role) {
  const auto found = std::find_if(meanings.begin(), meanings.end(), [&](Meaning one) { return one.role == role; });
  return found == meanings.end() ? std::nullopt : std::optional(found->rank);
}

int columnCalled(const Grid::Row& header, const std::string& name) {
  for (int column = 0; column < header.size(); ++column) {
    if (name == std::to_string(column + 1)) return column;
  }
  for (int column = 0; column < header.size(); ++column) {
    if (folded(header[column]) == folded(name)) return column;
  }
  return kNone;
}

}  // namespace

Heading splitHeading(std::string_view cell) {
  constexpr std::size_t kLongestHeading = 80;
  std::string text = folded(cell.substr(0, kLongestHeading));
  if (const auto rest = withoutPerPiece(text)) {
    const auto [key, unit] = keyAndUnit(*rest);
    if (timeUnitNamed(key)) return {"timeperpiece", key};
    if (rankOf(meaningsOf(key), static_cast<int>(Role::kDuration))) return {"timeperpiece", unit};
  }
  return keyAndUnit(std::move(text));
}

std::string_view nameOf(Role role) { return wordsOf(role).name; }

std::vector<Role> rolesOf(TableKind kind) {
  std::vector<Role> roles;
  for (int index = 0; index < kRoleCount; ++index) {
    if (isUsedIn(kRoleWords.at(index), kind)) roles.push_back(static_cast<Role>(index));
  }
  return roles;
}

bool isHeadingOf(Role role, std::string_view cell) {
  return rankOf(meaningsOf(splitHeading(cell).key), static_cast<int>(role)).has_value();
}

bool isTotalLabel(std::string_view cell) {
  return isOneOf(splitHeading(cell).key, "total|totals|grandtotal|sum|summe|gesamt");
}

Columns::Columns(const Grid::Row& header, TableKind kind, const ReadOptions& options) {
  assignChosen(header, kind, options);
  constexpr int kMostColumnsToSearch = 250;
  std::vector<std::pair<int, std::vector<Meaning>>> headings;
  for (int column = 0; column < std::min(header.size(), kMostColumnsToSearch); ++column) {
    if (header[column].empty() || isDigit(header[column].back())) continue;
    auto meanings = meaningsOf(splitHeading(header[column]).key);
    if (!meanings.empty()) headings.emplace_back(column, std::move(meanings));
  }
  for (int index = 0; index < kRoleCount; ++index) {
    Slot& best = slots_.at(index);
    if (!isUsedIn(kRoleWords.at(index), kind) || best.rank < 0) continue;
    for (const auto& [column, meanings] : headings) {
      const auto rank = rankOf(meanings, index);
      if (!rank || roleOf(column)) continue;
      if (best.column == kNone || *rank < best.rank) {
        best = {column, kNone, *rank, splitHeading(header[column]).unit};
      } else if (*rank == best.rank && best.rival == kNone) {
        best.rival = column;
      }
    }
  }
  if (has(Role::kQuantity)) expectQuantity(header, false);
}

void Columns::expectQuantity(const Grid::Row& header, bool isRoutingOfProduct) {
  if (!has(Role::kDuration) || has(Role::kPieceTime) || isChosen(Role::kDuration)) return;
  const std::string key = splitHeading(header[(*this)[Role::kDuration]]).key;
  const bool isRunTime = has(Role::kSetup) && isOneOf(key, "run|runtime|time|machiningtime|zeit");
  if (isRoutingOfProduct || isRunTime || key.starts_with("cycle"))
    std::swap(slot(Role::kDuration), slot(Role::kPieceTime));
}

void Columns::assignChosen(const Grid::Row& header, TableKind kind, const ReadOptions& options) {
  for (const auto& [name, choice] : options.columns) {
    const std::string key = splitHeading(name).key;
    const auto isNamed = [&](const RoleWords& words) { return splitHeading(words.name).key == key; };
    const auto words = std::find_if(kRoleWords.begin(), kRoleWords.end(), isNamed);
    if (words == kRoleWords.end()) throw InputError("a column cannot hold " + quote(name));
    const int column = columnCalled(header, choice);
    if (!isUsedIn(*words, kind)) continue;
    slots_.at(words - kRoleWords.begin()) = {column, kNone, -1, splitHeading(header[column]).unit};
  }
}

std::optional<Role> Columns::roleOf(int column) const {
  const auto found = std::find_if(slots_.begin(), slots_.end(), [&](const Slot& one) { return one.column == column; });
  return found == slots_.end() ? std::nullopt : std::optional(static_cast<Role>(found - slots_.begin()));
}

bool Columns::isLoose(Role role) const { return slot(role).rank >= std::ssize(kEndings); }

int Columns::count() const {
  return static_cast<int>(
      std::count_if(slots_.begin(), slots_.end(), [](const Slot& one) { return one.column != kNone; }));
}

}  // namespace duetime
