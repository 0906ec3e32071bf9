#include "generate/generators.hpp"
#include "io/json/json_writer.hpp"
#include "io/link/packed.hpp"
#include "io/read.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

std::string oneJob(const std::string& jobFields, const std::string& opFields = R"("duration": 1)") {
  return "{\"jobs\": [\n{" + jobFields + "\"operations\": [\n{\"machine\": \"M\", " + opFields + "}\n]}]}";
}

std::string repeated(const std::string& piece, int count) {
  std::string text;
  for (int index = 0; index < count; ++index) text += piece;
  return text;
}

bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

}  // namespace

TEST_CASE("JSON needs only jobs, operations, machine and duration") {
  const Instance instance(readInstance(oneJob(""), "folder/plan.v2.json").draft);
  CHECK(instance.name() == "plan.v2");
  CHECK(instance.job(0).name == "J1");
  CHECK(instance.job(0).release == 0);
  CHECK(instance.job(0).weight == 1);
  CHECK_FALSE(instance.job(0).hasDue());
  CHECK_FALSE(parse(oneJob(R"("due": null, )")).job(0).hasDue());
}

TEST_CASE("JSON keys may come in any order, and listed machines keep theirs") {
  const Reading reading = readInstance(R"({"jobs": [{"operations": [{"duration": 1, "machine": "C"},
    {"duration": "2", "machine": "A"}], "name": 7}], "machines": [{"headway": 2, "name": "A"}, "B"]})");
  const Instance instance(reading.draft);
  CHECK(instance.job(0).name == "7");
  CHECK(instance.machine(instance.op(0).machine).name == "C");
  CHECK(instance.op(1).machine == 0);
  CHECK(instance.machineLag(1) == 4);
  CHECK(reading.notices ==
        std::vector<std::string>{R"(Added 1 machine that "machines" does not list, starting with "C" on line 1.)"});
}

TEST_CASE("Rounding and unknown fields get a notice") {
  const Reading reading = readInstance(oneJob(R"("deadline": {"a": [1]}, )", R"("duration": 1.23456)"));
  CHECK(reading.draft.jobs[0].route[0].duration == 1'235);
  CHECK(reading.notices ==
        std::vector<std::string>{
            R"(Times keep 3 decimals and weights 6, so 1 number was rounded: "1.23456" on line 3, to 1.235.)",
            R"(Fields that Duetime does not know were ignored: "deadline".)"});
}

TEST_CASE("Refused JSON names the line and the cause") {
  CHECK(refusalOf(oneJob("", "\"duration\": -2\n")) ==
        R"(Line 3: operation 1 of job "J1" has a negative duration (-2).)");
  CHECK(refusalOf(oneJob("", R"("duration": "long")")) == R"(Line 3: a duration must be a number, not "long".)");
  CHECK(refusalOf(oneJob("", R"("dwell": 1)")) == R"(Line 3: an operation has no "duration".)");
  CHECK(refusalOf(oneJob("", R"("duration": 1e999)")) == "Line 3: a number is past the limit of 15 digits.");
  CHECK(refusalOf(oneJob(R"("weight": -1, )")) == R"(Line 2: job "J1" has a negative weight (-1).)");
  CHECK(refusalOf(oneJob(R"("release": -1, )")) == R"(Line 2: job "J1" has a negative release date (-1).)");
  CHECK(refusalOf(oneJob(R"("due": 1, "due": 2, )")) == R"(Line 2: "due" is given twice.)");
  CHECK(refusalOf(oneJob("").substr(0, 26)) == "Line 2: the JSON is cut off.");
  CHECK(has(refusalOf("{\n\"jobs\": [,]}"), "Line 2: this is not valid JSON ("));
  CHECK(refusalOf(R"({"jobs": [{"name": "A"}]})") == R"(Line 1: job "A" has no operations.)");
  CHECK(refusalOf(R"({"jobs": []})") == "The instance has no jobs.");
  CHECK(refusalOf(R"({"jobs": 6})") == R"(Line 1: "jobs" must be a list in [ ], not "6".)");
  CHECK(refusalOf("{}") == R"(Line 1: this is not a Duetime instance, as it has no "jobs".)");
  CHECK(has(refusalOf(R"({"version": 3})"), "reads format versions 1 and 2"));
  CHECK(has(refusalOf(R"({"format": "duetime/result"})"), "This is a result"));
  CHECK(refusalOf("{\"machines\": [\"M\",\n\"M\"]," + oneJob("").substr(1)) ==
        R"(Line 2: machine "M" is listed twice.)");
}

TEST_CASE("Input past a limit is refused with the limit named") {
  CHECK(refusalOf("3000000000 5\n") == "Line 1: there are more jobs than the limit of 10,000.");
  CHECK(refusalOf("1 10001\n") == "Line 1: there are more machines than the limit of 10,000.");
  CHECK(has(refusalOf("{\"jobs\": [" + repeated("{},", 10'001)), "more jobs than the limit of 10,000"));
  CHECK(has(refusalOf("{\"x\": " + repeated("[", 1000)), "limit of 100 levels"));
  CHECK(has(refusalOf("1 1\n0 1e15"), "past the limit of 15 digits"));
  CHECK(has(refusalOf("1 1\n0 9e14 0 9e14"), "The times add up to more than the limit of 15 digits"));
  CHECK(has(refusalOf(oneJob(R"("due": 0, "weight": 1e9, )", R"("duration": 1e10)")), "limit of 18 digits"));
  CHECK(has(refusal([] { generateShop({1001, 1000, 1}); }), "more operations than the limit of 1,000,000"));
}

TEST_CASE("Standard text reads the same however it is saved") {
  const std::string clean = writeInstanceJson(parse("2 2\n0 3 1 2\n1 2 0 7\n"));
  for (const char* text : {"# a comment\n\n 2\t2\n0  3 1 2 # J1\n\n1 2 0 7", "2 2\r\n0 3 1 2\r\n1 2 0 7\r\n\x1A",
                           "\xEF\xBB\xBF"
                           "2 2\r0 3 1 2\r1 2 0 7",
                           "2 2\n1 3 2 2\n2 2.0 1\xC2\xA0"
                           "7\n"}) {
    CHECK(writeInstanceJson(parse(text)) == clean);
  }
  CHECK(readInstance("1 2\n1 3 2 2\n").format == "Standard job-shop text, machines counted from 1");
}

TEST_CASE("Refused standard text names the line and the cause") {
  CHECK(refusalOf(" \n") == "The input is empty.");
  CHECK(has(refusalOf(std::string("a\n\0b", 4)), "Line 2: this is binary data"));
  CHECK(has(refusalOf("Dear all,"), R"(Line 1: the format is not recognised at "Dear")"));
  CHECK(has(refusalOf("2 0\n"), "Line 1: the first line must hold two numbers"));
  CHECK(refusalOf("#\n2 2\n0 3 1 2\n") == "Line 3: the input ends after 1 of the 2 jobs that line 2 declares.");
  CHECK(refusalOf("1 1\n0 3\n0 4\n") == "Line 3: there are more rows than the 1 job that line 1 declares.");
  CHECK(refusalOf("1 2\n0 3 1\n") == "Line 2: the last machine of this row has no duration.");
  CHECK(refusalOf("1 2\n0 3 1 x\n") == R"(Line 2: a duration must be a number, not "x".)");
  CHECK(refusalOf("1 2\n0.5 3\n") == R"(Line 2: a machine must be a whole number from 0, not "0.5".)");
  CHECK(refusalOf("2 2\n2 3\n0 1\n") ==
        "Line 2: there is no machine 2 among the 2, counted from 0, that line 1 declares.");
  CHECK(has(refusalOf("2 2\n0 3 1 2\n1 2"), "Line 3: the input seems cut off"));
  CHECK(has(readInstance("2 2\n0 3 1 2\n1 2\n").notices.at(0), "the last job has 1 operation"));
}

TEST_CASE("Written instances read back the same, as JSON and packed with a schedule") {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    Random random(seed);
    Draft draft = randomInstance(seed).toDraft();
    draft.jobs[0].release += static_cast<Milli>(seed % 3) * 125;
    if (seed % 2 == 0) draft.jobs[0].name = "\"<b>\\\n\xC3\xA4";
    const Instance instance(draft);
    const std::string json = writeInstanceJson(instance);
    REQUIRE(writeInstanceJson(parse(json)) == json);

    const Schedule schedule = randomSchedule(instance, random);
    const Unpacked unpacked = readPacked(writePacked(instance, schedule));
    REQUIRE(writeInstanceJson(Instance(unpacked.draft)) == json);
    REQUIRE(scheduleFromServedJobs(instance, unpacked.servedJobs) == schedule);
  }
}

TEST_CASE("Packed orders that are no schedule are refused") {
  const Instance instance = parse("2 2\n0 3 1 2\n1 2 0 7\n");
  const auto verdict = [&](const std::vector<std::int64_t>& jobs) {
    return refusal([&] { scheduleFromServedJobs(instance, jobs); });
  };
  CHECK(verdict({0, 1, 0, 1}) == "accepted");
  CHECK(verdict({1, 0, 0, 1}) != "accepted");
  CHECK(verdict({0, 0, 0, 1}) != "accepted");
  CHECK(verdict({0, 2, 0, 1}) != "accepted");
  CHECK(verdict({0, 1}) != "accepted");
}

TEST_CASE("Damaged input is read or refused, and never crashes a reader") {
  const Instance instance = parse(kTwoJobs);
  const std::vector<std::string> texts{kTwoJobs, "# x\n2 2\n0 3 1 2\n1 2 0 7\n",
                                       writePacked(instance, {0, 40, 10, 40})};
  const std::vector<std::string> pieces{"", "-", "0", "9e17", "null", "\"", "[", "]", "{", "}", ",", "\n", ".", "\xFF"};
  Random random(1);
  int accepted = 0;
  for (int round = 0; round < 3000; ++round) {
    std::string text = texts[round % 3];
    text.replace(random.below(static_cast<int>(text.size())), random.below(3), random.pick(pieces));
    const std::string verdict = refusal([&] {
      if (round % 3 != 2) return static_cast<void>(solveChecked("srt", parse(text)));
      const Unpacked unpacked = readPacked(text);
      scheduleFromServedJobs(Instance(unpacked.draft), unpacked.servedJobs);
    });
    accepted += verdict == "accepted" ? 1 : 0;
  }
  CHECK(accepted > 100);
  CHECK(accepted < 2000);
}

TEST_CASE("A result is written with exact decimals") {
  const Instance instance = parse(kTwoJobs);
  const Outcome outcome = solveChecked("srt", instance);
  const std::string json = writeResultJson(instance, {"srt", Objective::kTardiness, outcome, 0.001});
  CHECK(has(json, R"("value": 0, "lowerBound": 0, "optimal": true, "seconds": 0.001)"));
  CHECK(has(json, R"("examined": ["A", "B"])"));
  CHECK(has(json, R"({ "machine": "Saw", "start": 4, "end": 6.5 })"));
}

TEST_CASE("The random source gives SplitMix64's published sequence") {
  Random random(1234567);
  CHECK(random.next() == 6457827717110365317U);
  CHECK(random.next() == 3203168211198807973U);
}

TEST_CASE("A generated shop sends every job to every machine once") {
  const Instance shop = generateShop({7, 5, 3});
  for (const Machine& machine : shop.machines()) {
    REQUIRE(machine.operations.size() == 7);
    for (JobId job = 0; job < 7; ++job) CHECK(shop.op(machine.operations[job]).job == job);
  }
  CHECK(writePacked(generateShop({7, 5, 3})) == writePacked(shop));
  CHECK(generateShop({7, 5, 4}).op(0).duration != shop.op(0).duration);
}

TEST_CASE("Generated trains run along neighbouring sections, in both directions") {
  const Instance line = generateLine({8, 12, 1});
  for (OpId op = 0; op < line.opCount(); ++op) {
    if (!line.isLast(op)) CHECK(line.op(op + 1).machine - line.op(op).machine == (line.op(op).job % 2 == 0 ? 1 : -1));
  }
}

}  // namespace duetime::test
