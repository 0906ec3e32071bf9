import { afterAll, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { answered } from "../../web/opening/input.ts";
import { filesSource, inputSource, textSource } from "../../web/opening/sources.ts";
import { changesAnswer, columnsAnswer, missingRoles, turnedAnswer } from "../../web/opening/questions/roles.ts";
import { detailsOf } from "../../web/chart/details.ts";
import { visitWith } from "./visit.ts";

const engine = createDuetime();
afterAll(() => engine.close());

async function open(source) {
  const page = await visitWith(engine, "#example=bakery&algorithm=edd");
  await page.navigation.open(source);
  return page;
}
const answer = (page, answers) => page.navigation.open(inputSource(answered(page.state.doubt.input, answers)));

test("questions come one after another, and the screen stays until the last is answered", async () => {
  const page = await open(textSource("Chair\tSaw\t4\t03/04/2026\nTable\tSaw\t2\t05/04/2026"));
  const { question } = page.state.doubt;
  expect(missingRoles(question, question.roles)).toEqual(["job", "duration"]);
  await answer(page, columnsAnswer(question, ["job", "machine", "duration", "due"]));
  for (const [option, value] of Object.entries({
    dates: "dmy",
    unit: "hour",
    start: "2026-04-02 08:00",
    dueAt: "start",
  })) {
    expect([page.state.doubt.question.option, page.state.work.example]).toEqual([option, "bakery"]);
    await answer(page, { [option]: value });
  }
  expect(page.state.doubt).toBeNull();
  expect(page.state.work.instance.jobs.map(({ due }) => due)).toEqual([16, 64]);
});

test("a table that was guessed wrongly shows its roles, and a column can be left out", async () => {
  const page = await open(textSource("Plan\n\nOrder,Resource,Time,Delivery,Setup\nA,Saw,4,9,1\nB,Saw,2,3,7"));
  const { input, tables } = page.state.work.origin;
  const [question] = tables;
  expect(question.roles).toEqual(["job", "machine", "duration", "due", "setup"]);
  await page.navigation.open(
    inputSource(answered(input, columnsAnswer(question, ["job", "machine", "", "", "duration"]))),
  );
  const { operations, jobs } = page.state.work.instance;
  expect([[...operations.duration], jobs[0].due]).toEqual([[1, 7], null]);
});

test("a column of dates that was left over is asked about, also on a second sheet", async () => {
  const routes = new File(["Job,Machine,Hours\nA,Saw,4\n"], "Routes.csv");
  const orders = new File(["Job,Release,Wanted\nA,2026-03-02,2026-03-04 12:00\n"], "Orders.csv");
  const page = await open(filesSource([routes, orders]));
  const { input, tables, message } = page.state.doubt;
  expect(message).toBe('The column "Wanted" holds dates, and was not used.');
  await answer(page, changesAnswer(input.answers, tables, [tables[0].roles, ["job", "release", "due"]]));
  expect(page.state.work.instance.jobs[0].due).toBe(60);
});

test("a table with a row for each job can be turned, and a machine's column can become the due date", async () => {
  const page = await open(textSource("Job,A,B,C\nX,1,2,9\nY,3,4,8"));
  const { input, tables } = page.state.work.origin;
  const reopen = (answers) => page.navigation.open(inputSource(answered(input, answers)));
  await reopen(changesAnswer({}, tables, [tables[0].roles.with(3, "due")]));
  expect(page.state.work.instance.jobs.map(({ due, operationCount }) => [due, operationCount])).toEqual([
    [9, 2],
    [8, 2],
  ]);
  await reopen(turnedAnswer(tables[0]));
  expect(page.state.work.instance.jobs.map(({ name }) => name)).toEqual(["A", "B", "C"]);
});

test("a timetable shows its roles too", async () => {
  const page = await open(textSource("train,station,arrival,departure\nR,A,,06:00\nR,B,06:10,"));
  expect(page.state.work.origin.tables[0].roles).toEqual(["train", "station", "arrival", "departure"]);
});

test("several files open together, and the others stay at hand", async () => {
  const page = await open(filesSource([new File(["A: Saw 1"], "one.txt"), new File(["A: Saw 2"], "two.txt")]));
  const { input, choice } = page.state.work.origin;
  expect(choice).toEqual({ names: ["one", "two"], index: 0 });
  await page.navigation.open(inputSource(answered(input, { instance: "2" })));
  expect([page.state.shown.schedule.value, page.state.work.origin.choice.index]).toEqual([2, 1]);
});

test("the slider makes due dates in one entry of the history, and can take them away", async () => {
  const page = await open(textSource("A: Saw 10\nB: Saw 10"));
  await expect.poll(() => page.entries.length).toBe(2);
  for (const factor of [1, 1.5]) await page.revising.chooseDueFactor(factor);
  expect(page.state.shown.schedule).toMatchObject({ objective: "tardiness", value: 5 });
  await page.revising.chooseDueFactor(null);
  expect(page.state.shown.schedule).toMatchObject({ objective: "makespan", value: 20 });
  await expect.poll(() => page.entries.length).toBe(3);
});

test("a bare address of a line opens on the diagram, and the page's own addresses keep their view", async () => {
  const viewAt = async (address) => (await visitWith(engine, address)).state.settings.view;
  expect(await viewAt("#example=one-meet")).toBe("line");
  expect(await viewAt("#example=one-meet&algorithm=edd")).toBe("machine");
});

test("a planned stop is not called waiting", async () => {
  const { work, shown } = (await visitWith(engine, "#example=one-meet&algorithm=fifo")).state;
  const said = [1, 2, 4, 5].map((run) => detailsOf(work.instance, shown.schedule, run).lines[1]);
  expect(said).toContain("Planned stop of 1 min");
  expect(said).toContainEqual(expect.stringMatching(/^Waited \d+ min, after a planned stop of 1 min$/));
});
