#include <map>
#include <sstream>

#include "fuzz/targets.hpp"
#include "io/gtfs/feed_lines.hpp"
#include "io/text/calendar.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"
#include "what_if/changes.hpp"

namespace duetime::test {
namespace {

const std::string kCallsHeader = "trip_id,stop_sequence,stop_id,arrival_time,departure_time\n";

/// Route R on the weekdays of March 2026, with stations A to H, which have no positions.
struct SampleFeed {
  /// A trip is "A 6:00 B 6:10/6:12 C - D 6:30".
  explicit SampleFeed(const std::vector<std::string>& trips) {
    for (std::size_t trip = 1; trip <= trips.size(); ++trip) {
      tables["trips"] += "R,week," + std::to_string(trip) + "\n";
      std::istringstream words(trips[trip - 1]);
      int sequence = 7;
      for (std::string stop, times; words >> stop >> times;) {
        if (times == "-") times.clear();
        std::ostringstream row;
        row << trip << ',' << ++sequence << ',' << stop << ',' << times.substr(0, times.find('/')) << ','
            << times.substr(times.find('/') + 1) << '\n';
        tables["stop_times"] += row.str();
      }
    }
  }

  std::vector<gtfs::FeedLine> lines(std::string_view date = "2026-03-04", std::size_t pieceSize = 1000) const {
    std::string bytes;
    for (const auto& [name, text] : tables) bytes.append(name).append("\n").append(text).append("\f");
    const auto day = gtfs::dayIn(date);
    return gtfs::linesOf(readFeed(bytes, {{"R"}, day}, pieceSize), day.value_or(0));
  }
  Draft draft() const { return lines()[0].reading.draft; }

  /// "A0 B2=C0": each station with its tracks, and "=" for a double track.
  std::string tracks() const {
    const Railway railway = *draft().railway;
    std::string text;
    for (StationId at = 0; at < railway.stationCount(); ++at) {
      if (at > 0) text += railway.sections[at - 1].isDouble() ? "=" : " ";
      text += railway.stations[at].name + std::to_string(railway.stations[at].tracks);
    }
    return text;
  }

  /// "ABC/2": the stations and the number of trains of each.
  std::string corridors() const {
    std::string text;
    for (const auto& line : lines()) {
      if (!text.empty()) text += " ";
      for (const auto& station : line.reading.draft.railway->stations) text += station.name;
      text += "/" + std::to_string(line.reading.draft.jobs.size());
    }
    return text;
  }

  std::map<std::string, std::string> tables{
      {"routes", "route_id,route_short_name\nR,Valley\n"},
      {"trips", "route_id,service_id,trip_id\n"},
      {"calendar",
       "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
       "week,1,1,1,1,1,0,0,20260301,20260331\n"},
      {"stops", "stop_id\nA\nB\nC\nD\nE\nF\nG\nH\n"},
      {"stop_times", kCallsHeader}};
};

}  // namespace

TEST_CASE("A feed's day follows both calendars, and a day without trips names one with") {
  SampleFeed feed({"A 6:00 B 6:10"});
  feed.tables["calendar_dates"] = "service_id,date,exception_type\nweek,20260305,2\nweek,20260405,1\n";
  for (const char* date : {"2026-03-02", "2026-03-06", "2026-03-31", "20260405"}) CHECK(feed.lines(date).size() == 1);
  checkHas(refusal([&] { feed.lines("2026-03-05"); }), "runs from 2026-03-02 to 2026-04-05, so try 2026-03-06");
  checkHas(refusal([&] { feed.lines("2026-03-07"); }), "try 2026-03-09");
  checkHas(refusal([&] { feed.lines("2027-01-01"); }), "try 2026-04-05");
  checkHas(refusal([&] { feed.lines(""); }), "choose a date, such as 2026-03-02");
  feed.tables.erase("calendar");
  CHECK(feed.lines("2026-04-05")[0].reading.draft.name == "A – B, 2026-04-05");
  checkHas(refusal([&] { feed.lines(); }), "no trips on 2026-03-04");
}

TEST_CASE("A feed reads alike in pieces of any size, with quotes, marks and any line ends") {
  SampleFeed feed({});
  feed.tables["trips"] += "R,week,\"t,1\"\n\n,,\nother,week,2";
  feed.tables["stops"] =
      "\xEF\xBB\xBF\"stop_name\", Stop_ID ,parent_station\r\nBirch,B, \r\n\"Alder, \"\"Old\"\"\r\nTown\",A,\r\n"
      "Birch 1,B1,B\r\nBirch 2,B2,B\r\nC\xE8"
      "dre,C";
  feed.tables["stop_times"] =
      "trip_id;stop_sequence;stop_id;arrival_time;departure_time\r\"t,1\";10;C;24:20:00;\r2;x;y;z;z\r"
      "t,1;2;B1;23:59:00;00:01:00\rt,1;3;B2;;24:02:30\rt,1;1;A;;23:50:00\r";
  const auto [name, reading, calls] = feed.lines("2026-03-04", GENERATE(1, 2, 3, 7, 1000))[0];
  const auto& stations = reading.draft.railway->stations;
  CHECK(name == "Alder, \"Old\"  Town – Cèdre");
  CHECK(stations.size() == 3);
  CHECK(stations[1].name == "Birch");
  CHECK(calls == 3);
  CHECK(reading.draft.jobs[0].route[1].dwell == 210 * kTimeUnit);
  CHECK(formatClock(*reading.draft.jobs[0].due) == "24:20");
  checkHas(reading.notices.back(), "Latin-1");
}

TEST_CASE("A feed's frequencies are spelled out, and its blank times follow the distances") {
  SampleFeed feed({"A 0:00 B - C 0:30"});
  feed.tables["stops"] = "stop_id,stop_lat,stop_lon\nA,50,8\nB,\"50,09\",8\nC,50.27,8\n";
  feed.tables["frequencies"] = "trip_id,start_time,end_time,headway_secs\n1,23:00:00,25:00:00,3600\n";
  const Draft draft = feed.draft();
  REQUIRE(draft.jobs.size() == 2);
  CHECK(draft.jobs[1].name == "1 24:00");
  CHECK(formatClock(draft.jobs[1].route[1].release) == "24:10");
  CHECK(draft.railway->stations[2].metres == 30'000);
}

TEST_CASE("A feed's stops of one name are one station only if they are near") {
  SampleFeed feed({"A 6:00 B 6:10 C 6:20", "C 7:00 D 7:10 A 7:20"});
  feed.tables["stops"] = "stop_id,stop_name,stop_lat,stop_lon\nA,X,50,8\nB,Y,50.1,8\nD,Y,50.1,8.001\nC,X,50.2,8\n";
  CHECK(feed.corridors() == "XYX (2)/2");
}

TEST_CASE("A feed's faults are named with their place, and a faulty trip is left out") {
  const auto with = [](const std::string& table, const std::string& rows) {
    SampleFeed feed({"A 6:00 B 6:10"});
    feed.tables[table] += rows;
    return feed.lines();
  };
  checkHas(refusal([&] { with("stop_times", "1,20,C,soon,"); }), "\"stop_times.txt\", line 4: arrival_time must be");
  checkHas(refusal([&] { with("stop_times", "1,20,Z,6:20,"); }), "line 4: stop \"Z\" is not in stops.txt");
  checkHas(refusal([&] { with("stop_times", "1,20,\"C,6:20,\n"); }), "line 4: a quotation mark is never closed");
  checkHas(refusal([&] { with("stop_times", "1,9,C,6:20,"); }), "repeats a stop_sequence on line 4");
  checkHas(refusal([&] { with("trips", "R,week,1"); }), "trip \"1\" twice");
  checkHas(refusal([&] { with("calendar_dates", "service_id,date\n"); }), "\"exception_type\" is missing");
  checkHas(refusal([&] { with("calendar", "week,1,1,1,1,1,1,1,20260230,20260331"); }), "start_date must be a date");
  checkHas(with("trips", "R,Week,2")[0].reading.notices.back(), "1 trip to which the calendars give no day");
  const Reading reading = SampleFeed({"A 6:00 B 6:10", "A 7:00 B 6:50"}).lines()[0].reading;
  CHECK(reading.draft.jobs.size() == 1);
  checkHas(reading.notices.back(), "trip \"2\" runs backwards in time on line 5");
}

TEST_CASE("A feed's routes form corridors where they branch") {
  CHECK(SampleFeed({"A 6:00 B 6:10 C 6:20", "D 7:00 C 7:10", "A 8:00 D 8:20"}).corridors() == "ABCD/3");
  CHECK(SampleFeed({"A 6:00 B 6:10 C 6:20 D 6:30", "A 7:00 B 7:10 E 7:20", "C 8:00 D 8:10"}).corridors() ==
        "ABCD/3 ABE/2");
  CHECK(SampleFeed({"A 6:00 B 6:10", "C 7:00 D 7:10"}).corridors() == "AB/1 CD/1");
  CHECK(SampleFeed({"A 6:00 B 6:10 C 6:20 B 6:30 A 6:40"}).draft().jobs[0].route.size() == 4);
  CHECK(SampleFeed({"A 6:00 B 6:10 C 6:20 A 6:30"}).draft().jobs[0].route.size() == 2);

  SampleFeed halts({"A 6:00 C 6:20 D 6:30", "D 7:00 B 7:20 A 7:30"});
  CHECK(halts.lines()[1].name == "D – A via B");
  halts.tables["stops"] = "stop_id,stop_lat,stop_lon\nA,50,8\nB,50.1,8.01\nC,50.2,8\nD,50.3,8\n";
  CHECK(halts.corridors() == "ABCD/2");
  halts.tables["stops"] = "stop_id,stop_lat,stop_lon\nA,50,8\nB,50.1,8.2\nC,50.2,7.8\nD,50.3,8\n";
  CHECK(halts.corridors() == "ACD/1 DBA/1");
}

TEST_CASE("A feed gets the least tracks on which it runs") {
  const std::string first = "A 6:00 B 6:10/6:12 C 6:22";
  const auto beside = [&](const std::string& other) { return SampleFeed({first, other}).tracks(); };
  CHECK(beside("C 7:00 B 7:10 A 7:20") == "A0 B1 C0");
  CHECK(beside("C 6:01 B 6:11 A 6:21") == "A0 B2 C0");
  // One may take the track that another leaves, but two cannot swap places.
  CHECK(beside("A 6:10 B 6:12/6:30 C 6:40") == "A0 B1 C0");
  CHECK(beside("C 6:02 B 6:12/6:30 A 6:40") == "A0 B2 C0");
  CHECK(beside("C 6:15 B 6:25 A 6:35") == "A0 B1=C0");
  CHECK(beside("B 6:11 A 6:21") == "A0 B2 C0");
  CHECK(beside("A 6:02 B 6:05 C 6:08") == "A0 B1 C0");
  CHECK(SampleFeed({"A 6:00 B 6:10 C 6:20", "C 6:00 B 6:10 A 6:20"}).tracks() == "A0 B2 C0");
  CHECK(SampleFeed({"A 6:00 B 6:10 C 6:20", "C 6:00 B 6:10"}).tracks() == "A0 B1 C0");
}

TEST_CASE("A feed's double track can be made single, and double again") {
  const Instance base(SampleFeed({"A 6:00 B 6:10 C 6:20", "C 6:01 B 6:05 A 6:15"}).draft());
  REQUIRE(base.machineCount() == 3);
  const std::vector<Change> single{{Change::Kind::kSingle, 0}};
  const Variant variant = applyChanges(base, single);
  CHECK(variant.baseMachines == std::vector{0, 2});
  CHECK(variant.instance.machine(0).name == "A–B");
  CHECK(variant.instance.op(3).machine == 0);
  CHECK(variant.instance.op(2).machine == 1);
  CHECK(applyChanges(base, std::vector<Change>{single[0], {Change::Kind::kDouble, 0}}).instance.railway() ==
        base.railway());
}

}  // namespace duetime::test
