// GTFS feeds, which arrive in pieces. A worker reads one at a time.

#include "export.hpp"
#include "io/gtfs/feed_lines.hpp"
#include "io/gtfs/feed_reader.hpp"
#include "io/text/calendar.hpp"

namespace duetime::js {
namespace {

std::optional<gtfs::FeedReader> feedReader;

int feedDayOf(const std::string& date) {
  if (const auto day = gtfs::dayIn(date)) return *day;
  throw InputError("the date must be a day such as 2026-03-04, not " + quote(date));
}

val startFeed(const val& request) {
  gtfs::Selection selection{.routes = emscripten::vecFromJSArray<std::string>(request["routes"]),
                            .today = feedDayOf(request["today"].as<std::string>())};
  if (const auto date = text(request["date"])) selection.day = feedDayOf(*date);
  feedReader.emplace(emscripten::vecFromJSArray<std::string>(request["tables"]), std::move(selection));
  return stringArray(feedReader->tables());
}

val pushFeed(const val& request) {
  feedReader->push(fromByteArray(request["piece"]), request["isLast"].isTrue());
  return val::null();
}

val feedRoutes(const val& /*request*/) {
  const gtfs::FeedReader reader = *std::exchange(feedReader, std::nullopt);
  val routes = val::array();
  for (const gtfs::Route& route : reader.feed().routes) {
    const auto season = gtfs::seasonOf(reader.feed(), route.tripCounts, reader.selection().today);
    if (!season) continue;
    val item = val::object();
    item.set("id", route.id);
    item.set("name", route.name);
    item.set("description", route.description);
    item.set("agency", route.agency);
    item.set("mode", route.mode);
    item.set("firstDate", formatDate(season->firstDay));
    item.set("lastDate", formatDate(season->lastDay));
    item.set("usualDate", formatDate(season->usualDay));
    routes.call<void>("push", item);
  }
  if (routes["length"].as<int>() == 0) throw InputError("no route of this GTFS feed has a trip on any day");
  return routes;
}

val feedCorridors(const val& request) {
  const gtfs::FeedReader reader = *std::exchange(feedReader, std::nullopt);
  const auto lines = gtfs::linesOf(reader.feed(), *reader.selection().day);
  std::vector<std::string> names;
  val result = val::object();
  result.set("corridors", arrayOf(lines, [&](const gtfs::FeedLine& line) {
               val item = val::object();
               item.set("name", names.emplace_back(line.name));
               item.set("instance", fromInstance(Instance(line.reading.draft)));
               item.set("format", line.reading.format);
               item.set("notices", stringArray(line.reading.notices));
               item.set("calls", line.callCount);
               return item;
             }));
  result.set("chosen", chooseInstance(names, {.choice = text(request["choice"])}));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(feeds) {
  expose<startFeed>("startFeed");
  expose<pushFeed>("pushFeed");
  expose<feedRoutes>("feedRoutes");
  expose<feedCorridors>("feedCorridors");
}

}  // namespace duetime::js
