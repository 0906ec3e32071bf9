#include "io/json/json_writer.hpp"
#include "io/read.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

const std::string kTwoByThree = "J1: M3 10, M1 20, M2 30 / J2: M2 40, M3 50, M1 60";

}  // namespace

TEST_CASE("Every numeric format gives the same shop, and says what it was") {
  const std::vector<std::pair<std::string, std::string>> forms{
      {"2 3\n2 10 0 20 1 30\n1 40 2 50 0 60\n", "Standard job-shop text, machines counted from 0"},
      {"2 3\n3 10 1 20 2 30 -1 -1\n2 40 3 50 1 60 -1 -1\n", "Standard job-shop text, machines counted from 1"},
      {"2 10 0 20 1 30\n1 40 2 50 0 60\n", "without a header"},
      {"My 2 jobs\njobs machines\n2 3\n\n2 10 0 20 1 30\n1 40 2 50 0 60\nThe end\n", "Standard"},
      {"2\n3\n2 10 0 20\n1 30 1 40\n2 50 0 60\n", "across lines"},
      {"jobs,machines,,,,\n2,3,,,,\n2,10,0,20,1,30\n1,40,2,50,0,60\n,,,,,\n", "Standard"},
      {"sep=;\n\"2\";\"3\"\n2;10,0;0;20;1;30\n1;40;2;50;0;60\n", "Standard"},
      {"2 3\n10 20 30\n40 50 60\n3 1 2\n2 3 1\n", "Taillard format, machines counted from 1"},
      {"10 20 30\n40 50 60\n\n2 0 1\n1 2 0\n", "Taillard format, machines counted from 0"},
      {"2 3\n3 1 2\n2 3 1\n10 20 30\n40 50 60\n", "machines first"},
      {"Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound\n2 3 11 12 150 140\nTimes\n10 20 "
       "30\n40 50 60\nMachines\n3 1 2\n2 3 1\n",
       "Taillard"},
      {"2 3 1\n3 1 3 10 1 1 20 1 2 30\n3 1 2 40 1 3 50 1 1 60\n", "Flexible job-shop layout"},
      {R"({"duration_matrix": [[10, 20, 30], [40, 50, 60]], "machines_matrix": [[2, 0, [1]], [1, 2, 0]]})",
       "job_shop_lib"},
      {R"({"jobs": 2, "machines": 3, "data": [{"job": 1, "operation": 2, "machine": 0, "duration": 60},
          {"job": 0, "operation": 0, "machine": 2, "duration": 10}, {"job": 0, "operation": 1, "machine": 0, "duration": 20},
          {"job": 0, "operation": 2, "machine": 1, "duration": 30}, {"job": 1, "operation": 0, "machine": 1, "duration": 40},
          {"job": 1, "operation": 1, "machine": 2, "duration": 50}]})",
       "ScheduleOpt"},
      {"% 2x3\nn_jobs = 2; n_machines = 3;\njob_task_machine = array2d(1..2, 1..3, [2,0,1, 1,2,0]);\n"
       "job_task_duration = array2d(jobs, tasks, [10,20,30, 40,50,60]);",
       "MiniZinc"},
      {"n=2;m=3;\njob = [| 2,10, 0,20, 1,30\n | 1,40, 2,50, 0,60 |];", "MiniZinc"},
      {"jobs_data = [  # (machine, time)\n  [(2, 10), (0, 20), (1, 30)],  # Job0\n  [(1, 40), (2, 50), (0, 60)],\n]",
       "Python"},
      {"[[[2,10],[0,20],[1,30]],[[1,40],[2,50],[0,60]]]", "Python"},
      {R"({"trains": [[{"successors": [1]}, {"min_duration": 10, "resources": [{"resource": "M3"}]},
          {"min_duration": 20, "resources": [{"resource": "M1"}]}, {"min_duration": 30, "resources": [{"resource": "M2"}]}],
          [{"min_duration": 40, "resources": [{"resource": "M2"}]}, {"min_duration": 50, "resources": [{"resource": "M3"}]},
          {"min_duration": 60, "resources": [{"resource": "M1"}]}]], "objective": []})",
       "DISPLIB"},
  };
  for (const auto& [text, format] : forms) {
    CAPTURE(text);
    REQUIRE(jobsIn(text) == (format == "DISPLIB" ? "T0: M3 10, M1 20, M2 30 / T1: M2 40, M3 50, M1 60" : kTwoByThree));
    checkHas(readInstance(text).format, format);
  }
}

TEST_CASE("Pairs without a header are not taken for two matrices") {
  CHECK(jobsIn("0 3 1 2\n1 2 0 7\n") == "J1: M1 3, M2 2 / J2: M2 2, M1 7");
}

TEST_CASE("In JSON, machines that differ only in case or spaces are one, unless both are listed") {
  const std::string jobs =
      R"("jobs": [{"operations": [{"machine": "Saw", "duration": 1}, {"machine": "SAW ", "duration": 2}]}]})";
  CHECK(jobsIn("{" + jobs) == "J1: Saw 1, Saw 2");
  checkHas(readInstance("{" + jobs).notices.at(0), "are one machine");
  CHECK(parse(R"({"machines": ["Saw", "SAW "], )" + jobs).machineCount() == 2);
}

TEST_CASE("Formats with dates keep them") {
  CHECK(jobsIn("2 5 3\n0 51 3.25 2 1 14 3 12\n26 69 2 1 3 7\n") ==
        "J1: M1 14, M3 12; due 51, weight 3.25 / J2: M3 7; release 26, due 69, weight 2");
  CHECK(jobsIn("3\t2\nProcessing times: \n20\t30\t10\n60\t40\t50\nRoutes of jobs: \n3\t1\t2\n2\t3\t1\nDue dates: "
               "\n7\t\n8\n") == "J1: M3 10, M1 20, M2 30; due 7 / J2: M2 40, M3 50, M1 60; due 8");
  CHECK(jobsIn(R"({"duration_matrix": [[1, 2]], "machines_matrix": [[0, 1]], "release_dates_matrix": [[3, 9]],
                   "due_dates_matrix": [[null, 12]]})") == "J1: M1 1, M2 2 (release 9); release 3, due 12");
  CHECK(jobsIn("jobs = [[(0, 3)], [(1, 2)]]\ndue_dates = [5, None]\nweights = [2, 1]") ==
        "J1: M1 3; due 5, weight 2 / J2: M2 2");
}

TEST_CASE("A file of many instances gives the first, or the one chosen by name or number") {
  const std::string library =
      "Each instance has a line with the number of jobs and machines, and the time of 2 steps.\n"
      " +++\n instance one\n +++\n Somebody 1x1 (Table 1, instance 5)\n 1 1\n 0 5\n"
      " +++\n instance two\n +++\n 1 x 2 instance, optimum unknown\n 1 2\n 1 6 0 7\n +++ EOF +++\n";
  CHECK(readInstance(library).instances == std::vector<std::string>{"one", "two"});
  CHECK(jobsIn(library) == "J1: M1 5");
  CHECK(jobsIn(library, {.choice = "TWO"}) == "J1: M2 6, M1 7");
  CHECK(readInstance(library, ReadOptions{.choice = "2"}).draft.name == "two");
  checkHas(jobsIn(library, {.choice = "3"}), "There is no instance \"3\"; the input holds 2 instances");
  const std::string block = "Nb of jobs, Nb of Machines\n1 2 0 0 0 0\nTimes\n";
  const std::string taillard = block + "1 2\nMachines\n1 2\n" + block + "3 4\nMachines\n2 1\n";
  CHECK(jobsIn(taillard, {.choice = "2"}) == "J1: M2 3, M1 4");
  CHECK(readInstance(taillard, "tai.txt").instances.back() == "tai #2");
}

TEST_CASE("Train dispatching with a choice of routes is refused by name") {
  checkHas(jobsIn(R"({"trains": [[{"successors": [1, 2]}]], "objective": []})"), "DISPLIB");
}

TEST_CASE("Numbers that only look like a shop are refused") {
  checkHas(jobsIn("12 30 7 45\n9 14 22 8\n31 5 16 40\n"), "gaps among the machines");
  checkHas(jobsIn("2 3\nTimes\n1 2 3\n4 5 6\nMachines\n1 2 3\n"), "Line 6: the machines have 1 row for 2 jobs");
  checkHas(jobsIn("2 2\n0 1 1 2\noops\n1 3 0 4\n"), "Line 3: a row of numbers was expected");
  checkHas(jobsIn("2000000000 5\n"), "limit");
  checkHas(jobsIn("x = " + std::string(5000, '[')), "limit of 100 levels");
  checkHas(jobsIn("jobs = [[(0, 3), (1, 2)"), "cut off");
  checkHas(jobsIn("1 1\n0 -4\n"), "Line 2: operation 1 of job \"J1\" has a negative duration");
}

TEST_CASE("A result opens with its instance, inside it or beside it, and only if it fits") {
  const Instance instance = parse(kTwoJobs);
  const Outcome outcome = solveChecked("edd", instance);
  const auto result = [&](bool withInstance) {
    return writeResultJson(instance, {"edd", Objective::kTardiness, outcome, 0, withInstance});
  };
  for (const Reading& reading :
       {readInstance(result(true)), readParts({{"r.json", result(false)}, {"i.json", kTwoJobs}}, {})}) {
    CHECK(writeInstanceJson(Instance(reading.draft)) == writeInstanceJson(instance));
    CHECK(reading.saved->scheduleOf(instance) == outcome.schedule);
    CHECK(reading.saved->algorithm == "edd");
    checkHas(refusal([&] { reading.saved->scheduleOf(parse("2 1\n0 1\n0 1\n")); }), "does not belong to the instance");
  }
  checkHas(jobsIn(result(false)), "holds no instance");
}

}  // namespace duetime::test
