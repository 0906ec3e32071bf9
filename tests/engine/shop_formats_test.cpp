#include "io/benchmark/standard_writer.hpp"
#include "io/read.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

/// "M1 3|M2 4, M1 5 / M2 1": jobs, their operations, and the options of each.
std::string optionsIn(const std::string& text) {
  const Draft draft = readInstance(text).draft;
  std::string written;
  for (const auto& job : draft.jobs) {
    std::string gap = written.empty() ? "" : " / ";
    for (const auto& op : job.route) {
      for (const Option option : optionsOf(op)) {
        written += gap + draft.machines[option.machine].name + " " + formatFixed(option.duration, kTimePlaces);
        gap = "|";
      }
      gap = ", ";
    }
  }
  return written;
}

/// Instance k has the durations 20 + k, the weights k and the due dates 1000 k + job.
std::string oneMachineRun(int jobs, int instances) {
  std::string text;
  for (int at = 0; at < 3 * jobs * instances; ++at) {
    const int number = 1 + at / (3 * jobs) % 9;
    const int run = at / jobs % 3;
    text += std::to_string(run == 0 ? 20 + number : run == 1 ? number : 1000 * number + at % jobs);
    text += at % 20 == 19 ? "\n" : " ";
  }
  return text;
}

const std::string kTwoJobsWithSetups =
    "Problem Instance: 1\nProblem Size: 2\nBegin Generator Parameters\nTau: 0.3\nEnd Generator Parameters\n"
    "Begin Problem Specification\nProcess Times:\n5\n7\nWeights:\n0\n3\nDuedates:\n9\n12\n"
    "Setup Times:\n-1\t0\t1\n-1\t1\t2\n0\t1\t3\n1\t0\t4\nEnd Problem Specification\n";

}  // namespace

TEST_CASE("A flexible job shop reads the same in each of its forms") {
  for (const char* text : {"2 3 1.33\n2 1 1 5 2 2 30 3 40\n1 1 3 7\n", "2 3\n2 1 1 5 2 2 30 3 40\n1 1 3 7\n",
                           "2 3\n2 1 0 5 2 1 30 2 40\n1 1 2 7\n", "2 3 1\n2\n1 1 5\n2 2 30 3 40\n1\n1 3 7\n",
                           "jobs = [[[(5, 0)], [(30, 1), (40, 2)]], [[(7, 2)]]]",
                           R"({"data": [{"job": 0, "operation": 0, "machine": 0, "duration": 5},
            {"job": 0, "operation": 1, "machine": 1, "duration": 30}, {"job": 1, "operation": 0, "machine": 2, "duration": 7},
            {"job": 0, "operation": 1, "machine": 2, "duration": 40}]})"}) {
    CAPTURE(text);
    CHECK(optionsIn(text) == "M1 5, M2 30|M3 40 / M3 7");
  }
  CHECK(optionsIn(R"({"duration_matrix": [[1, 2]], "machines_matrix": [[[0], [0, 1]]]})") == "M1 1, M1 2|M2 2");
}

TEST_CASE("A shop with choices is written as flexible text") {
  const std::string text = "2 3 1.33\n2  1 1 5  2 2 30 3 40\n1  1 3 7\n";
  std::vector<std::string> warnings;
  CHECK(writeStandardText(parse(text), warnings) == text);
  CHECK(warnings.empty());
}

TEST_CASE("Rows that are both pairs and a flexible shop stay pairs, with a notice whose remedy works") {
  CHECK(optionsIn("1 2\n1 2 1 5 2 6\n") == "M1 2, M1 5, M2 6");
  checkHas(readInstance("1 2\n1 2 1 5 2 6\n").notices.at(0), "add a third number");
  CHECK(optionsIn("1 2 1\n1 2 1 5 2 6\n") == "M1 5|M2 6");
}

TEST_CASE("A damaged flexible shop is refused as one") {
  checkHas(refusalOf("2 3 1\n2 1 1 5 2 2 30 3 40\n2 1 3 7 2 1"), "Line 3: this job of a flexible shop ends before");
  checkHas(refusalOf("2 3 1\n2 1 1 5 2 2 30 3 40\n1 1 3 7 9\n"), "Line 3: this job of a flexible shop goes on");
  checkHas(refusalOf("3 3 1\n2 1 1 5 2 2 30 3 40\n1 1 3 7\n"), "ends after 2 of the 3 jobs");
  checkHas(refusalOf("1 3 1\n1 2 0 5 3 4\n"), "there is no machine 3 among the 3, counted from 0");
  checkHas(refusalOf(R"({"duration_matrix": [[1]], "machines_matrix": [[[]]]})"), "a choice of 0 machines");
}

TEST_CASE("A flow shop has a row for each machine") {
  const std::string caption = "number of jobs, number of machines, initial seed, upper bound and lower bound :\n";
  const std::string block = caption + "3 2 873 100 90\nprocessing times :\n";
  const std::string times = "11 12 13\n21 22 23\n";
  for (const std::string& text : {block + times, "3 2 873 100 90\n" + times, "3 2\n" + times}) {
    CHECK(optionsIn(text) == "M1 11, M2 21 / M1 12, M2 22 / M1 13, M2 23");
  }
  checkHas(readInstance("3 2\n" + times).notices.at(0), "each row was read as a machine");
  CHECK(jobsIn(block + times + block + "1 2 3\n4 5 6\n", {.choice = "2"}) ==
        "J1: M1 1, M2 4 / J2: M1 2, M2 5 / J3: M1 3, M2 6");
  checkHas(refusalOf(block + "11 12 13\n"), "the times have 1 row for the 2 machines");
  checkHas(refusalOf(block + "11 12 13\n21 22"), "Line 5: a flow shop has a row for each machine");
}

TEST_CASE("A job shop that was cut or mistyped does not pass for a flow shop") {
  checkHas(refusalOf("4 2\n0 3 1 2\n1 2 0 7\n"), "ends after 2 of the 4 jobs");
  checkHas(refusalOf("2 2\n0 3\n5 2\n"), "there is no machine 5");
  checkHas(refusalOf("2 2 11 12 150 140\nTimes\n10 20\n40 50\n"), "not followed by the jobs' machines");
  checkHas(refusalOf("3 2\nProcessing times:\n10 20 30\n40 50 60\n"), "not followed by the jobs' machines");
}

TEST_CASE("Parallel machines become one work centre") {
  const std::string text = "# n m\n3 2\n# job ptime ddate\n1 5 9\n2 4 6\n3 7 20\n";
  CHECK(optionsIn(text) == "M1 5|M2 5 / M1 4|M2 4 / M1 7|M2 7");
  CHECK(readInstance(text).draft.jobs[2].due == 20 * kTimeUnit);
  CHECK(readInstance(text).draft.machines[1].traits.group == "Any");
  checkHas(refusalOf("4 2\n1 5 9\n2 4 6\n3 7 20\n"), "ends after 3 of the 4 jobs");
  CHECK(optionsIn("2 2\n1 5 -1\n2 4 -1\n") == "M1 5 / M2 4");
}

TEST_CASE("OR-Library's one-machine files give the chosen instance") {
  for (const auto& [jobs, instances] : {std::pair(40, 125), std::pair(50, 4), std::pair(100, 6), std::pair(12, 125)}) {
    const Reading reading =
        readInstance(oneMachineRun(jobs, instances), ReadOptions{.fileName = "wt.txt", .choice = "3"});
    REQUIRE(std::ssize(reading.instances) == instances);
    REQUIRE(std::ssize(reading.draft.jobs) == jobs);
    const Draft::Job& job = reading.draft.jobs[7];
    CHECK(reading.draft.name == "wt #3");
    CHECK(job.route.at(0).duration == 23 * kTimeUnit);
    CHECK(job.weight == 3 * kWeightUnit);
    CHECK(job.due == 3007 * kTimeUnit);
  }
  checkHas(refusalOf(oneMachineRun(40, 2) + "55 12\n"), "ends in the middle of instance 3");
}

TEST_CASE("Cicirello's setups count jobs from 0, and -1 is the machine at first") {
  const Draft draft = readInstance(kTwoJobsWithSetups).draft;
  CHECK(draft.machines.at(0).traits.family == "idle");
  CHECK(draft.machines[0].traits.setups ==
        std::vector<Setup>{{"idle", "J1", 1000}, {"idle", "J2", 2000}, {"J1", "J2", 3000}, {"J2", "J1", 4000}});
  CHECK(optionsIn(kTwoJobsWithSetups) == "M1 5 / M1 7");
  CHECK(draft.jobs[0].weight == 0);
  CHECK(draft.jobs[1].due == 12 * kTimeUnit);
  const auto changed = [](const std::string& old, const std::string& replacement) {
    return std::string(kTwoJobsWithSetups).replace(kTwoJobsWithSetups.find(old), old.size(), replacement);
  };
  checkHas(refusalOf(changed("End Problem Specification", "")), "ends without \"End Problem Specification\"");
  checkHas(refusalOf(changed("1\t0\t4", "2\t0\t4")), "Line 20: there is no job \"2\"");
  checkHas(refusalOf(changed("9\n", "")), "2 process times, 2 weights and 1 due date");
  checkHas(refusalOf(changed("0\t1\t3", "oops")), "Line 19: a number was expected");
}

}  // namespace duetime::test
