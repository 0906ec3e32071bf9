import { readFileSync } from "node:fs";
import { afterAll, describe, expect, test, vi } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { GALLERY } from "../../examples/gallery.ts";
import { changeInWords } from "../../web/what_if/change_wording.ts";
import { passingInWords } from "../../web/what_if/effect_wording.ts";
import { jobEffects, passingEffects } from "../../web/what_if/effects.ts";
import { conclusionOf, savingInWords } from "../../web/what_if/ranking/survey_wording.ts";
import { lineQuestion } from "../../web/what_if/ranking/questions.ts";
import { ChangeSurvey } from "../../web/what_if/ranking/survey.ts";
import { taskOf } from "../../web/classroom/challenge/challenge.ts";
import { canStep } from "../../web/undo/undoing.ts";
import { overloadInWords } from "../../web/railway/wording.ts";
import { pastedSource } from "../../web/sharing/links/link_sources.ts";
import { exampleSource, filesSource } from "../../web/opening/sources.ts";
import { detailsOf } from "../../web/chart/details.ts";
import { sizeOf } from "../../bindings/output/wording/phrases.ts";
import { totalOf } from "../../bindings/output/wording/objectives.ts";
import { linkOf, move, visitWith } from "./visit.ts";

const engine = createDuetime();
afterAll(() => engine.close());

const visit = (target) => visitWith(engine, target);
const example = (id) => exampleSource(GALLERY.find((candidate) => candidate.id === id));
const valueOf = ({ state }) => state.shown.schedule.value;
const changesOf = ({ state: { whatIf } }) =>
  whatIf?.changes.filter(({ kind }) => kind !== "now").map((change) => changeInWords(whatIf, change)) ?? [];

/** Waits until the search has ended and the traffic has caught up, and gives the value. */
async function settled(page) {
  const isSettled = ({ progress, shown, traffic }) => !progress && traffic?.schedule === shown.schedule;
  await vi.waitUntil(() => isSettled(page.state), { timeout: 10_000, interval: 5 });
  return valueOf(page);
}

async function visitSample(name = "valley-line.csv") {
  const page = await visit("#example=bakery&algorithm=edd");
  await page.navigation.open(filesSource([new File([readFileSync(`tests/fixtures/samples/${name}`)], name)]));
  await page.solving.chooseAlgorithm("optimize");
  await settled(page);
  return page;
}

describe("the diagram's view", () => {
  test("is the default of a described line, and is left behind for a shop", async () => {
    const page = await visit("#example=bakery&algorithm=edd");
    await page.navigation.open(example("one-meet"));
    expect(page.state.settings.view).toBe("line");
    await page.navigation.open(example("bakery"));
    expect(page.state.settings.view).toBe("machine");
  });

  test.each([
    ["#example=moorland-line&algorithm=edd", "machine", "after"],
    ["#example=moorland-line&algorithm=edd&view=line&phase=before", "line", "before"],
  ])("%s means what it says, also when pasted", async (address, view, phase) => {
    const page = await visit("#example=one-meet&algorithm=edd&view=line");
    await page.navigation.open(pastedSource(address));
    expect(page.state).toMatchObject({ settings: { view }, phase });
    expect(await linkOf(page)).toBe(address);
  });

  test("is refused for a shop", async () => {
    expect((await visit("#example=gear-works&view=line")).state.problem.message).toContain("not a railway");
  });
});

describe("what if", () => {
  test.each(["valley-line.csv", "valley-line-printed.csv"])("%s gives 1980, and 3300 with R1 late", async (name) => {
    const page = await visitSample(name);
    expect(valueOf(page)).toBe(1980);
    const r1 = page.state.work.instance.jobs.findIndex((job) => job.name === "R1");
    await page.whatIf.delayBy(r1, 600);
    expect(await settled(page)).toBe(3300);
    expect(changesOf(page)).toEqual(["R1 starts 10 min late"]);
  });

  test("quick delays add up, and too much taken off brings back the very plan from before", async () => {
    const page = await visitSample();
    const { work, shown } = page.state;
    await Promise.all([page.whatIf.delayBy(0, 240), page.whatIf.delayBy(0, 360)]);
    expect(await settled(page)).toBe(3300);
    await page.whatIf.delayBy(0, -3600);
    expect(page.state.whatIf).toBeNull();
    expect(page.state.work.instance).toBe(work.instance);
    expect(page.state.shown).toBe(shown);
  });

  test("after a cancellation, the followed train, delays and the compared times stay with their trains", async () => {
    const page = await visitSample();
    const { starts } = page.state.shown.schedule;
    page.explainer.follow(2);
    await page.whatIf.make({ kind: "cancel", job: 0 });
    expect(page.state.followed).toBe(1);
    expect(page.state.whatIf.before.starts).toEqual(starts.slice(5));
    await page.whatIf.delayBy(1, 90);
    expect(changesOf(page)).toEqual(["R1 is cancelled", "F3 starts 1 min 30 s late"]);
    await page.whatIf.takeBack({ kind: "cancel", job: 0 });
    expect(changesOf(page)).toEqual(["F3 starts 1 min 30 s late"]);
    expect(page.state.followed).toBe(2);
  });

  test("a train under way is delayed and a section closed, each from its own now", async () => {
    const page = await visit("#example=coast-morning");
    await settled(page);
    const { instance } = page.state.work;
    const planned = page.state.shown.schedule;
    const run = instance.jobs[0].firstOperation + 2;
    const pastOf = ({ starts }, now) => starts.map((start) => Math.min(start, now));
    await page.whatIf.delayAt(0, run, 10);
    const { now } = page.state.work.instance;
    const delayed = page.state.shown.schedule;
    expect([now, page.state.shown.status]).toEqual([planned.ends[run - 1], "mended"]);
    expect(pastOf(delayed, now)).toEqual(pastOf(planned, now));
    expect(delayed.starts[run]).toBeGreaterThanOrEqual(now + 10);
    expect(changesOf(page).at(-1)).toMatch(/ leaves .* 10 min late$/);

    const closure = { kind: "close", machine: instance.line.sections[1].forward, from: now + 20, to: now + 50 };
    await page.whatIf.propose([{ kind: "now", time: closure.from }, closure]);
    const closed = page.state.shown.schedule;
    expect(pastOf(closed, closure.from)).toEqual(pastOf(delayed, closure.from));
    expect(closed.value).toBeGreaterThan(delayed.value);
    expect((await visit(await linkOf(page))).state.shown.schedule.starts).toEqual(closed.starts);

    await page.whatIf.takeBack(page.state.whatIf.changes.at(-1));
    expect([page.state.work.instance.now, page.state.shown.schedule.starts]).toEqual([now, delayed.starts]);
    await page.whatIf.delayAt(0, run, 0);
    expect(page.state.whatIf).toBeNull();
  });

  test("a station loses its loop and gets it back, unless trains under way need it", async () => {
    const page = await visit("#example=one-meet");
    const { station, time } = (await settled(page), page.state.traffic.traffic.passings[0]);
    await page.whatIf.make({ kind: "tracks", station, tracks: 1 });
    await settled(page);
    expect(page.state.traffic.traffic.passings[0]?.station).not.toBe(station);
    await page.whatIf.switchStation(station);
    expect(page.state.whatIf).toBeNull();

    const closure = { kind: "close", machine: 0, from: time - 1, to: time };
    await page.whatIf.propose([{ kind: "now", time: closure.from }, closure]);
    const { shown, whatIf } = page.state;
    await page.whatIf.make({ kind: "tracks", station, tracks: 1 });
    expect(page.state.problem.message).toMatch(/"Uphill" and "Downhill" are in a deadlock/);
    expect(page.state.shown).toBe(shown);
    expect(page.state.whatIf).toBe(whatIf);
  });

  test("a change that the engine refuses is reported, and leaves the plan", async () => {
    const page = await visit("#example=one-meet");
    await page.whatIf.make({ kind: "cancel", job: 0 });
    await page.whatIf.make({ kind: "cancel", job: 1 });
    expect(page.state.problem.message).toMatch(/one train must run/i);
    expect(changesOf(page)).toEqual(["Uphill is cancelled"]);
  });

  test("undo and redo walk through changes and moves alike", async () => {
    const page = await visit("#example=one-meet");
    const seen = [valueOf(page)];
    await page.whatIf.delayBy(0, 10);
    seen.push(await settled(page));
    await move(page, 1, -1);
    seen.push(valueOf(page));
    await page.whatIf.make({ kind: "double", section: 1 });
    seen.push(await settled(page));
    expect(seen).toEqual([10, 18, 30, 10]);

    const walk = (direction) => [0, 1, 2].map(() => (page.undoing.step(direction), valueOf(page)));
    expect(walk(-1)).toEqual([30, 18, 10]);
    expect([page.state.whatIf, canStep(page.state, -1)]).toEqual([null, false]);
    expect(walk(1)).toEqual([18, 30, 10]);
    expect([changesOf(page).length, canStep(page.state, 1)]).toEqual([2, false]);
  });

  test("a change can be undone in the middle of its search, and after a look at another algorithm", async () => {
    const page = await visitSample();
    await page.whatIf.delayBy(0, 600);
    page.undoing.step(-1);
    expect(await settled(page)).toBe(1980);
    page.undoing.step(1);
    await page.solving.chooseAlgorithm("fifo");
    page.undoing.step(-1);
    expect(await settled(page)).toBe(1980);
  });

  test("a link and a reload hold the changes, the plan and the plan that it is compared with", async () => {
    const page = await visit("#example=coast-morning&algorithm=lpt&view=line");
    await page.whatIf.make({ kind: "cancel", job: 1 });
    await page.whatIf.make({ kind: "slow", section: 2, factor: 1.25 });
    await page.whatIf.make({ kind: "headway", time: 2 });
    await page.whatIf.make({ kind: "weight", job: 2, weight: 5 });
    await settled(page);
    const link = await linkOf(page);
    await vi.waitUntil(() => page.entries.at(-1).link === link, { timeout: 10_000 });
    for (const other of [await visit(link), await visit(page.entries.at(-1))]) {
      expect(changesOf(other)).toEqual(changesOf(page));
      expect(other.state.shown.schedule.starts).toEqual(page.state.shown.schedule.starts);
      expect(other.state.whatIf.before).toEqual(page.state.whatIf.before);
      await other.whatIf.takeAllBack();
      expect(valueOf(other)).toBe(page.state.whatIf.baseline.run.schedule.value);
    }
  });

  test.each([undefined, "0:-5,x"])("a link whose compared plan is %s has it searched for", async (was) => {
    const { instance } = (await visitSample()).state.work;
    const changes = [{ kind: "delay", job: 0, time: 600 }];
    const page = await visit(await engine.link(instance, { changes, settings: was && { page: { was } } }));
    expect([page.state.whatIf.baseline.run.schedule.value, valueOf(page)]).toEqual([1980, 3300]);
  });

  test("a challenge on a changed line holds that line, and no plan to compare with", async () => {
    const page = await visit("#example=one-meet");
    await page.whatIf.delayBy(0, 10);
    const { text } = await page.sharing.challengeLink({ value: 18, objective: "tardiness", isBest: true }, {});
    const { work, whatIf } = (await visit(text)).state;
    expect([work.instance.jobs[0].release, whatIf]).toEqual([10, null]);
  });

  test("a challenge allows no change", async () => {
    const page = await visit("#example=one-meet&match=10");
    await page.whatIf.delayBy(0, 10);
    expect(page.state.whatIf).toBeNull();
    expect(taskOf(page.state.work.instance, page.state.challenge)).toContain("Match 10 min");
  });
});

describe("the examples do what their summaries say", () => {
  test("a delay moves the one meet", async () => {
    const page = await visit("#example=one-meet");
    await page.whatIf.delayBy(0, 10);
    await settled(page);
    const { shown, traffic, whatIf } = page.state;
    expect(jobEffects(shown.schedule, whatIf)).toEqual([
      { job: 0, later: 18 },
      { job: 1, later: -10 },
    ]);
    const told = passingEffects(traffic.traffic.passings, whatIf).map((effect) =>
      passingInWords(whatIf.base, whatIf.base.line, effect),
    );
    expect(told).toEqual([{ who: "Uphill meets Downhill", what: "at Mill instead of Orchard, 4\u00a0min\u00a0later" }]);
  });

  test("a late express holds up others, and overloads no station", async () => {
    const page = await visit("#example=coast-morning");
    const overloads = ({ work: { instance }, traffic }) =>
      traffic.traffic.overloads.map((overload) => overloadInWords(instance, instance.line, overload));
    expect([await settled(page), overloads(page.state)]).toEqual([68, []]);
    await page.whatIf.delayBy(4, 10);
    await settled(page);
    expect(overloads(page.state)).toEqual([]);
    expect(jobEffects(page.state.shown.schedule, page.state.whatIf).length).toBeGreaterThan(1);
  });

  test("the Moorland line is spoken of in stations, minutes and clock times", async () => {
    const { work, shown, algorithms } = (await visit("#example=moorland-line")).state;
    expect(totalOf(work.instance, shown.schedule)).toBe("Total delay 33 min");
    expect(sizeOf(work.instance)).toMatch(/^6\strains, 6\ssections$/);
    expect(detailsOf(work.instance, shown.schedule, 0).lines[0]).toBe("Aldby 06:00 to Brook 06:08, takes 8 min");
    expect(algorithms.map(({ label, summary }) => label + summary).join()).not.toMatch(/job|machine|operation/);
  });
});

describe("a second track", () => {
  test("is ranked with what is proved, and saves what the ranking said", async () => {
    const page = await visitSample();
    const { instance } = page.state.work;
    const survey = new ChangeSurvey(engine);
    await survey.start(instance, page.state.shown.schedule, lineQuestion(instance, instance).changes);
    const { ranking } = survey.value;
    const [best] = ranking.trials;
    expect(savingInWords(instance, "tardiness", ranking, best)).toMatch(/^saves \d+ min, proved$/);
    expect(savingInWords(instance, "tardiness", { ...ranking, optimal: false }, best)).toMatch(/best\sfound$/);
    await page.whatIf.make(best.change, best.schedule);
    expect(await settled(page)).toBe(1980 - best.saved);
  });

  test("says how far it got when stopped", async () => {
    const { work, shown } = (await visitSample()).state;
    const survey = new ChangeSurvey(engine);
    const question = lineQuestion(work.instance, work.instance);
    const done = survey.start(work.instance, shown.schedule, question.changes);
    survey.stop();
    await done;
    expect(survey.value).toMatchObject({ isRunning: false, failure: null });
    expect(conclusionOf(question, work.instance, shown.schedule, survey.value.ranking)).toBe(
      "Stopped with 0 of 5 sections tried.",
    );
  });
});
