#include "targets.hpp"

#include <stdexcept>

#include "algorithms/trains/network_run.hpp"
#include "io/benchmark/benchmark_reader.hpp"
#include "io/code/code_reader.hpp"
#include "io/displib/files.hpp"
#include "io/displib/solution.hpp"
#include "io/gtfs/feed_lines.hpp"
#include "io/json/any_json.hpp"
#include "io/json/json_writer.hpp"
#include "io/link/packed.hpp"
#include "io/read.hpp"
#include "io/table/operations_writer.hpp"
#include "io/text/words.hpp"
#include "io/timetable/timetable_writer.hpp"
#include "io/typed/typed_form.hpp"
#include "railway/layout.hpp"

namespace duetime::test {
namespace {

/// Form feeds part the sheets, and each starts with its name on a line.
std::vector<Part> sheetsIn(std::string_view bytes) {
  if (bytes.find('\f') == std::string_view::npos) return {{"", std::string(bytes)}};
  std::vector<Part> parts;
  while (!bytes.empty()) {
    std::string_view sheet = bytes.substr(0, bytes.find('\f'));
    bytes.remove_prefix(std::min(bytes.size(), sheet.size() + 1));
    const std::string name(takeLine(sheet));
    parts.push_back({name, std::string(sheet)});
  }
  return parts;
}

Instance parseLink(std::string_view bytes) {
  const Unpacked unpacked = readPacked(bytes);
  Instance instance = applyChanges(Instance(unpacked.draft), unpacked.changes).instance;
  if (unpacked.hasSchedule()) unpacked.solutionOf(instance);
  return instance;
}

/// All its routes, on a day of the first.
Instance parseFeed(std::string_view bytes) {
  const gtfs::Feed listed = readFeed(bytes, {}, bytes.size());
  gtfs::Selection selection;
  for (const gtfs::Route& route : listed.routes) {
    const auto season = gtfs::seasonOf(listed, route.tripCounts, 0);
    if (season && !selection.day) selection.day = season->usualDay;
    selection.routes.push_back(route.id);
  }
  if (!selection.day) throw InputError("no route runs");
  const auto lines = gtfs::linesOf(readFeed(bytes, selection, 1 + bytes.size() % 50), *selection.day);
  return Instance(lines[bytes.size() % lines.size()].reading.draft);
}

Instance parseWith(std::string_view parser, std::string_view bytes) {
  if (parser == "gtfs") return parseFeed(bytes);
  if (parser == "link" || parser == "link-shop") return parseLink(bytes);
  // Half of the inputs get an answer to every question.
  ReadOptions options;
  if (bytes.size() % 2 == 0) options = {.dateOrder = DateOrder::kDayFirst, .unit = 60'000, .start = "2026-01-01"};
  const Reading reading = parser.starts_with("json") ? readAnyJson(bytes, options)
                          : parser == "benchmark"    ? readBenchmark(WordRows(bytes), options)
                          : parser == "code"         ? readCode(bytes)
                          : parser == "typed"        ? readTypedForm(bytes, options)
                                                     : readParts(sheetsIn(bytes), options);
  Instance instance(reading.draft);
  if (reading.saved) reading.saved->solutionOf(instance);
  return instance;
}

/// Whatever hours and setups were accepted, timing must end and must not overflow.
void checkTiming(const Instance& instance) {
  std::vector<OpId> order(instance.begun().begin(), instance.begun().end());
  for (OpId op = 0; op < instance.opCount(); ++op) {
    if (!instance.hasBegun(op)) order.push_back(op);
  }
  scheduleInOrder(instance, order);
}

void checkWriters(const Instance& instance) {
  const std::string json = writeInstanceJson(instance);
  try {
    if (writeInstanceJson(Instance(readPacked(writePacked(instance), writePackedExtras(instance)).draft)) != json) {
      throw std::logic_error("a link changed the instance: " + json);
    }
    if (writeInstanceJson(Instance(readAnyJson(json, {}).draft)) != json) {
      throw std::logic_error("JSON changed the instance: " + json);
    }
  } catch (const InputError& error) {
    throw std::logic_error(std::string("the instance's own link or JSON was refused: ") + error.what());
  }
  writeCsv(writeOperationsTable(instance, {}));
  writeShopWorkbook(instance);
  if (const auto railway = railwayOf(instance)) {
    stationPositions(instance, *railway);
    writeListedTimetable(instance, {});
    writePrintedTimetable(instance, {});
  }
}

/// A problem, perhaps with a solution. Whatever the search then finds must keep the rules, and be read back as it is.
bool parseDisplib(std::string_view bytes) {
  const std::vector<Part> parts = sheetsIn(bytes);
  const auto opened = displib::openFiles(parts, {});
  if (!opened) return false;
  NetworkRun run(opened->problem.network, algorithmNamed("exact"), bytes.size(), 0, {.iterations = 100});
  if (!opened->events.empty()) run.offer(opened->events);
  while (run.advance(1) == Pacer::Status::kRunning) continue;
  const Events& best = run.search().best();
  try {
    if (!best.empty() &&
        displib::readSolution(opened->problem, displib::writeSolution(opened->problem, best)).events != best)
      throw std::logic_error("writing changed the plan");
  } catch (const InputError& error) {
    throw std::logic_error(std::string("the search's own plan was refused: ") + error.what());
  }
  return true;
}

}  // namespace

gtfs::Feed readFeed(std::string_view bytes, const gtfs::Selection& selection, std::size_t pieceSize) {
  const std::vector<Part> parts = sheetsIn(bytes);
  std::vector<std::string> names;
  names.reserve(parts.size());
  for (const Part& part : parts) names.push_back(part.name);
  gtfs::FeedReader reader(names, selection);
  for (const std::string& table : reader.tables()) {
    const std::string_view text = parts[std::find(names.begin(), names.end(), table) - names.begin()].text;
    for (std::size_t at = 0; at < text.size(); at += pieceSize) reader.push(text.substr(at, pieceSize), false);
    reader.push({}, true);
  }
  return reader.feed();
}

bool fuzzParser(std::string_view parser, std::string_view bytes) {
  constexpr int kMostToWrite = 2000;
  try {
    if (parser.starts_with("displib")) return parseDisplib(bytes);
    const Instance instance = parseWith(parser, bytes);
    if (instance.opCount() + instance.machineCount() > kMostToWrite) return true;
    checkTiming(instance);
    checkWriters(instance);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace duetime::test
