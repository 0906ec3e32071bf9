import { afterAll, expect, test, vi } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { filesSource } from "../../web/opening/sources.ts";
import { changeInWords } from "../../web/what_if/change_wording.ts";
import { completionInWords, transferInWords } from "../../web/what_if/effect_wording.ts";
import { jobEffects, transfersOf } from "../../web/what_if/effects.ts";
import { shopQuestion } from "../../web/what_if/ranking/questions.ts";
import { readDue, readLength, readStretch } from "../../web/what_if/form.ts";
import { linkOf, visitWith } from "./visit.ts";

const engine = createDuetime();
afterAll(() => engine.close());

const hours = { period: 24, open: [[8, 16]] };
const step = (machine, duration) => ({ machine, duration });
/** Its only best plan has A and then C on Lathe 1, and B on Lathe 2. Only D is late, by a night. */
const SHOP = JSON.stringify({
  format: "duetime/instance",
  version: 2,
  clock: { start: "2026-03-02T00:00", unit: "hour" },
  machines: [
    { name: "Lathe 1", group: "Lathe", hours },
    { name: "Lathe 2", group: "Lathe", hours },
    { name: "Paint", hours },
  ],
  jobs: [
    { name: "A", due: 10, operations: [step("Lathe 1", 2)] },
    { name: "B", due: 11, operations: [step("Lathe 2", 3)] },
    { name: "C", due: 12, operations: [step("Lathe", 2)] },
    { name: "D", due: 18, operations: [step("Paint", 10)] },
  ],
});
const BREAKDOWN = [
  { kind: "now", time: 10 },
  { kind: "close", machine: 0, from: 10, to: 16 },
];

const valueOf = ({ state }) => state.shown.schedule.value;
const changesOf = ({ state: { whatIf } }) => whatIf?.changes.map((change) => changeInWords(whatIf, change)) ?? [];

async function visitShop() {
  const page = await visitWith(engine, "#example=bakery&algorithm=edd");
  await page.navigation.open(filesSource([new File([SHOP], "shop.json")]));
  await page.solving.chooseAlgorithm("exact");
  await vi.waitUntil(() => !page.state.progress);
  expect(valueOf(page)).toBe(16);
  return page;
}

test("a breakdown moves only what it hits, says so in dates, and is the same in a link", async () => {
  const page = await visitShop();
  await page.whatIf.propose(BREAKDOWN);
  for (const visitor of [page, await visitWith(engine, await linkOf(page))]) {
    const { whatIf, shown, progress } = visitor.state;
    expect([valueOf(visitor), progress]).toEqual([17, null]);
    expect(changesOf(visitor)).toEqual([
      "What starts before Mon 2 Mar 10:00 has begun",
      "Lathe 1 is closed from Mon 2 Mar 10:00 to 16:00",
    ]);
    expect(jobEffects(shown.schedule, whatIf)).toEqual([{ job: 2, later: 1 }]);
    expect(completionInWords(whatIf, shown.schedule, 2)).toMatch(/^done Mon 2 Mar 13:00, now 1\sh\slate$/);
    expect(transfersOf(shown.schedule, whatIf).map((one) => transferInWords(whatIf, shown.schedule, one))).toEqual([
      { who: "C to Lathe 2", what: "from Lathe 1, starts Mon 2 Mar 11:00" },
    ]);
  }
  await page.whatIf.takeBack(page.state.whatIf.changes[1]);
  expect(jobEffects(page.state.shown.schedule, page.state.whatIf)).toEqual([]);
});

test("Undo takes back planning afresh, and then the change", async () => {
  const page = await visitShop();
  await page.whatIf.propose(BREAKDOWN);
  const mended = page.state.shown;
  await page.whatIf.planAfresh();
  expect(page.state.shown.status).toBe("finished");
  page.undoing.step(-1);
  expect(page.state.shown).toBe(mended);
  page.undoing.step(-1);
  expect([valueOf(page), page.state.whatIf, page.state.work.instance.now]).toEqual([16, null, undefined]);
});

test("with an added machine go the changes that name it, and a refusal changes nothing", async () => {
  const page = await visitShop();
  await page.whatIf.propose([{ kind: "machine", like: 0 }]);
  await page.whatIf.propose([{ kind: "rush", name: "E", due: 40, steps: [step(3, 1)] }]);
  await page.whatIf.propose([{ kind: "hold", job: 4, time: 32 }]);
  await page.whatIf.propose([{ kind: "longer", machine: 2, time: 2 }]);
  await expect(page.whatIf.propose([{ kind: "close", machine: 3, from: 5, to: 5 }])).rejects.toThrow("must end after");
  expect(changesOf(page)).toEqual([
    "There is another machine like Lathe 1",
    "E is added, due Tue 3 Mar 16:00",
    "E waits until Tue 3 Mar 08:00",
    "Paint works 2 h longer each day",
  ]);
  expect(jobEffects(page.state.shown.schedule, page.state.whatIf)[0]).toEqual({ job: 4, later: null });
  await page.whatIf.takeBack(page.state.whatIf.changes[0]);
  expect([changesOf(page), valueOf(page)]).toEqual([["Paint works 2 h longer each day"], 0]);
});

test("now moves on, and back", async () => {
  const page = await visitShop();
  await page.whatIf.propose(BREAKDOWN);
  const nowsAfter = async (time) => {
    await page.whatIf.propose([{ kind: "now", time }]);
    return page.state.whatIf.changes.map((change) => change.time);
  };
  expect(await nowsAfter(12)).toEqual([10, undefined, 12]);
  expect(await nowsAfter(13)).toEqual([10, undefined, 13]);
  expect(await nowsAfter(9)).toEqual([9, undefined]);
  expect([...page.state.work.instance.operations.start]).toEqual([8, 8, Infinity, 8]);
});

test("the ranking finds the overtime that helps, and it saves what was said", async () => {
  const page = await visitShop();
  await page.whatIf.propose([{ kind: "machine", like: 0 }]);
  const { work, shown, whatIf } = page.state;
  const question = shopQuestion(work.instance, whatIf);
  const { trials } = await engine.rankChanges(work.instance, shown.schedule, question.changes, { seconds: 0.05 });
  expect(trials.map(({ saved }) => saved)).toEqual([16, 0, 0, 0]);
  expect(question.nameOf(trials[0].change)).toBe("Paint: 2 h more a day");
  await page.whatIf.make(question.ofBase(trials[0].change), trials[0].schedule);
  expect(valueOf(page)).toBe(0);
});

test("times are read as a planner types them", async () => {
  const instance = { ...(await engine.read(SHOP)).instance, now: 34 };
  for (const text of ["2026-03-04", "4 March", "Mar 4", "Wed", "tomorrow"])
    expect(await readDue(engine, instance, text), text).toBe(72);
  expect(await readDue(engine, instance, "Wed 4 Mar 2:30 pm")).toBe(62.5);
  expect(await readDue(engine, instance, "31 Dec")).toBe(-60 * 24);
  expect(await readStretch(engine, instance, "Fri 14:00", "Wed noon")).toEqual([110, 228]);
  expect(await readStretch(engine, instance, "tomorrow 9:00", "tomorrow noon")).toEqual([57, 60]);
  expect(await readStretch(engine, instance, "", "noon")).toEqual([34, 36]);
  expect(await readStretch(engine, instance, "", "12:00")).toEqual([34, 36]);
  expect(await readStretch(engine, instance, "2026-03-04", "")).toEqual([48, 72]);
  for (const text of ["1.5", "90 min", "1:30"]) expect(await readLength(engine, instance, text)).toBe(1.5);
  await expect(readStretch(engine, instance, "2025-03-04", "")).rejects.toThrow("2025 00:00 lies before the plan");
  await expect(readLength(engine, instance, "Wed")).rejects.toThrow("no length of time");
  await expect(readLength(engine, instance, "2026-03-04")).rejects.toThrow("no length of time");
});
