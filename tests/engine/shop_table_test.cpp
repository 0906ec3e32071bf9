#include "generate/random.hpp"
#include "io/json/json_writer.hpp"
#include "io/read.hpp"
#include "io/table/operations_writer.hpp"
#include "io/typed/typed_form.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

/// The shop in the typed form without its title, and then the notices. Or the refusal.
std::string shopOfSheets(std::vector<Part> sheets, const ReadOptions& options = {}) {
  try {
    const Reading reading = readParts(std::move(sheets), options);
    std::vector<std::string> warnings;
    std::string text = writeTypedForm(Instance(reading.draft), warnings);
    for (const std::string& notice : reading.notices) text += notice + "\n";
    return text.substr(text.find('\n') + 1);
  } catch (const InputError& error) {
    return error.what();
  }
}

const Part kDatedOperations{"Operations",
                            "job,machine,duration (min),release,family\nA,Lathe,30,2026-03-02,black\nA,Paint,20\n"
                            "B,Paint,10,2026-03-02,white\n"};

std::string shopWithSheet(const std::string& name, const std::string& text) {
  return shopOfSheets({kDatedOperations, {name, text}});
}

/// Every field of a shop, by chance, with names that a cell could be parted at.
Draft randomTabledShop(std::uint64_t seed) {
  Random random(seed);
  const auto chance = [&](int oneIn) { return random.below(oneIn) == 0; };
  const auto time = [&](int most) { return random.between(1, most) * kTimeUnit / (seed % 5 == 0 ? 4 : 1); };
  const std::vector<std::string> names{"Lathe 1", "Cut or trim", "A|B", "Lathe 1, Lathe 2", "Lathe 2", "7", "=x"};
  const std::vector<std::string> families{"", "black", "white", "White", "12"};
  const std::vector<std::string> headings{"Customer", "Quantity", "Setup", "Product", "Start", "Priority", "Station"};
  const auto family = [&] { return families[random.below(5)]; };
  Draft draft{.name = "Untitled"};
  if (!chance(3)) draft.clock = Clock{1'772'409'600 + (chance(2) ? 0 : 8 * 3600), chance(2) ? 60 : 3600};
  const Milli day = draft.clock ? 86'400 / draft.clock->unitSeconds * kTimeUnit : 24 * kTimeUnit;
  for (int id = 0, count = random.between(2, 5); id < count; ++id) {
    MachineTraits traits{
        .group = id < 2 && seed % 2 == 0 ? "Turning" : "", .pauses = !chance(4), .attached = chance(4)};
    if (chance(2)) traits.hours = Hours{day * (chance(2) ? 1 : 7), {{day / 4, day * 3 / 4}}};
    if (chance(2)) traits.closed = {{day, 3 * day}, {time(5), 9 * kTimeUnit}};
    if (chance(3)) traits.setup = time(5);
    if (chance(3)) traits.setups = {{"black", "white", time(9)}, {"12", "black", 0}};
    if (chance(3)) traits.family = family();
    draft.machines.push_back({names[(seed + id) % names.size()], chance(8) ? time(2) : 0, 0, traits});
  }
  for (int id = 0, count = random.between(1, 4); id < count; ++id) {
    Draft::Job job{.name = defaultJobName(id), .release = id > 0 || chance(4) ? time(9) : 0, .family = family()};
    if (!chance(4)) job.due = seed % 3 == 0 ? day * random.between(1, 4) : time(50);
    if (chance(2)) job.notes.push_back({headings[seed % headings.size()], chance(2) ? "40" : "Ash; Co"});
    const bool hasSteps = chance(2);
    for (int step = 0, steps = random.between(1, 3); step < steps; ++step) {
      Draft::Operation op{.dwell = chance(6) ? time(3) : 0, .release = chance(6) ? time(9) : 0};
      std::vector<Option> options;
      const Milli usual = time(6);
      for (MachineId machine = 0; machine < std::ssize(draft.machines); ++machine) {
        if (chance(2) || (options.empty() && machine + 1 == std::ssize(draft.machines)))
          options.push_back({machine, chance(3) ? time(6) : usual});
      }
      setOptions(op, options);
      if (chance(4)) op.family = family();
      if (hasSteps) job.notes.push_back({"step", "00" + std::to_string(10 * step + 10), step});
      if (step > 0) job.notes.push_back({"Tool", "T" + std::to_string(step), step});
      job.route.push_back(op);
    }
    draft.jobs.push_back(job);
  }
  if (chance(3)) draft.now = 30 * kTimeUnit;
  if (Draft::Operation& op = draft.jobs[0].route[0]; draft.now && op.options.empty()) op.start = 20 * kTimeUnit;
  return draft;
}

}  // namespace

TEST_CASE("A machine cell or a shared step is a choice, and a name with a comma is none") {
  const std::string header = "job,machine,duration\n";
  for (const char* cell : {"Lathe 1 | Lathe 2", "Lathe 1 or Lathe 2", "Lathe 1 or 2", "\"Lathe 1, Lathe 2\"",
                           "Lathe 1/Lathe 2", "\"['Lathe 1', 'Lathe 2']\""}) {
    CHECK(jobsIn(header + "A," + cell + ",4\n") == "A: Lathe 1 4 | Lathe 2 4");
  }
  CHECK(jobsIn(header + "A,\"Saw, Laser\",4\nA,Saw,1\n") == "A: Saw 4 | Laser 4, Saw 1");
  CHECK(jobsIn(header + "A,Saw | Laser,4 | 2\n") == "A: Saw 4 | Laser 2");
  CHECK(jobsIn(header + "A,\"Lathe, large\",4\nA,Lathe,1\nA,Cut/trim,2\n") ==
        "A: \"Lathe, large\" 4, Lathe 1, Cut/trim 2");
  CHECK(jobsIn("job,step,machine,duration\nA,20,Paint,1\nA,10,Saw,4\nA,10,Laser,2\n") ==
        "A: Saw 4 | Laser 2 (step 10), Paint 1 (step 20)");
}

TEST_CASE("A setup, a time per piece and a quantity make the duration, and the notice shows how") {
  const auto read = [](const std::string& text, const ReadOptions& options = {}) {
    return shopOfSheets({{"", text}}, options);
  };
  const std::string pieces = read("Order,Machine,Setup (h),Run (min/pc),Qty\nA,Saw,0.5,0.0125,400\n");
  checkHas(pieces, "A: Saw 35; note Qty = 400");
  checkHas(pieces, "Duration = \"Setup (h)\" + \"Run (min/pc)\" × \"Qty\".");
  checkHas(read("Job,Machine,Setup,Run time\nA,Saw,1,2\n"), "A: Saw 3\n");
  checkHas(read("Job,Machine,Setup,Run time,Qty\nA,Saw,1,2,10\nA,Mill,,3,\n"), "A: Saw 21, Mill 30;");
  checkHas(read("Job,Machine,Setup,Run time,Qty\nA,Saw,1,2,10\n", {.columns = {{"duration", "4"}}}), "A: Saw 3;");
  checkHas(read("Job,Machine,Duration,Qty\nA,Saw,2,10\n"), "Duration = \"Duration\", not multiplied by \"Qty\".");
  checkHas(read("Job,Machine,Setup,Time per piece,Qty,Duration\nA,Saw,1,2,10,25\nA,Mill,1,2,10,\n"), "Saw 25, Mill 21");
  checkHas(read("Job,Machine,Duration,Setup\nA,Saw,2,Jig 4\n"), "A: Saw 2; note Setup = Jig 4");
  checkHas(read("Job,Machine,Setup,Min/pc,Qty\nA,Saw,2,1,5\nA,Oven,60\n"), "only its setup, as on line 3");
  checkHas(read("Job,Machine,Setup,Duration\nA,Saw,2,\n"), "Line 2: the duration is missing");
  checkHas(read("Job,Machine,Time per piece,Qty\nA,Saw,2,\n"), "has a time per piece, but nothing under \"Qty\"");
  checkHas(read("Job,Machine,Time per piece,Qty\nA,Saw,2,many\n"), "Line 2: the quantity must be a number");
}

TEST_CASE("A family and an extra column belong to the job unless its rows differ") {
  CHECK(jobsIn("job,machine,duration,family,Customer,Tool\nA,M,1,red,Ash,T1\nA,N,2,,Ash,T2\n") ==
        "A: M 1 (note Tool = T1), N 2 (note Tool = T2); family red, note Customer = Ash");
  CHECK(jobsIn("job,machine,duration,family\nA,M,1,red\nA,N,2,blue\n") == "A: M 1 (family red), N 2 (family blue)");
}

TEST_CASE("Orders take the routings of their products") {
  const Part routings{"Routings", "Part;Machine;Time\nAxle;Saw;2\nAxle;Mill;0,5\nPin;Mill;1\nUnsold;Mill;9\n"};
  const auto with = [&](const std::string& orders) { return shopOfSheets({{"orders.csv", orders}, routings}); };
  checkHas(with("Order,Item,Qty,Due\n1,Axle,10,50\n2,axle,2,9\nTotal,,12\n"),
           "\n1: Saw 20, Mill 5; due 50, note Item = Axle, note Qty = 10\n2: Saw 4, Mill 1; due 9,");
  checkHas(with("Beleg,Product,Qty\nS1,Axle,1\nS1,Pin,3\n"), "\"S1 Pin\": Mill 3;");
  checkHas(with("Product,Qty\nPin,1\nPin,3\n"), "\"Pin (2)\": Mill 3;");
  CHECK(with("Order,Product,Due\n1,Axle,5\n2,Cog,5\n") ==
        "Sheet \"orders.csv\", line 3: the product \"Cog\" has no routing.");
}

TEST_CASE("Machines have work centres and hours, however the sheet spreads them") {
  const std::string early = "Lathe (hours Mon-Fri 06:00-10:00, 10:30-14:00)";
  for (const char* text : {"Machine\tHours\nLathe\tMon-Fri 06:00-10:00, 10:30-14:00\n",
                           "Our machines\n\nName\tDays\tFrom\tTo\tBreak\nLathe\tMon-Fri\t6:00\t14:00\t10:00-10:30\n",
                           "Resource\tDays\tShift 1\tShift 2\nLathe\tMo-Fr\t6-10\t10:30-14\n",
                           "Machine\tHours\nLathe\tMon-Fri 6-10\n\tMon-Fri 10:30-14:00\n"}) {
    CAPTURE(text);
    checkHas(shopWithSheet("Machines", text), early);
  }
  checkHas(shopWithSheet("Machines", "Machine,Mon,Tue,Sat\nLathe,22:00-06:00,22:00-06:00,off\n"),
           "Mon-Tue 22:00-06:00");
  checkHas(shopWithSheet("Work centres", "Work centre,Machines\nLathe,2\nPaint,1\n"),
           "Lathe 1 (group Lathe), Lathe 2 (group Lathe), Paint");
  checkHas(shopWithSheet("Machines", "Machine,Hours,Cost\nLathe,8,5\n"),
           "\"8\" under \"Hours\", which does not say when");
  checkHas(shopWithSheet("Machines", "Machine\nLathe\n"), "\"Paint\" is not in sheet \"Machines\"");
  checkHas(shopWithSheet("Machines", "Machine,Hours\nLathe,often\n"),
           "Sheet \"Machines\", line 2: the hours \"often\"");
  const Part shifts{"Shifts", "Shift,Days,Start,End\nEarly,Mon-Fri,06:00,14:00\nLate,Mon-Fri,14:00,22:00\n"};
  checkHas(shopOfSheets({kDatedOperations, shifts}), "hours: Mon-Fri 06:00-22:00");
  checkHas(shopOfSheets({kDatedOperations, shifts, {"Machines", "Machine,Shifts\nLathe,Late\nPaint,Early + Late\n"}}),
           "Lathe (hours Mon-Fri 14:00-22:00)");
}

TEST_CASE("Setups are a list or a matrix") {
  for (const auto& [name, text] :
       std::vector<Part>{{"Sheet4", "Machine,From,To,Time (h)\nPaint,Black,white,1.5\n,white,black,0.25\n"},
                         {"Setups", "Paint\tblack\twhite\nblack\t0\t90\nwhite\t15\t-\n"},
                         {"Setups Paint (h)", "\tblack\twhite\nblack\t\t1.5\nwhite\t0.25\n"},
                         {"Changeovers", "Changeovers of Paint\nfrom/to\tblack\twhite\nblack\tx\t90\nwhite\t15\tx\n"},
                         {"Setups", "Machine\tFrom\tblack\twhite\nPaint\tblack\t\t90\nPaint\twhite\t15\n"},
                         {"Setups", "Machine,Family,Setup\nPaint,white,90\nPaint,black,15\n"}}) {
    CAPTURE(text);
    checkHas(shopWithSheet(name, text), "Lathe\nmachines: Paint (setup black to white 90, setup white to black 15)");
  }
  checkHas(shopWithSheet("Setups", "Machine,Setup time\nPaint,5\n"), "Paint (setup 5)");
  checkHas(shopWithSheet("Setups", "Machine,From,To,Time\nPiant,a,b,5\n"),
           "line 2: there is no machine or work centre");
  checkHas(shopWithSheet("Setups", "Paint,a,b\na,0,1\nb,soon,0\n"),
           "Sheet \"Setups\", line 3: the setup must be a number");
}

TEST_CASE("Closures are of a machine or of the shop, and two dates include the last day") {
  checkHas(shopWithSheet("Downtime", "Machine,Date,From,To\nLathe,2026-03-03,08:00,12:00\n"),
           "Lathe (closed 2026-03-03 08:00..12:00)");
  checkHas(shopWithSheet("Sheet5", "Machine,From,To\nLathe,2026-03-03,2026-03-04\n"),
           "Lathe (closed 2026-03-03 to 2026-03-04)");
  checkHas(shopWithSheet("Holidays", "Holiday,Date\nFair,4 March 2026\n"), "Paint (closed 2026-03-04)");
  checkHas(shopWithSheet("Closures", "Machine,From,To\nLathe,2026-03-03 10:00,2026-03-02 10:00\n"),
           "Sheet \"Closures\", line 2: the closure from");
}

TEST_CASE("A sheet that only has the name of a shop's sheet changes nothing") {
  for (const auto& [name, text] : std::vector<Part>{{"Setup", "Company,Ash\nVersion,2\n"},
                                                    {"Closed orders", "Order,Start,End\n7,2026-03-02,2026-03-03\n"},
                                                    {"Stock", "Item,Qty\nBolt,4\n"}}) {
    checkHas(shopWithSheet(name, text), "machines: Lathe, Paint\n\nA: Lathe 30, Paint 20; family black\n");
  }
}

TEST_CASE("Sheets past a limit are refused before they are spelled out") {
  std::string orders = "Order,Product,Due\n";
  std::string routing = "Product,Machine,Duration\n";
  for (int at = 0; at < 10'001; ++at) orders += std::to_string(at) + ",P,1\n";
  checkHas(shopOfSheets({{"Orders", orders}, {"Routings", routing + "P,M,1\n"}}), "more jobs than the limit");
  checkHas(shopWithSheet("Machines", "Machine,Count\nLathe,99999\n"), "from 1 to 10,000");
  std::string closures = "From,To\n";
  for (int at = 0; at < 400; ++at) closures += std::to_string(at) + "," + std::to_string(at + 1) + "\n";
  checkHas(shopOfSheets({kDatedOperations, {"Machines", "Machine,Count\nLathe,300\n"}, {"Closures", closures}}),
           "limit of 100,000");
}

TEST_CASE("A workbook holds every field of a shop, and one table says what it cannot hold") {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Instance instance(randomTabledShop(seed));
    const std::string json = writeInstanceJson(instance);
    std::vector<Part> parts;
    std::string all;
    for (const Sheet& sheet : writeShopWorkbook(instance)) {
      REQUIRE(sheet.warnings.empty());
      parts.push_back({sheet.name, writeCsv(sheet)});
      all += parts.back().text + "\n";
    }
    CAPTURE(seed, all);
    REQUIRE(writeInstanceJson(Instance(readParts(parts, {}).draft)) == json);

    Draft bare = instance.toDraft();
    for (auto& machine : bare.machines) machine.traits = {};
    bare.now.reset();
    bare.jobs[0].route[0].start.reset();
    bare.jobs[0].release = 0;
    const std::string table = writeCsv(writeOperationsTable(Instance(bare), {}));
    CAPTURE(table);
    REQUIRE(jobsIn(table) == jobsIn(writeInstanceJson(Instance(bare))));
    const Sheet one = writeOperationsTable(instance, {});
    REQUIRE(one.warnings.empty() == (writeInstanceJson(parse(writeCsv(one))) == json));
  }
}

TEST_CASE("A schedule's sheets have the chosen machine, setups, dates and the planner's own columns") {
  const Instance instance = parse(
      "clock: 2026-03-06 08:00, hours\nhours: Mon-Fri 08:00-16:00\nmachines: Saw, Laser, Paint (setup 1, family red)\n"
      "A: Saw 9 | Laser 6 (step 10), Paint 5 (step 20); due 2026-03-07, family blue, note Customer = Ash");
  const TimedSolution plan = acceptSchedule(instance, {0, 6}, {1, 2}, {}, "refused");
  CHECK(writeCsv(writeScheduleTable(plan)) ==
        "job,step,machine,setup start,start,end,setup length (h),duration (h),release,due (end of day),weight,"
        "tardiness (h),late by,family,Customer\n"
        "A,10,Laser,,2026-03-06 08:00,2026-03-06 14:00,,6,2026-03-06 08:00,,,,,blue,Ash\n"
        "A,20,Paint,2026-03-06 08:00,2026-03-06 14:00,2026-03-09 11:00,1,5,,2026-03-06,1,59,2 d 11 h,blue,Ash\n");
  const std::vector<Sheet> lists = writeWorkLists(plan);
  REQUIRE(namesOf(lists) == std::vector<std::string>{"Laser", "Paint"});
  checkHas(writeCsv(lists[0]), "\nA,10,blue,2026-03-06 08:00,2026-03-06 14:00,6,Paint,2026-03-06,2 d 11 h,Ash\n");
}

}  // namespace duetime::test
