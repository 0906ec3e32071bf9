#include "generate/timetable_generator.hpp"
#include "io/json/json_writer.hpp"
#include "io/read.hpp"
#include "io/text/calendar.hpp"
#include "io/timetable/timetable_writer.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

const std::string kListed = "train,station,arrival,departure\n";

/// Each train as "name: from departure-arrival to ...", with its dwell in seconds before a departure.
std::string journeys(const std::string& text, const ReadOptions& options = {}) {
  const Draft draft = readInstance(text, options).draft;
  std::string result;
  for (std::size_t job = 0; job < draft.jobs.size(); ++job) {
    StationId at = draft.railway->origins[job];
    result += (job > 0 ? "; " : "") + draft.jobs[job].name + ": " + draft.railway->stations[at].name;
    for (const auto& op : draft.jobs[job].route) {
      at = draft.railway->across(at, op.machine);
      result += (op.dwell > 0 ? " +" + formatFixed(op.dwell, 3) + " " : " ") + formatClock(op.release) + "-" +
                formatClock(op.release + op.duration) + " " + draft.railway->stations[at].name;
    }
  }
  return result;
}

std::string stationsOf(const std::string& text) {
  std::string result;
  for (const Reading reading = readInstance(text); const auto& station : reading.draft.railway->stations)
    result += station.name;
  return result;
}

/// A listed timetable of trains that call at these one-letter stations, a minute apart.
std::string calling(std::initializer_list<std::string_view> trains) {
  std::string text = kListed;
  int number = 0;
  for (const std::string_view stations : trains) {
    Milli time = ++number * kHourLength;
    for (const char station : stations) {
      text += "T" + std::to_string(number) + "," + station + ",," + formatClock(time += kMinuteLength) + "\n";
    }
  }
  return text;
}

}  // namespace

TEST_CASE("A timetable becomes the instance that the docs describe") {
  const Reading reading = readInstance(
      "train,station,km,arrival,departure,min stop,weight\n"
      "R1,Alder,0,05:50,06:00,,2\nR1,Birch,11,06:12,06:15,0.5,\nR1,Cedar,19,06:22,06:40,,\n");
  const Instance instance(reading.draft);
  CHECK(reading.isTimetable);
  CHECK(instance.machine(0).name == "Alder–Birch");
  CHECK(instance.job(0).release == 21'600);
  CHECK(instance.job(0).due == 22'920);
  CHECK(instance.job(0).weight == 2);
  CHECK(instance.op(0).dwell == 0);
  CHECK(instance.op(1).dwell == 30);
  CHECK(instance.op(1).release == 22'500);
  CHECK(instance.op(1).duration == 420);
}

TEST_CASE("Times are taken as people write them") {
  const auto run = [](const std::string& from, const std::string& to) {
    return journeys("train;station;arrival;departure\nT;A;;" + from + "\nT;B;" + to + ";\n").substr(5);
  };
  CHECK(run("6:05", "06:07:30") == "06:05-06:07:30 B");
  CHECK(run("6.05", "6.5") == "06:05-06:50 B");
  CHECK(run("6,05", "7") == "06:05-07:00 B");
  CHECK(run("0605", "710") == "06:05-07:10 B");
  CHECK(run("2355", "5") == "23:55-24:05 B");
  CHECK(run("12:05 AM", "6:05 pm") == "00:05-18:05 B");
  CHECK(run("11 a.m.", "12:30:15 PM") == "11:00-12:30:15 B");
  CHECK(run("6h05", "06:10½") == "06:05-06:10:30 B");
  CHECK(run("23:50", "25:10") == "23:50-25:10 B");
  CHECK(run("23:50", "01:10") == "23:50-25:10 B");
  CHECK(run("24:10", "00:30") == "24:10-24:30 B");
  CHECK(run("0.253472222", "0.5") == "06:05-12:00 B");
  CHECK(run("2026-12-31 23:50", "2027-01-01T00:10:00") == "23:50-24:10 B");
  CHECK(run("2026-03-29T01:50+01:00", "2026-03-29T03:10+02:00") == "01:50-02:10 B");
  CHECK(run("03/04/2026 11:50 PM", "04/04/2026 12:10 AM") == "23:50-24:10 B");
  CHECK(run("03/04/2026 23:50", "03/05/2026 00:10") == "23:50-24:10 B");
  CHECK(run("Feb 28, 2024 23:50", "29.02.2024 00:10") == "23:50-24:10 B");
}

TEST_CASE("Every day's date is written and read back") {
  for (int day = -30'000; day < 60'000; day += 37) REQUIRE(parseDate(formatDate(day))->dayFirst == day);
  CHECK(formatDate(20'516) == "2026-03-04");
  CHECK_FALSE(parseDate("2026-02-29"));
}

TEST_CASE("A first departure is on the first day unless it is dated") {
  CHECK(journeys(kListed + "T,A,,23:00\nT,B,23:30,\nU,A,23:58,00:10\nU,B,00:30,\n") ==
        "T: A 23:00-23:30 B; U: A 00:10-00:30 B");
  CHECK(journeys("train,date,station,time\nT,2026-03-04,A,23:00\nT,,B,23:30\nU,2026-03-05,A,00:10\nU,,B,00:30\n") ==
        "T: A 23:00-23:30 B; U: A 24:10-24:30 B");
}

TEST_CASE("Passing times are interpolated by kilometres, or else by the other trains, with a notice") {
  for (const std::string row : {"", "X,B,10,,\n", "X,B,10,|,|\n"}) {
    const std::string text =
        "train,station,km,arrival,departure\nR,A,0,,5:00\nR,B,10,5:10,5:10\nR,C,40,5:20,\nX,A,0,,6:00\n" + row +
        "X,C,40,6:20,\n";
    CHECK(journeys(text).ends_with("X: A 06:00-06:05 B 06:05-06:20 C"));
    CHECK(readInstance(text).notices.back() == "1 passing time was interpolated: train \"X\" at \"B\", 06:05.");
  }
  CHECK(journeys(kListed + "R,A,,5:00\nR,B,5:30,5:31\nR,C,5:41,\nX,C,,6:00\nX,A,6:20,\n")
            .ends_with("X: C 06:00-06:05 B 06:05-06:20 A"));
}

TEST_CASE("The order of the stations is worked out from the trains") {
  CHECK(stationsOf(calling({"AE", "DCB", "EDC", "CBA"})) == "ABCDE");
  CHECK(stationsOf(calling({"ACE", "EDC", "ABC"})) == "ABCDE");
  CHECK(stationsOf(calling({"CDE", "CBA"})) == "ABCDE");
  CHECK(stationsOf(calling({"ABCBA"})) == "ABC");
  CHECK(journeys(calling({"ABA"})) == "T1: A 01:01-01:02 B 01:02-01:03 A");
}

TEST_CASE("What is not one line, or runs backwards, is refused with the train and the station") {
  const auto names = [](const std::string& text, const std::string& part) { checkHas(refusalOf(text), part); };
  names(calling({"ABC", "ABD"}), "not one line: train \"T");
  names(calling({"ABC", "ACB"}), "not one line: train \"T2\" at \"B\"");
  names(calling({"ABCA"}), "not one line: train \"T1\"");
  names(calling({"AB", "CD"}), "not one line: train \"T2\" at \"C\"");
  names(calling({"AB", "C"}), "train \"T2\" at \"C\" has times at no other station");
  names(kListed + "R,A,,6:00\nR,B,5:50,\n", "Line 3: train \"R\" at \"B\" runs backwards in time");
  names(kListed + "R,A,,18:00\nR,B,6:00,\n", "runs backwards in time");
  names(kListed + "R,A,,6:00\nR,B,6:10,6:09\nR,C,6:20,\n", "Line 3: train \"R\" at \"B\" runs backwards");
  names(kListed + "R,A,,6:00\nR,B,6:75,\n", "train \"R\" at \"B\" has the time \"6:75\"");
  names("station,R\nA,6:00\nB,6:10\nC,6:05\nD,6:30\n", "Line 4: train \"R\" at \"C\" runs backwards");
}

TEST_CASE("Printed timetables are read in all their layouts") {
  const std::string expected = "R: A 06:00-06:10 B +60 06:11-06:20 C; U: C 23:50-23:59 B +120 24:01-24:15 A";
  for (const char* text : {
           "station,,R,U\nA,arr,,00:15\nA,dep,06:00,\nB,arr,06:10,23:59\nB,dep,06:11,00:01\nC,arr,06:20,\nC,dep,,23:"
           "50\n",
           "Winter 2026\n\n,,R,U\nA,dep,06:00,00:15\nB,arr,06:10,00:01\n,dep,06:11,23:59\nC,arr,06:20,23:50\nNo "
           "bicycles\n",
           "Station\tR\tU\nA\t6:00\t0:15\nB\t6:10\t0:01\nB\t6:11\t23:59\nC\t6:20\t23:50\n",
           "Train;R;U\nA dep;6:00;0:15\nB (arr);6:10;23:59\nB (dep);6:11;0:01\nC arr;6:20;23:50\n",
           "station,R,U\nA,6:00,0:15\nB,6:10/6:11,23:59/0:01\nC,6:20,23:50\n",
           "station,R\nA,0600\nB,0610\nB,0611\nC,0620\n\nstation,U\nC,2350\nB,2359\nB,0001\nA,0015\n",
       }) {
    CAPTURE(text);
    CHECK(journeys(text) == expected);
  }
  CHECK(journeys("station,R,X\nA,,6:00\nB,7:00,|\nC,7:10,6:20\nD,7:30,\n") ==
        "R: B 07:00-07:10 C 07:10-07:30 D; X: A 06:00-06:10 B 06:10-06:20 C");
}

TEST_CASE("A wished-for timetable reads back as the same instance") {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const Instance instance = generateTimetable({7, 9, seed}, {.hours = 30, .doubleShare = 0.3});
    const Sheet sheet = writeListedTimetable(instance, {});
    CHECK(sheet.warnings.empty());
    Draft draft = readInstance(writeCsv(sheet)).draft;
    draft.name = instance.name();
    REQUIRE(writeInstanceJson(Instance(draft)) == writeInstanceJson(instance));
  }
}

TEST_CASE("A solved timetable, read back in either form, has the solved times and no conflict") {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const Instance instance =
        generateTimetable({8, 7, seed}, {.hours = seed % 2 == 0 ? 2.0 : 22.0, .doubleShare = 0.3});
    const Outcome solved = solveChecked("edd", instance);
    for (const auto write : {writeListedTimetable, writePrintedTimetable}) {
      const Outcome again = solveChecked("fifo", parse(writeCsv(write(instance, solved.schedule))));
      REQUIRE(again.schedule == solved.schedule);
      REQUIRE(again.value == 0);
    }
  }
}

TEST_CASE("Names stay text in a written timetable, and come back") {
  const std::string text = kListed + "=1+1,\"Saint \"\"X\"\", Main\",,6:00\n=1+1,@B,6:10,\n";
  const std::string written = writeCsv(writeListedTimetable(parse(text), {}));
  CHECK(written == kListed + "'=1+1,\"Saint \"\"X\"\", Main\",,06:00\n'=1+1,'@B,06:10,\n");
  CHECK(journeys(written) == journeys(text));
}

}  // namespace duetime::test
