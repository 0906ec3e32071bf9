import { readFileSync } from "node:fs";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { placeBars } from "../../web/learn/draw/gantt_lanes.ts";
import { allConflicts } from "../../web/learn/model/conflicts.ts";
import { momentOf } from "../../web/learn/model/moment.ts";
import { narrateStep } from "../../web/learn/model/narration.ts";
import { plain } from "../../web/learn/model/phrase.ts";
import { readPlace, traceable, writePlace } from "../../web/learn/model/place.ts";
import { Player } from "../../web/learn/model/player.ts";
import { questionAt } from "../../web/learn/model/questions.ts";
import { Replay } from "../../web/learn/model/replay.ts";
import { Shop } from "../../web/learn/model/shop.ts";
import { computeFacts, TOUR_INSTANCE } from "../../web/learn/tour/facts.ts";
import { Tour } from "../../web/learn/tour/tour.ts";

const engine = createDuetime();
afterAll(() => engine.close());
afterEach(() => vi.useRealTimers());

const algorithms = await engine.algorithms();
const example = (id) => readFileSync(new URL(`../../examples/${id}.json`, import.meta.url), "utf8");
const job = (name, fields, ...route) => ({
  name,
  ...fields,
  operations: route.map(([machine, duration]) => ({ machine, duration })),
});

/** An unused machine, a revisit, durations of 0, decimals, a late start, and a job that is never due. */
const AWKWARD = JSON.stringify({
  machines: [{ name: "Idle" }, { name: "P", headway: 0.1 }, { name: "Q" }],
  jobs: [
    job("A", { release: 21600, due: 21600.3 }, ["P", 0.1], ["Q", 0], ["P", 0.2]),
    job("B", { release: 21600, weight: 0 }, ["Q", 0], ["P", 0.2]),
    job("C", { release: 21600.1, due: -5 }, ["Q", 0.2]),
  ],
});
const TWINS = JSON.stringify({ jobs: [job("A", { due: 5 }, ["P", 2]), job("B", { due: 5 }, ["P", 2])] });
const ALONE = JSON.stringify({ jobs: [job("A", {}, ["P", 0])] });

async function replayOf(text, algorithm = "srt", objective = "tardiness") {
  const { instance } = await engine.read(text);
  return new Replay(new Shop(instance, objective), await engine.trace(instance, { algorithm, objective }));
}

describe.each(traceable(algorithms).map(({ name }) => name))("%s", (algorithm) => {
  const cases = [
    [example("furniture-workshop"), "tardiness"],
    [example("bakery"), "tardiness"],
    [example("wafer-lab"), "makespan"],
    [AWKWARD, "tardiness"],
    [ALONE, "makespan"],
  ];

  test("the replay ends in the algorithm's own schedule, with no edge and no conflict", async () => {
    for (const [text, objective] of cases) {
      const replay = await replayOf(text, algorithm, objective);
      const { shop, last } = replay;
      const { starts } = await engine.solve(shop.instance, { algorithm, objective });
      expect(replay.headsAt(last)).toEqual(starts);
      expect(allConflicts(shop, starts)).toEqual([]);
      expect(replay.edgesLeftAt(last)).toBe(0);
      for (let step = last; step >= 0; step--) {
        const drawn = shop.visits.flatMap((_, machine) => replay.graphAt(step, machine).edges);
        expect(drawn).toHaveLength(replay.edgesLeftAt(step));
      }
    }
  });

  test("every step, round and question has a whole sentence and a whole table", async () => {
    for (const [text, objective] of cases) {
      const replay = await replayOf(text, algorithm, objective);
      for (const stride of ["step", "round"]) {
        const player = new Player(replay);
        player.setStride(stride);
        player.update({ deciding: true });
        for (let isLast = false; !isLast; player.forward()) {
          isLast = player.value.step === replay.last;
          const { sentence, worksheet } = momentOf(replay, player.value);
          expect(plain(sentence)).toMatch(/^\S.*[.?]$/);
          const cells = worksheet.rows.flatMap(({ name, cells }) => [name.text, ...cells]);
          expect([plain(sentence), ...cells].join(" ")).not.toMatch(/undefined|NaN|Infinity|∞| {2}/);
          const verdicts = player.value.question?.choices.map(({ verdict }) => verdict) ?? ["right"];
          expect(verdicts.filter((verdict) => verdict === "right")).toHaveLength(1);
        }
      }
    }
  });
});

test("sentences have the real names and numbers", async () => {
  const replay = await replayOf(TOUR_INSTANCE);
  expect([1, 3, 4].map((step) => plain(narrateStep(replay, step)))).toEqual([
    "Of the 3 jobs not yet examined, Gate would finish last, at 11, so it is the critical job.",
    "Gate can start on Forge at 0 and Lamp at 2, so Gate goes first.",
    "Lamp must now wait for Forge: its head rises from 2 to 3, and 1 later head rises too.",
  ]);
});

test("a finished machine is drawn as a chain, and the time axis starts where the work does", async () => {
  const replay = await replayOf(example("furniture-workshop"));
  replay.shop.visits.forEach((visits, machine) => {
    expect(replay.graphAt(replay.last, machine).arcs).toHaveLength(visits.length - 1);
  });
  expect((await replayOf(AWKWARD)).times.from).toBe(21600);
});

test("bars in conflict get lanes of their own, and the others the whole row", async () => {
  const replay = await replayOf(example("furniture-workshop"));
  const { tops, shares } = placeBars(replay.shop, replay.headsAt(0), "machine");
  const conflicts = allConflicts(replay.shop, replay.headsAt(0));
  expect(conflicts.length).toBeGreaterThan(0);
  for (const { first, second } of conflicts) expect(tops[first]).not.toBe(tops[second]);
  const crowded = new Set(conflicts.flatMap(({ first, second }) => [first, second]));
  shares.forEach((share, operation) => expect(share < 1).toBe(crowded.has(operation)));
});

describe("the player", () => {
  test("by rounds, SRT goes one job forward or back", async () => {
    const player = new Player(await replayOf(TOUR_INSTANCE), 3);
    player.setStride("round");
    const sentence = () => plain(momentOf(player.replay, player.value).sentence);
    player.forward();
    expect(sentence()).toMatch(/^Gate would finish last/);
    player.forward();
    expect(sentence()).toMatch(/^Bell would finish last/);
    player.back();
    expect(sentence()).toMatch(/^Gate would finish last/);
    player.back();
    expect(player.value.step).toBe(0);
  });

  test("it plays at its speed, stops at the end, and then starts again from the top", async () => {
    const player = new Player(await replayOf(TOUR_INSTANCE));
    vi.useFakeTimers();
    player.togglePlay();
    player.setSpeed(4);
    vi.advanceTimersByTime(2400);
    expect(player.value).toMatchObject({ step: 5, playing: true });
    vi.runAllTimers();
    expect(player.value).toMatchObject({ step: player.replay.last, playing: false });
    player.togglePlay();
    expect(player.value).toMatchObject({ step: 0, playing: true });
    player.pause();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("only the first answer to a question counts, and one that is shown does not", async () => {
    const player = new Player(await replayOf(TOUR_INSTANCE));
    const answer = (name) => player.choose(player.value.question.choices.find(({ label }) => label.text === name));
    player.setDeciding(true);
    expect(momentOf(player.replay, player.value).worksheet.rows.some(({ isMarked }) => isMarked)).toBe(false);
    answer("Bell");
    expect(player.value).toMatchObject({ step: 1, answer: { verdict: "wrong" } });
    player.back();
    player.forward();
    answer("Gate");
    player.forward();
    player.forward();
    player.forward();
    answer("Gate");
    expect([...player.value.marks]).toEqual([
      [1, false],
      [3, true],
    ]);
  });

  test("either side of a tie is a right answer", async () => {
    const verdicts = (replay, step) => questionAt(replay, step).choices.map(({ verdict }) => verdict);
    const srt = await replayOf(TWINS);
    for (const ties of [verdicts(srt, 1), verdicts(srt, 2), verdicts(await replayOf(TWINS, "edd"), 1)]) {
      expect(ties).toEqual(["right", "tied"]);
    }
  });
});

test("a place survives a link, and nonsense gives the defaults", () => {
  for (const place of [
    { algorithm: "edd", step: "12", by: "round", decide: "1", pane: "gantt" },
    { tour: "srt", step: "4" },
  ]) {
    expect(writePlace(readPlace(place, algorithms))).toEqual(place);
  }
  const nonsense = { algorithm: "optimize", step: "-3", by: "x", decide: "no", pane: "x", tour: "" };
  expect(writePlace(readPlace(nonsense, algorithms))).toEqual({ algorithm: "srt" });
});

describe("the tour", async () => {
  const facts = await computeFacts(engine, new AbortController().signal);

  test("what it claims is true: one arc parts SRT from the optimum, which lets a machine stand idle", () => {
    const { srt, optimum, mistake } = facts;
    const { shop } = srt;
    const turned = srt.steps.filter(({ arcs }) => optimum.starts[arcs[0]] > optimum.starts[arcs[1]]);
    expect(turned).toEqual([srt.steps[mistake.step]]);
    expect(optimum.value).toBeLessThan(srt.trace.schedule.value);

    const heads = srt.headsAt(mistake.step);
    const due = (operation) => shop.instance.jobs[shop.jobOf(operation)].due;
    expect(heads[mistake.winner]).toBeLessThan(heads[mistake.loser]);
    expect(optimum.starts[mistake.loser]).toBe(heads[mistake.loser]);
    expect(due(mistake.loser)).toBeLessThan(due(mistake.winner));
    expect(srt.trace.schedule.tardiness[shop.jobOf(mistake.loser)]).toBeGreaterThan(0);
  });

  test("forward and back pass the same stops and steps", () => {
    const tour = new Tour(facts, "1", 0);
    const where = () => (tour.stop.name === "srt" ? `srt ${tour.player.value.step}` : tour.stop.name);
    const walk = (move) => {
      const places = [where()];
      for (move(); where() !== places.at(-1); move()) places.push(where());
      return places;
    };
    const there = walk(() => tour.forward());
    expect(there).toHaveLength(tour.stops.length + facts.srt.last);
    expect(walk(() => tour.back())).toEqual(there.toReversed());
  });

  test("a stop is found by its name or its number", () => {
    expect(["graph", "4", "99"].map((start) => new Tour(facts, start, 0).stop.name)).toEqual([
      "graph",
      "graph",
      "shop",
    ]);
  });
});
