#include "io/read.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

const Part kLekinMachines{"line.mch",
                          "Flexible\nWorkcenter: Press\n Release: 1\n Machine: Big\n Machine: Small\n  Release: 3\n\n"
                          "Workcenter: Paint: wet\n Status: B\n Setup: A;B;2 B;A;5\n RGB: 1;2;3\n Machine: Booth\n"};
const Part kLekinJobs{"line.job",
                      "Shop: Flow\nJob: Door 1.2\n Due: 14\n Weight: 2\n Oper: Press;5;A\n Oper: Paint: wet;3;B\n\n"
                      "Job: Lid\n Oper: Press;3;A\n Release: 1\n Oper: Paint: wet;2;A\n"};
const Part kLekinSchedules{"line.seq",
                           "Schedule: EDD\n Machine: Press;Big\n  Oper: Door 1.2\n Machine: Press;Small\n  Oper: Lid\n"
                           " Machine: Paint: wet;Booth\n  Oper: Door 1.2\n  Oper: Lid\n"
                           "Schedule: Old\n Machine: Press;Big\n  Oper: Lid\n"};

std::string lekinRefusal(const std::vector<Part>& parts) {
  return refusal([&] { readParts(parts, {}); });
}

}  // namespace

TEST_CASE("LEKIN's machines take from their work centre what they do not say themselves") {
  const Draft draft = readParts({kLekinMachines, kLekinJobs}, {}).draft;
  CHECK(draft.name == "line");
  REQUIRE(draft.machines.size() == 3);
  CHECK(draft.machines[0].traits == MachineTraits{.group = "Press", .closed = {{0, 1000}}});
  CHECK(draft.machines[1].traits == MachineTraits{.group = "Press", .closed = {{0, 3000}}});
  CHECK(draft.machines[2].traits ==
        MachineTraits{
            .group = "Paint: wet", .setups = {{"A", "B", 2000}, {"B", "A", 5000}}, .family = "B", .attached = true});
  CHECK(draft.jobs[0].route[0].options == std::vector<Option>{{0, 5000}, {1, 5000}});
  CHECK(draft.jobs[0].route[1].family == "B");
  CHECK(draft.jobs[1].release == 1000);
}

TEST_CASE("An ordinary LEKIN shop without setups is a classic one, with its schedule") {
  const Reading reading = readParts({{"a", "Ordinary:\nWorkcenter: Uno\n Release: 0\n Status: A\n"},
                                     {"b", "Shop: Single\nJob: A\n Oper: Uno;2;A\nJob: B\n Oper: Uno;8;B\n"},
                                     {"c", "Schedule: LPT\n Machine: Uno\n  Oper: B\n  Oper: A\n"}},
                                    {.choice = "lpt"});
  const Instance instance(reading.draft);
  CHECK(instance.isClassic());
  CHECK(reading.saved.value().scheduleOf(instance) == Schedule{8, 0});
}

TEST_CASE("LEKIN's schedules are timed by the rule, and one that does not fit leaves the shop") {
  const std::vector<Part> files{kLekinSchedules, kLekinJobs, kLekinMachines};
  const Reading first = readParts(files, {});
  CHECK(first.instances == std::vector<std::string>{"EDD", "Old"});
  CHECK(first.saved.value().scheduleOf(Instance(first.draft)) == Schedule{1, 6, 3, 14});
  const Reading old = readParts(files, {.choice = "Old"});
  CHECK_FALSE(old.saved);
  checkHas(old.notices.at(0), "leaves out operation 1 of job \"Door 1.2\"");
}

TEST_CASE("Several LEKIN workspaces are paired by their names") {
  const std::vector<Part> files{{"x.job", "Shop: Single\nJob: A\n Oper: Uno;2;A\n"},
                                kLekinJobs,
                                kLekinMachines,
                                {"x.mch", "Ordinary\nWorkcenter: Uno\n"},
                                {"y.job", kLekinJobs.text}};
  CHECK(readParts(files, {}).instances == std::vector<std::string>{"x", "line"});
  CHECK(readParts(files, {.choice = "line"}).draft.machines.size() == 3);
  checkHas(readParts(files, {}).notices.at(0), "\"y.job\", which has no .mch");
}

TEST_CASE("LEKIN's machines may share a name across work centres") {
  const Draft draft = readParts({{"m", "Flexible\nWorkcenter: A\nMachine: 1\nMachine: A\nWorkcenter: B\nMachine: 1\n"},
                                 {"j", "Shop: Job\nJob: J\nOper: B;1;A\n"}},
                                {})
                          .draft;
  CHECK(draft.machines[0].name + draft.machines[1].name + draft.machines[2].name == "A: 1A: AB: 1");
}

TEST_CASE("A LEKIN file that comes alone names what is missing, and a fault names its file") {
  checkHas(refusal([] { readInstance(kLekinJobs.text, "line.job"); }), "\"line.mch\", which is missing");
  checkHas(refusalOf(kLekinMachines.text), "the .job file, which is missing");
  checkHas(refusalOf(kLekinSchedules.text), "open all three files together");
  checkHas(lekinRefusal({kLekinSchedules, kLekinJobs}), "\"line.mch\", which is missing");
  checkHas(lekinRefusal({kLekinMachines, {"a.job", "Shop: Job\nJob: J\nOper: Saw;1;A\n"}}),
           "\"a.job\", line 3: the .mch file has no work centre \"Saw\"");
  checkHas(lekinRefusal({{"a.mch", "Ordinary\nWorkcenter: W\nSetup: A;B\n"}, kLekinJobs}),
           "\"a.mch\", line 3: a setup");
}

TEST_CASE("Typed jobs with the names of LEKIN's keys stay typed jobs") {
  CHECK(jobsIn("Shop: Saw 1\nJob: Saw 2\nOper: Saw 3; due 4\n") == "Shop: Saw 1 / Job: Saw 2 / Oper: Saw 3; due 4");
}

}  // namespace duetime::test
