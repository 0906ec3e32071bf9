import { afterAll, describe, expect, test, vi } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { ledgerOf } from "../../web/classroom/why/wording.ts";
import { pastedSource } from "../../web/sharing/links/link_sources.ts";
import { generatedSource } from "../../web/opening/sources.ts";
import { CROSSING } from "../browser/support/instances.ts";
import { linkOf, move, visitWith } from "./visit.ts";

const engine = createDuetime();
afterAll(() => engine.close());

const visit = (target) => visitWith(engine, target);

async function visitCrossing(settings = { algorithm: "fifo" }) {
  return visit(await engine.link((await engine.read(CROSSING)).instance, { settings }));
}

const runsOf = ({ state }) => state.runs.map(({ algorithm, schedule }) => `${algorithm} ${schedule.value}`);

describe("addresses", () => {
  test.each([
    "#example=bakery&algorithm=edd&view=job",
    "#example=bakery&algorithm=srt&objective=makespan&why=2",
    "#example=bakery&algorithm=srt&compare=srt,edd",
    "#example=furniture-workshop&mode=learn&algorithm=srt&step=12",
    "#mode=learn&tour=1",
    "#mode=lab&jobs=5,10",
  ])("%s is shared as it was opened", async (address) => {
    expect(await linkOf(await visit(address))).toBe(address);
  });

  test.each([
    "#example=bak",
    "#example=bakery&algo",
    "#example=bakery&algorithm=ed",
    "#example=bakery&algoritm=edd",
    "#example=bakery&view=",
    "#example=bakery&example=print-shop",
    "#example=bakery&beat=low",
    "#example=bakery&why=99",
    "#example=bakery&compare=srt",
    "#exmple=bakery",
    "#mode=lea",
    "#mode=lab&jobs=%",
  ])("%s opens nothing, and says so", async (address) => {
    const { state } = await visit(address);
    expect(state.work).toBeNull();
    expect(state.problem.message).toContain("cut or changed");
  });

  test("a packed link carries the mode and the place", async () => {
    const page = await visitCrossing();
    await page.navigation.chooseMode("learn");
    page.navigation.recordPlace("learn", { step: "3" });
    const { state } = await visit(await linkOf(page));
    expect([state.work.instance.name, state.mode, state.arrival]).toEqual(["Crossing", "learn", { step: "3" }]);
  });
});

describe("the history", () => {
  test("many steps make few writes, the last of them counts, and each mode keeps its place", async () => {
    const page = await visit("#example=bakery&mode=learn");
    const { arrival } = page.state;
    for (let step = 1; step <= 200; step++) page.navigation.recordPlace("learn", { step: String(step) });
    expect(page.state.arrival).toBe(arrival);
    await page.navigation.chooseMode("lab");
    await vi.waitFor(() => expect(page.entries[0].link).toBe("#mode=lab"), 10_000);
    expect(page.history.replace.mock.calls.length).toBeLessThan(4);

    const reloaded = await visit(page.entries[0]);
    await reloaded.navigation.chooseMode("learn");
    expect([reloaded.state.work.example, reloaded.state.arrival]).toEqual(["bakery", { step: "200" }]);
  });

  test("an entry is completed before the next is added", async () => {
    const page = await visit("#mode=lab");
    for (const jobs of ["5", "6"]) page.navigation.recordPlace("lab", { jobs });
    await page.navigation.open(pastedSource(CROSSING), "solve", { algorithm: "spt" });
    await vi.waitFor(() => expect(page.entries).toHaveLength(2), 10_000);
    expect(page.entries[0].link).toBe("#mode=lab&jobs=6");
    expect(runsOf(page)).toEqual(["spt 1"]);
  });
});

describe("by hand", () => {
  test("a drop where the bar was lifted, or into a circuit, changes nothing", async () => {
    const page = await visitCrossing();
    await move(page, 0, 0);
    expect(runsOf(page)).toEqual(["fifo 1"]);
    await move(page, 0, 1);
    await move(page, 1, -1);
    expect([...page.state.move.result.circuit]).toEqual([1, 2, 3, 0]);
    expect(runsOf(page)).toEqual(["fifo 1", "own 5"]);
  });

  test("undo reaches earlier work that a move from another run replaced", async () => {
    const page = await visitCrossing();
    await move(page, 0, 1);
    const first = page.state.shown;
    await page.solving.chooseAlgorithm("spt");
    await move(page, 1, -1);
    page.undoing.step(-1);
    expect(page.state.shown.algorithm).toBe("spt");
    page.undoing.step(-1);
    expect(page.state.shown).toBe(first);
    page.undoing.step(-1);
    expect(runsOf(page)).toEqual(["fifo 1", "spt 1"]);
  });

  test("a move that another schedule overtakes is dropped", async () => {
    const page = await visitCrossing();
    page.hand.lift(0);
    page.hand.aim(1);
    await page.solving.chooseAlgorithm("spt");
    await page.hand.drop();
    expect([page.state.move, runsOf(page)]).toEqual([null, ["fifo 1", "spt 1"]]);
  });

  test("a challenge link holds no schedule, and the link back names a real algorithm", async () => {
    const teacher = await visitCrossing({ algorithm: "optimize" });
    const { text } = await teacher.sharing.challengeLink({ value: 3, isBest: false }, {});
    expect((await engine.read(text)).schedule).toBeNull();

    const student = await visit(text);
    await move(student, 0, 1);
    const { settings, schedule } = await engine.read(await linkOf(student));
    expect(settings).toMatchObject({ algorithm: "optimize", page: { own: "1", beat: "3" } });
    expect(schedule.value).toBe(5);
  });
});

test("the lines of an explanation add up, also where many waits are grouped", async () => {
  const page = await visit("#example=bakery&algorithm=fifo");
  const amountOf = ({ amount }) => Number(amount.replace("−", "-").replaceAll(",", ""));
  let longest = 0;
  for (const source of [null, generatedSource({ kind: "shop", jobs: 15, machines: 15, seed: 1 })]) {
    if (source) await page.navigation.open(source);
    const { instance } = page.state.work;
    const { schedule } = page.state.shown;
    for (const job of instance.jobs.keys()) {
      const explanation = await engine.explain(instance, schedule, job);
      const lines = ledgerOf(instance, { job, schedule, explanation });
      const terms = lines.slice(
        0,
        lines.findIndex(({ kind }) => kind === "sum"),
      );
      expect(terms.reduce((sum, line) => sum + amountOf(line), 0)).toBe(schedule.completions[job]);
      longest = Math.max(longest, explanation.waits.length);
    }
  }
  expect(longest).toBeGreaterThan(12);
});

test("Run all adds every algorithm to the user's own run, and closing it ends the runs", async () => {
  const page = await visitCrossing();
  await move(page, 0, 1);
  const stopped = page.comparing.runAll();
  page.comparing.close();
  await stopped;
  expect(runsOf(page)).toEqual(["fifo 1", "own 5"]);

  await page.comparing.runAll();
  expect(page.state.runs).toHaveLength(page.state.algorithms.length + 1);
  const [own, , other] = [page.state.shown, ...page.state.runs.filter((run) => run !== page.state.shown)];
  const { changed, reordered } = await page.comparing.differences(page.state.work.instance, own, other);
  expect([[...changed], [...reordered]]).toEqual([
    [1, 1, 0, 1],
    [1, 0, 0, 1],
  ]);
});

test("entering the Lab ends a search, and keeps its best schedule", async () => {
  const page = await visit("#example=busy-factory&algorithm=fifo");
  const searching = page.solving.improve();
  await vi.waitFor(() => expect(page.state.shown.status).toBe("running"), 20_000);
  await page.navigation.chooseMode("lab");
  await searching;
  expect([page.state.progress, page.state.shown.status]).toEqual([null, "stopped"]);
});
