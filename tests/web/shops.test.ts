import { afterAll, expect, test } from "vitest";
import { colorOf } from "../../bindings/output/chart/colors.ts";
import { createDuetime } from "../../dist/lib/index.js";
import { GALLERY } from "../../examples/gallery.ts";
import { refusalOf } from "../../web/classroom/hand/wording.ts";
import { ledgerOf } from "../../web/classroom/why/wording.ts";
import { differencesOf } from "../../web/compare/differences.ts";
import { exampleSource, textSource } from "../../web/opening/sources.ts";
import { columnsOf, sortJobs } from "../../web/solve/schedule/job_table.ts";
import { linkOf, visitWith } from "./visit.ts";

const engine = createDuetime();
afterAll(() => engine.close());

async function visit(text: string) {
  const { instance } = await engine.read(text);
  return visitWith(engine, await engine.link(instance, { settings: { algorithm: "fifo" } }));
}

async function moveTo({ hand }, operation: number, machine: number): Promise<void> {
  hand.lift(operation);
  hand.aim(0, machine);
  await hand.drop();
}

const CHOICE = "machines: Fast, Slow, Saw\nA: Fast 2 | Slow 5; due 2\nB: Saw 1; due 1";

test("a machine chosen by hand lasts through undo, redo, a link and a reload, and a comparison sees it", async () => {
  const page = await visit(CHOICE);
  const chosen = ({ state }): number[] => [state.shown.schedule.machines[0], state.shown.schedule.value];
  const before = page.state.shown.schedule;
  await moveTo(page, 0, 1);
  expect(chosen(page)).toEqual([1, 3]);
  page.undoing.step(-1);
  expect(chosen(page)).toEqual([0, 0]);
  page.undoing.step(1);
  const link = await linkOf(page);
  expect(chosen(await visitWith(engine, link))).toEqual([1, 3]);
  await expect.poll(() => link.endsWith(page.entries.at(-1).link)).toBe(true);
  expect(chosen(await visitWith(engine, page.entries.at(-1)))).toEqual([1, 3]);
  const { reordered } = await differencesOf(engine, page.state.work.instance, before, page.state.shown.schedule);
  expect([...reordered]).toEqual([1, 0]);
});

test("a machine that it may not take, and work that has begun, are refused with the cause", async () => {
  const page = await visit(`now: 1\n${CHOICE.replace("Saw 1;", "Saw 3 (begun 0);")}`);
  const { work, shown } = page.state;
  const refusal = (): string => Object.values(refusalOf(work.instance, shown.schedule, page.state.move)).join(" ");
  await moveTo(page, 0, 2);
  expect(refusal()).toBe("A on Fast cannot go to Saw. This step runs only on Fast or Slow.");
  await moveTo(page, 1, 2);
  expect(refusal()).toBe("B on Saw cannot move. It began at 0, which is before now.");
  expect(page.state.shown).toBe(shown);
});

test("why a job is late adds up its waits, its setup and closed time", async () => {
  const { instance } = await engine.read(`clock: 2027-03-05 08:00, hours
    machines: Lathe (hours Mon-Fri 08:00-16:00, setup 1)
    A: Lathe 6
    B: Lathe 3; due 2027-03-05 16:00`);
  const schedule = await engine.solve(instance, { algorithm: "fifo" });
  const explanation = await engine.explain(instance, schedule, 1);
  expect(ledgerOf(instance, { job: 1, schedule, explanation }).map(({ text, amount }) => `${text} ${amount}`)).toEqual([
    "With no waiting, done at Fri 5 Mar 11:00",
    "Waited for A on Lathe +6 h",
    "Waited for its setups +1 h",
    "Machines were closed +2 d 16 h",
    "Done at Mon 8 Mar 10:00",
    "Due at Fri 5 Mar 16:00",
    "Late by 2 d 18 h",
  ]);
});

test("a job that is put first recolours no other", async () => {
  const page = await visit(CHOICE);
  const colors = (): string[] => page.state.work.instance.jobs.map((_, job) => colorOf(page.state.work.instance, job));
  const before = colors();
  await page.navigation.open(textSource(CHOICE.replace("A:", "Rush: Saw 1\nA:")));
  expect(colors().slice(1)).toEqual(before);
  expect(before).not.toContain(colors()[0]);
});

test("the examples open without a notice, and only those with setups are offered atcs", async () => {
  const page = await visit(CHOICE);
  const offered = [];
  for (const example of GALLERY.filter(({ group }) => group === "planning")) {
    expect((await engine.read(example.content)).notices).toEqual([]);
    await page.navigation.open(exampleSource(example));
    if (page.state.algorithms.some(({ name }) => name === "atcs")) offered.push(example.id);
  }
  expect(offered).toEqual(["machine-shop", "paint-line"]);
});

test("the table has the planner's own columns, and sorts by them", async () => {
  const { work, shown } = (await visit("A: Saw 1; note Customer = Yew\nB: Saw 1; note Customer = Ash")).state;
  const columns = columnsOf(work.instance, shown.schedule);
  const { label, format, value } = columns.at(-1);
  const jobs = sortJobs(work.instance, columns, { by: label, descending: false });
  expect([label, ...jobs.map((job) => format(value(job)))]).toEqual(["Customer", "Ash", "Yew"]);
});
