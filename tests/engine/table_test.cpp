#include "io/benchmark/standard_writer.hpp"
#include "io/json/json_writer.hpp"
#include "io/read.hpp"
#include "io/table/operations_writer.hpp"
#include "io/text/words.hpp"
#include "io/typed/typed_form.hpp"
#include "support/catch.hpp"
#include "support/helpers.hpp"

namespace duetime::test {
namespace {

const std::string kChairAndTable =
    "Chair: Saw 2, Paint booth 4.5; release 1, due 1200, weight 3 / Table: Saw 3; due 12";

/// The option that the text asks for, or "none".
std::string questionOf(const std::string& text) {
  try {
    readInstance(text);
  } catch (const Ambiguity& question) {
    return question.option;
  }
  return "none";
}

Time firstDue(const std::string& text, const ReadOptions& options) {
  return Instance(readInstance(text, options).draft).job(0).due;
}

std::string noticesOf(const std::string& text) {
  std::string all;
  for (const Reading reading = readInstance(text); const std::string& notice : reading.notices) all += notice + " ";
  return all;
}

}  // namespace

TEST_CASE("A table reads the same however it is saved or typed") {
  for (const char* text : {
           "job,machine,duration,release,due,weight\nChair,Saw,2,1,1200,3\nChair,Paint "
           "booth,4.5,,,\nTable,Saw,3,,12,\n",
           "sep=;\nWeek 12, hall 2;;\n;;\nOrder;Work centre;Processing time (h);Release;Deadline [h];Priority;Note\n"
           "Chair;Saw;2;1;1.200;3;rush\n;Paint booth;4,5\n;;\nTable;Saw;3;;12\nTotal;;9,5\n",
           "JOB_ID\tSequence\tResource\tDuration\tDueDate\tRelease date\tWeight\nChair\t20\tPaint "
           "booth\t4.5\t1,200\t1\t3\n"
           "Table\t10\tSaw\t3\t12\nchair \t10\tSAW\t2\t1\u00A0200\t1\t3\n",
           "\"job\",\"machine\",\"duration\",\"due\",\"release\",\"weight\"\n\"Chair\",\"Saw\",\"2\",\"1 "
           "200\",\"1\",\"3\"\n"
           "\"Chair\", \"Paint booth\" "
           ",\"4,5\"\n\"job\",\"machine\",\"duration\",\"due\",\"release\",\"weight\"\nTable,Saw,3,12,-\n",
           "job;operation;machine;time;due;release;weight\nChair;;;;1200;1;3\n;Cut;Saw;2\n;Paint;Paint "
           "booth;4.5\nTable\n;Cut;Saw;3;12\n",
           "Chair: Saw 2, Paint booth 4.5; release 1, due 1200, weight 3\nTable: Saw 3; due 12\n",
           "\"Chair: Saw 2, Paint booth 4.5\",\" release 1, due 1200, weight 3\"\nTable: Saw 3,\"due 12\"\n",
           "job,machine,duration （h）,release,due,weight\n,,h,h,h,-\nChair,Saw,２,1,1200,3\nＣｈａｉｒ,Paint "
           "booth,４．５\nTable,Saw,3,,12\n",
           "Exercise one\n# remark\nChair : Saw(2) -> Paint booth 4,5, r=1; Due: 1.200; w = 3\n\"Table: saw=3,due "
           "12\";;\n",
       }) {
    CAPTURE(text);
    Draft draft = readInstance(text).draft;
    for (auto& job : draft.jobs) job.notes.clear();
    const std::string jobs = jobsIn(writeInstanceJson(Instance(draft)));
    CHECK(folded(jobs) == folded(kChairAndTable));
  }
  CHECK(jobsIn("Job 1: (M1, 3) (M2, 2), (M3,1.5); due 1,200") == "Job 1: M1 3, M2 2, M3 1.5; due 1200");
  CHECK(jobsIn("job,machine,duration,due\nA,M,3,\"1,200\"\n") == "A: M 3; due 1200");
  CHECK(jobsIn("job;machine;duration;due\nA;M;3;1.200\n") == "A: M 3; due 1200");
  CHECK(jobsIn("job machine duration\nA  M1 3\nA  M2 4\n") == "A: M1 3, M2 4");
}

TEST_CASE("What was assumed about a table is said") {
  checkHas(noticesOf("job,machine,duration,due\nA,M,1,46101\n"), "numbers for dates");
  checkHas(noticesOf("job,machine,duration\nСтул,Пила,1\nСТУЛ,пила,2\n"), "one job: \"СТУЛ\" on line 3 is \"Стул\"");
  checkHas(noticesOf("job,machine,duration,priority\nA,M,1,2\n"), "larger means more urgent");
  checkHas(noticesOf("job,machine,duration,colour\nA,M,1,red\n"), "come back in exports: \"colour\"");
}

TEST_CASE("Dates and clock times become the unit of the durations") {
  CHECK(jobsIn("job,machine,duration (h),release,due\nA,M,2,2026-03-04 08:00,2026-03-05 09:30\nB,M,1,4 Mar 2026 "
               "10:00,5.3.2026\n") ==
        "A: M 2; due 2026-03-05 09:30 / B: M 1; release 2026-03-04 10:00, due 2026-03-05 00:00");
  CHECK(jobsIn("job,machine,duration,release,due\nA,M,1:30,08:00,17:00\n") == "A: M 90; release 480, due 1020");
  CHECK(jobsIn("job,machine,duration (min),due (h)\nA,M,30,2\nA,N,1.5 h,\n") == "A: M 30, N 90; due 120");
  CHECK(jobsIn("job,machine,days,release,due\nA,M,2,03/04/2026,03/14/2026\n") == "A: M 2; due 2026-03-14 00:00");
}

TEST_CASE("What is truly ambiguous is asked, and an option settles it") {
  const std::string dated = "job,machine,duration (days),release,due\nA,M,2,03/04/2026,04/04/2026\n";
  CHECK(questionOf(dated) == "dates");
  CHECK(firstDue(dated, {.dateOrder = DateOrder::kDayFirst}) == 1);
  CHECK(firstDue(dated, {.dateOrder = DateOrder::kMonthFirst}) == 31);

  const std::string unitless = "job,machine,duration,release,due\nA,M,2,2026-03-04,2026-03-05\n";
  CHECK(questionOf(unitless) == "unit");
  CHECK(firstDue(unitless, {.unit = 3'600'000}) == 24);
  CHECK(firstDue(unitless, {.unit = 3'600'000, .isDueAtEnd = true}) == 48);

  const std::string startless = "job,machine,hours,due\nA,M,2,2026-03-05\n";
  CHECK(questionOf(startless) == "start");
  CHECK(firstDue(startless, {.start = "2026-03-04 08:00"}) == 16);

  const std::string grouped = "job\tmachine\tduration\nA\tM\t1,234\n";
  CHECK(questionOf(grouped) == "decimal");
  CHECK(jobsIn(grouped, {.decimalMark = ','}) == "A: M 1.234");
  CHECK(jobsIn(grouped, {.decimalMark = '.'}) == "A: M 1234");

  const std::string foreign = "Zlecenie;Maszyna;Czas\nA;M;2\nA;N;3\n";
  CHECK(questionOf(foreign) == "columns");
  CHECK(jobsIn(foreign, {.columns = {{"job", "zlecenie"}, {"machine", "2"}, {"duration", "Czas"}}}) == "A: M 2, N 3");
  CHECK(questionOf("A\tM\t2\nA\tN\t3\n") == "columns");
  CHECK(jobsIn("A\tM\t2\nA\tN\t3\n", {.columns = {{"job", "1"}, {"machine", "2"}, {"duration", "3"}}}) ==
        "A: M 2, N 3");
  CHECK(questionOf("job,machine,duration,duration\nA,M,2,3\n") == "columns");
}

TEST_CASE("A bad table or typed job is refused with its line") {
  const std::string header = "job,machine,duration,due\n";
  CHECK(jobsIn(header + "A,M,1,5\nA,N,1,6\n") == "Line 3: job \"A\" has due \"6\" here, and \"5\" on line 2.");
  CHECK(jobsIn(header + "A,M,,5\n") == "Line 2: the duration is missing.");
  CHECK(jobsIn(header + "A,M,inf\n") == "Line 2: the duration must be a number, not \"inf\".");
  checkHas(jobsIn(header + "A,M,4,5,9\n"), "Line 2: this row has 5 cells and the header 4");
  checkHas(jobsIn(header + "A,\"M,4\n"), "Line 2: a quote opens here");
  checkHas(jobsIn("job,step,machine,duration\nA,1,M,1\nA,1,M,2\n"), "Line 3: step \"1\" is also on line 2");
  checkHas(jobsIn("A: Saw 1\nB: Saw\n"), "Line 2: \"Saw\" needs a machine and then a duration");
  checkHas(jobsIn("A: Saw 1 Lathe 2, Mill 3\n"), "Line 1: a comma seems to be missing");
  checkHas(jobsIn("A: Saw 1\na: Saw 2\n"), "Line 2: job \"a\" is also on line 1");
}

TEST_CASE("Sheets of machines, times and due dates make one shop") {
  const auto jobsOf = [](const std::string& machines, const std::string& times, const std::string& dates) {
    const Reading reading = readParts({{"Machines", machines}, {"Times", times}, {"Due dates", dates}}, {});
    return jobsIn(writeInstanceJson(Instance(reading.draft)));
  };
  const std::string expected = "J1: M2 5, M1 6; due 9 / J2: M1 7, M2 8; due 20";
  CHECK(jobsOf("\tO1\tO2\nJ1\u00A0\t2\t1\n J2\t1\t2\n", "Time\tO1\tO2\nJ1\t5\t6\u00A0\nJ2\t7\t8\n",
               "order\tdue date\nJ2\t20\nJ1\t9\n") == expected);
  CHECK(jobsOf("2\t1\n1\t2\n", "5\t6\n7\t8\n", "due\n9\n20\n") == expected);
  CHECK(jobsOf("job\t1\t2\nJ1\tM2\tM1\nJ2\tM1\tM2\n", "job\tM1\tM2\nJ1\t6\t5\nJ2\t7\t8\n",
               "job\tdue\nJ1\t9\nJ2\t20\n") == expected);
  CHECK(refusal([&] { jobsOf("2\t1\n1\t2\n", "5\t6\n7\tx\n", "due\n9\n20\n"); }) ==
        "Sheet \"Times\", line 2: the duration must be a number, not \"x\".");
}

TEST_CASE("Every export reads back as the same instance, apart from what its warning names") {
  const std::vector<std::string> names{"=1+1", "<b>",    "a, \"b\"; c", "due", "Saw 2", "#1",
                                       "機械", "x: (y)", "-5",          "'q",  "A->B",  "1,5"};
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Draft draft = randomInstance(seed).toDraft();
    draft.name = "Untitled";
    for (std::size_t at = 0; at < draft.jobs.size() && seed % 2 == 1; ++at)
      draft.jobs[at].name = names[(seed + at) % names.size()];
    for (std::size_t at = 0; at < draft.machines.size() && seed % 2 == 1; ++at)
      draft.machines[at].name = names[(seed / 2 + at) % names.size()];
    if (seed % 3 == 0) draft.jobs[0].route[0].duration = 1234;
    const Instance instance(draft);
    const std::string json = writeInstanceJson(instance);

    std::vector<std::string> warnings;
    const std::string typed = writeTypedForm(instance, warnings);
    CAPTURE(typed);
    REQUIRE(writeInstanceJson(parse(typed)) == json);
    REQUIRE(warnings.empty());

    const Sheet table = writeOperationsTable(instance, {});
    REQUIRE(jobsIn(writeCsv(table)) == jobsIn(json));
    REQUIRE(table.warnings.empty() == (writeInstanceJson(parse(writeCsv(table))) == json));
    REQUIRE(jobsIn(writeCsv(writeOperationsTable(instance, solveChecked("edd", instance).schedule))) == jobsIn(json));

    const Instance bare = parse(writeStandardText(instance, warnings));
    REQUIRE(warnings.empty() == (writeInstanceJson(bare) == json));
    for (OpId op = 0; op < instance.opCount(); ++op) REQUIRE(bare.op(op).machine == instance.op(op).machine);
  }
}

}  // namespace duetime::test
