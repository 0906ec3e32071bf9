#include "io/json/json_writer.hpp"
#include "io/read.hpp"
#include "io/text/hours.hpp"
#include "io/text/shop_adjustments.hpp"
#include "io/typed/typed_form.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

/// Hours from Thursday 5 March 2026.
const TimeBase kFromThursday = timeBaseOf(Clock{1'772'668'800, 3600});

}  // namespace

TEST_CASE("Working hours are read as people write them") {
  for (const auto& [written, meant] : std::vector<std::pair<std::string, std::string>>{
           {"weekdays 9-5", "Mon-Fri 09:00-17:00"},
           {"8am to 4pm, Monday to Friday", "Mon-Fri 08:00-16:00"},
           {"Mo-Fr 8.00-16.00 Uhr, Pause 12:00-12:30", "Mon-Fri 08:00-12:00, 12:30-16:00"},
           {"Sun-Thu 22:00-06:00", "Mon-Thu 22:00-06:00; Sun 22:00-06:00"},
           {"Mon-Sat 6-14; Sat closed", "Mon-Fri 06:00-14:00"},
           {"06:00-14:00, 14:00-22:00", "daily 06:00-22:00"},
           {"24/7", "24/7"},
           {"1-3 every 5", "1-3 every 5"}}) {
    CHECK(formatHours(parseHours(written, kFromThursday), kFromThursday) == meant);
  }
  CHECK(parseHours("Fri 08:00-16:00", kFromThursday) == Hours{168'000, {{32'000, 40'000}}});
  for (const char* text : {"often", "Mon-Fri 8", "Mon-Fri 08:00-25:00", "daily except Sunday"})
    checkHas(refusal([&] { parseHours(text, kFromThursday, 4); }), "Line 4: the hours");
  checkHas(refusal([] { parseHours("Mon-Fri", {}); }), "need an instance with a start date");
}

TEST_CASE("Moments and closures are numbers, clock times or dates") {
  CHECK(parseMoment("36", kFromThursday) == 36'000);
  CHECK(parseMoment("90 min", kFromThursday) == 1500);
  CHECK(parseMoment("14:30", kFromThursday) == 14'500);
  CHECK(parseMoment("6 March 2026", kFromThursday, 0, true) == 48'000);
  CHECK(parseStretches("2026-03-06 22:00-02:00; 2026-03-09 to 2026-03-10, 2026-03-12..2026-03-13", kFromThursday) ==
        std::vector<Stretch>{{46'000, 50'000}, {96'000, 144'000}, {168'000, 192'000}});
  checkHas(refusal([] { parseMoment("2026-03-06", {}); }), "has no clock");
  checkHas(refusal([] { parseStretches("9..4", {}); }), "does not end after its start");
}

TEST_CASE("A table with dates keeps its clock, and takes hours and closures") {
  const std::string table = "job,machine,hours,release,due\nA,Saw,2,2026-03-05 08:00,2026-03-06\n";
  Reading reading = readInstance(table);
  CHECK(reading.dueDay == "2026-03-06");
  REQUIRE(reading.draft.clock == Clock{1'772'668'800 + 8 * 3600, 3600});
  applyHours(reading.draft, {.hours = "daily 08:00-16:00"});
  applyClosure(reading.draft, "saw", {"2026-03-06 08:00", "12:00"}, {});
  CHECK(reading.draft.machines[0].traits ==
        MachineTraits{.hours = Hours{24'000, {{0, 8000}}}, .closed = {{24'000, 28'000}}});
  checkHas(refusal([&] { applyClosure(reading.draft, "Mill", {"1", "2"}, {}); }), "no machine or work centre \"Mill\"");
  // A third of an hour has no exact decimals.
  const Draft finer = readInstance(table, {.hours = "Mon-Fri 08:20-16:00"}).draft;
  CHECK((finer.clock == Clock{1'772'668'800 + 8 * 3600, 60} && finer.jobs[0].route[0].duration == 120'000));
}

TEST_CASE("The typed form holds every field of a shop") {
  const Instance instance = parse(
      "clock: 2026-03-05 00:00, minutes\nnow: 2026-03-05 10:00\nhours: Mon-Fri 08:00-16:00\n"
      "machines: Mill (count 2), Paint (setup 10, setup black to white 90, family black, attached)\n"
      "machines: Oven (hours 24/7, no pauses, closed 2026-03-06 08:00..12:00)\n"
      "A: Mill 1 90 (begun 2026-03-05 09:00), Paint 2 h; due 2026-03-06 16:00, family white\n"
      "B: Mill 45 | Oven 60 (step 10), Oven or Paint 30 (family black); note Customer = Ash\n");
  CHECK(instance.now() == 600);
  CHECK(instance.begunAt(0) == 540);
  CHECK(instance.op(1).duration == 120);
  CHECK(instance.optionCount(2) == 3);
  CHECK(instance.machine(3).traits == MachineTraits{.closed = {{1920, 2160}}, .pauses = false});
  std::vector<std::string> warnings;
  CHECK(writeInstanceJson(parse(writeTypedForm(instance, warnings))) == writeInstanceJson(instance));
  CHECK(warnings.empty());
}

}  // namespace duetime::test
