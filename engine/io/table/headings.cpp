#include "io/table/headings.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <unordered_map>

#include "io/text/calendar.hpp"
#include "io/text/words.hpp"

namespace duetime {
namespace {

constexpr std::size_t kLongestHeading = 80;

/// Headings are in lower case and without spaces. A role's clear headings win over its loose ones, so "operation" is
/// the step only where no column says "step". Loose ones are listed with the likeliest first.
struct RoleWords {
  std::string_view name;
  bool inOperations;
  bool inTimetable;
  std::string_view clear;
  std::string_view loose;
};

constexpr std::array<RoleWords, kRoleCount> kRoleWords{{
    {"job", true, false,
     "job|jobs|jobj|jobsj|jobi|auftrag|trabajo|commande|commessa|trabalho|作业|工件|ジョブ|заказ|работа",
     "manufacturingorder|fertigungsauftrag|order|workorder|productionorder|prodorder|shoporder|mfgorder|mo|wo|aufnr|"
     "auftrags|ordredefabrication|ordendeproducción|ordendetrabajo|orden|ordem|ordine|ordre|pedido|订单|工单|"
     "production|salesorder|customerorder|part|product|item|lot|batch|train|project|article|artikel|produkt|producto|"
     "produit|"
     "produto|prodotto|pièce|pieza|teil|material|sku|travail|lavoro|j|of|n°of|nºof"},
    {"machine", true, false, "machine|machines|maschine|maschinen|máquina|maquina|macchina|机器|機械|станок|машина",
     "resource|workcentre|workcenter|workstation|station|subdivision|equipment|section|arbeitsplatz|ressource|mach|mc|"
     "wc|workctr|wrkctr|arbpl|resourcegroup|resourcegrp|machinegroup|recurso|risorsa|postedecharge|postedetravail|"
     "poste|centrodetrabajo|centrodetrabalho|centrodilavoro|设备|工作中心|оборудование|processor"},
    {"duration", true, false,
     "duration|processingtime|proctime|processtime|dauer|bearbeitungszeit|durée|duree|duración|durata|duração|duracion|"
     "加工时间|処理時間|加工時間|длительность",
     "time|runtime|runningtime|operationtime|optime|cycletime|machiningtime|processing|length|pt|p|pij|zeit|tiempo|"
     "temps|hours|minutes|days|run|cycle|machinetime|dur|pj|pi|hrs|mins|seconds|stunden|minuten|horas|heures|ore|tempo|"
     "tiempodeproceso|tiempodeprocesamiento|tempsopératoire|tempsdetraitement|tempodiprocesso|tempodilavorazione|"
     "tempodeprocessamento|vorgabezeit|laufzeit|executiontime|servicetime|bursttime|worktime|时间|工时|время|tj|ti|"
     "bewerkingstijd|duur"},
    {"step", true, true, "step|sequence|seq|stopsequence|operationsequence|opseq|schritt|reihenfolge",
     "operation|op|task|position|pos|stage|order|operationorder|arbeitsgang|vorgang|opr|oper|activity|vornr|avo|"
     "operación|operacion|operação|opération|operazione|secuencia|sequência|séquence|sequenza|paso|étape|fase|phase|"
     "工序|工程|операция"},
    {"release", true, false, "release|releasedate|releasetime|freigabe",
     "ready|readytime|readydate|arrival|arrivaltime|arrivaldate|available|availablefrom|earliest|earlieststart|"
     "released|r|rj|ri|earlieststartdate|earlieststarttime|availabledate|freigabedatum|frühesterstart|ankunft|"
     "llegada|disponibilité|到达时间"},
    {"due", true, false, "due|duedate|duetime|deadline|liefertermin|fällig|fälligkeit|échéance|交货期|納期|срок",
     "delivery|deliverydate|dueby|dueon|promised|promisedate|termin|frist|d|dj|di|dd|datedue|shipby|shipdate|"
     "shippingdate|deliverby|requireddate|daterequired|requiredby|reqdate|requesteddate|requestdate|needby|neededby|"
     "needdate|dateneeded|wantdate|promiseddate|datepromised|finishby|completeby|targetdate|commitdate|latestfinish|"
     "latestend|lieferdatum|endtermin|fälligkeitsdatum|fechadeentrega|fechaentrega|entrega|plazo|fechalímite|"
     "datedelivraison|datelimite|dated'échéance|livraison|délai|scadenza|consegna|datadiconsegna|datadeentrega|prazo"},
    {"weight", true, true, "weight|weights|gewicht|poids|peso|权重",
     "priority|prio|importance|penalty|priorität|w|wj|wi|priorities|prioridad|priorité|priorità|prioridade|"
     "tardinessweight|tardinesspenalty|tardinesscost|latepenalty|urgency|gewichtung"},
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
    {"setup", true, false, "setup|setuptime|rüstzeit", "changeover|changeovertime|setupduration|rüsten|estset"},
    {"time per piece", true, false, "timeperpiece|piecetime|unittime|stückzeit", "perpiece|perunit|unitruntime"},
    {"quantity", true, false, "quantity|qty|menge|stückzahl|cantidad|quantité",
     "orderquantity|orderqty|qtyordered|quantityordered|lotsize|batchsize|losgröße|pieces|pcs|quantità|quantidade"},
    {"family", true, false, "family|setupfamily|familie|rüstfamilie", "productfamily|partfamily|setupgroup"},
    {"operation family", true, false, "operationfamily", "opfamily"},
    {"begun", true, false, "begun", "begunat"},
    {"start", true, false, "start", "starttime|startdate"},
    {"end", true, false, "end", "endtime|enddate|finish|finishtime|finishdate"},
    // The cells show these.
    {"route", true, false, "", ""},
    {"time on this machine", true, false, "", ""},
    {"unit", true, false, "", ""},
    {"times of this train", false, true, "", ""},
    {"unused", true, true, "", ""},
}};

constexpr std::array<std::string_view, kLooseRank> kEndings{"",       "name", "id",    "no",     "nr", "num",
                                                            "number", "code", "index", "nummer", "s"};

/// Words that leave a heading's meaning as it is.
constexpr std::string_view kFillers =
    "expected|manufacturing|mfg|input|planned|plan|estimated|est|standard|std|required|req|requested|scheduled|sched|"
    "target|total|needed|"
    "assigned|eligible|allowed|customer|production|prod|routing|job|jobs|order|task|op|opr|oper|operation|of|the|in|"
    "for|list|matrix|data|array|pj|dj|wj|rj|pij|p|d|w|r|j|i|ij|geplante|geplanter|soll|prévue|prévu|estimado|estimada|"
    "previsto|prevista|n°|nº";

Heading keyAndUnit(std::string text) {
  Heading heading;
  if (const std::size_t open = text.find_first_of("(["); open != std::string::npos && open > 0) {
    const auto inside = [&](std::size_t at) {
      return trimmed(std::string_view(text).substr(at + 1, text.find_first_of(")]", at) - at - 1));
    };
    const std::string_view last = inside(text.find_last_of("(["));
    heading.unit = timeUnitNamed(last) ? last : inside(open);
    if (heading.unit.starts_with("in ")) heading.unit.erase(0, 3);
    if (heading.unit.ends_with('.')) heading.unit.pop_back();
    text.resize(open);
  } else if (const std::size_t gap = text.find_last_of(" _/,"); gap != std::string::npos && gap > 0) {
    if (timeUnitNamed(text.substr(gap + 1)) || isOneOf(text.substr(gap + 1), "km|mm:ss")) {
      heading.unit = text.substr(gap + 1);
      text.resize(gap);
      if (text.ends_with(" in") || text.ends_with("_in")) text.resize(gap - 3);
    }
  }
  if (heading.unit.empty() && text.size() > 2 && text != "std" && timeUnitNamed(text)) heading.unit = text;
  std::erase_if(text, [](char byte) { return std::string_view(" _-.,:#*?/${}").find(byte) != std::string_view::npos; });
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

const std::unordered_multimap<std::string_view, Meaning>& headingStems() {
  static const auto kStems = [] {
    std::unordered_multimap<std::string_view, Meaning> stems;
    for (int role = 0; role < kRoleCount; ++role) {
      int rank = 0;
      for (auto [list, step] : {std::pair(kRoleWords.at(role).clear, 0), {kRoleWords.at(role).loose, kLooseRank}}) {
        for (std::size_t end = 0; end != std::string_view::npos && !list.empty(); list.remove_prefix(end + 1)) {
          end = list.find('|');
          stems.emplace(list.substr(0, end), Meaning{static_cast<Role>(role), rank += step});
        }
      }
    }
    return stems;
  }();
  return kStems;
}

bool takesEnding(Role role, std::string_view stem, std::string_view ending) {
  if (ending == "s") return stem.size() > 2 && role <= Role::kWeight && role != Role::kStep;
  // The name of an operation is no step, nor is the number of a setup its time.
  if (ending == "name" && role == Role::kStep) return false;
  return ending.empty() || (stem.size() > 1 && (role < Role::kSetup || role == Role::kFamily));
}

std::vector<Meaning> meaningsOfKey(std::string_view key, int rank = 0) {
  std::vector<Meaning> meanings;
  for (const std::string_view ending : kEndings) {
    if (key.ends_with(ending)) {
      const std::string_view stem = key.substr(0, key.size() - ending.size());
      for (auto [one, last] = headingStems().equal_range(stem); one != last; ++one) {
        if (takesEnding(one->second.role, stem, ending))
          meanings.push_back({one->second.role, one->second.rank + rank});
      }
    }
    ++rank;
  }
  return meanings;
}

bool means(const std::vector<Meaning>& meanings, Role role) {
  return std::any_of(meanings.begin(), meanings.end(), [&](Meaning one) { return one.role == role; });
}

/// "Expected time required" is a time, and "Customer due date" a due date.
std::vector<Meaning> meaningsWithoutFillers(std::string_view cell) {
  constexpr int kRank = 1000;
  std::vector<std::string> words = wordsOfHeading(cell.substr(0, cell.find_first_of("([", 1)));
  if (words.size() < 2 || words.front() == "note") return {};
  std::replace(words.begin(), words.end(), std::string("dt"), std::string("date"));
  const auto keyOf = [&] {
    std::string key;
    for (const std::string& word : words) key += word + " ";
    return keyAndUnit(std::string(trimmed(key))).key;
  };
  const auto isFiller = [](const std::string& word) { return isOneOf(word, kFillers); };
  auto meanings = meaningsOfKey(keyOf(), kRank);
  while (meanings.empty() && words.size() > 1) {
    const auto filler = std::find_if(words.begin(), words.end(), isFiller);
    if (filler == words.end()) break;
    words.erase(filler);
    // What is left of "Plan D" says nothing.
    if (keyOf().size() > 2 || hasWord(keyOf(), "op|pj|dj|wj|rj")) meanings = meaningsOfKey(keyOf(), kRank);
  }
  if (meanings.empty() && hasWord(cell, "due|deadline") && !hasWord(cell, "past|over|to|balance|amount|qty|quantity"))
    meanings.push_back({Role::kDue, 2 * kRank});
  if (meanings.empty() && hasWord(cell, "requested|required|target|promised|wanted|latest") &&
      hasWord(cell, "completion|finish|end|ship|delivery"))
    meanings.push_back({Role::kDue, 2 * kRank});
  if (meanings.empty() && hasWord(cell, "processing") && hasWord(cell, "time|times") &&
      !hasWord(cell, "remaining|actual|unit"))
    meanings.push_back({Role::kDuration, 2 * kRank});
  return meanings;
}

}  // namespace

std::string_view nameOf(Role role) { return kRoleWords.at(static_cast<std::size_t>(role)).name; }

std::vector<Role> rolesOf(TableKind kind) {
  std::vector<Role> roles;
  for (int index = 0; index < kRoleCount; ++index) {
    const RoleWords& words = kRoleWords.at(index);
    if (kind == TableKind::kOperations ? words.inOperations : words.inTimetable)
      roles.push_back(static_cast<Role>(index));
  }
  return roles;
}

Heading splitHeading(std::string_view cell) {
  std::string text = folded(cell.substr(0, kLongestHeading));
  if (const auto rest = withoutPerPiece(text)) {
    const auto [key, unit] = keyAndUnit(*rest);
    if (timeUnitNamed(key)) return {"timeperpiece", key};
    if (means(meaningsOfKey(key), Role::kDuration) || (key.ends_with("rate") && timeUnitNamed(unit)))
      return {"timeperpiece", unit};
  }
  Heading heading = keyAndUnit(std::move(text));
  if (!heading.unit.empty()) return heading;
  // "EstProdHours".
  const auto words = wordsOfHeading(cell);
  if (words.size() > 1 && words.back().size() > 2 && timeUnitNamed(words.back())) heading.unit = words.back();
  return heading;
}

std::vector<std::string> wordsOfHeading(std::string_view cell) {
  const auto isCapital = [](char byte) { return byte >= 'A' && byte <= 'Z'; };
  const auto isSmall = [](char byte) { return byte >= 'a' && byte <= 'z'; };
  const auto isGap = [](char byte) {
    return std::string_view(" _-.,:#*?/()[]{}$").find(byte) != std::string_view::npos;
  };
  cell = cell.substr(0, kLongestHeading);
  std::vector<std::string> words;
  for (std::size_t start = 0, at = 0; at <= cell.size(); ++at) {
    const bool ends = at == cell.size() || isGap(cell[at]);
    const bool startsAnother =
        !ends && at > start &&
        (isDigit(cell[at]) != isDigit(cell[at - 1]) || (isCapital(cell[at]) && isSmall(cell[at - 1])));
    if (!ends && !startsAnother) continue;
    if (std::string word = folded(cell.substr(start, at - start)); !word.empty()) words.push_back(std::move(word));
    start = ends ? at + 1 : at;
  }
  return words;
}

bool hasWord(std::string_view cell, std::string_view list) {
  const auto words = wordsOfHeading(cell);
  return std::any_of(words.begin(), words.end(), [&](const std::string& word) { return isOneOf(word, list); });
}

std::vector<Meaning> meaningsOf(std::string_view cell) {
  if (cell.empty() || isDigit(cell.back())) return {};
  const Heading heading = splitHeading(cell);
  auto meanings = meaningsOfKey(heading.key);
  if (meanings.empty()) meanings = meaningsWithoutFillers(cell);
  if (isOneOf(heading.unit, "kg|g|t|lb|lbs|oz|ton|tons|tonnes|kgs"))
    std::erase_if(meanings, [](Meaning one) { return one.role == Role::kWeight; });
  return meanings;
}

bool isHeadingOf(Role role, std::string_view cell) { return means(meaningsOf(cell), role); }

bool isProductHeading(std::string_view cell) {
  return hasWord(cell,
                 "part|partno|partnum|partnumber|product|item|article|artikel|artikelnummer|produkt|producto|produit|"
                 "produto|prodotto|pièce|pieza|teil|material|sku");
}

bool isTotalLabel(std::string_view cell) {
  constexpr std::string_view kTotals =
      "total|totals|subtotal|sum|summe|zwischensumme|gesamt|gesamtsumme|gesamtergebnis|ergebnis|average|avg|mean|"
      "mittelwert|totale|totaux|suma|итого|合计|合計|σ";
  constexpr std::size_t kLongestLabel = 30;
  if (cell.size() > kLongestLabel || cell.empty() || isDigit(cell.back())) return false;
  const auto words = wordsOfHeading(cell);
  const auto isTotal = [&](const std::string& word) { return isOneOf(word, kTotals); };
  return std::any_of(words.begin(), words.end(), isTotal) &&
         std::all_of(words.begin(), words.end(), [&](const std::string& word) {
           return isTotal(word) || timeUnitNamed(word) ||
                  isOneOf(word, "grand|sub|sous|of|all|time|times|duration|processing|work|load|job|order|général");
         });
}

}  // namespace duetime
