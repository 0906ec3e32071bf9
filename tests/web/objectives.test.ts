import { afterAll, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { standingOf, taskOf } from "../../web/classroom/challenge/challenge.ts";
import { narrateStep } from "../../web/learn/model/narration.ts";
import { plain } from "../../web/learn/model/phrase.ts";
import { Replay } from "../../web/learn/model/replay.ts";
import { Shop } from "../../web/learn/model/shop.ts";
import { worksheetAt } from "../../web/learn/model/worksheet.ts";
import { textSource } from "../../web/opening/sources.ts";
import { linkOf, move, visitWith } from "./visit.ts";

const engine = createDuetime();
afterAll(() => engine.close());
const visit = (target) => visitWith(engine, target);

const NEW = ["max-lateness", "late-jobs", "completion-time"];
/** Both jobs are early in either order: by 13 at least if A goes first, and else by 18. */
const EARLY = "A: Saw 5; due 50\nB: Saw 2; due 20";

async function visitText(text: string) {
  const page = await visit("#example=bakery&algorithm=fifo");
  await page.navigation.open(textSource(text));
  return page;
}

test.each(NEW)("%s goes into a readable address", async (objective) => {
  const address = `#example=bakery&algorithm=edd&objective=${objective}`;
  const page = await visit(address);
  expect([page.state.shown.schedule.objective, await linkOf(page)]).toEqual([objective, address]);
});

test.each(NEW)("%s survives a reload from Learn, in links of version 2", async (objective) => {
  const page = await visitText(EARLY);
  await page.solving.chooseObjective(objective);
  await page.navigation.chooseMode("learn");
  await expect.poll(() => page.entries.at(-1).solveLink).toMatch(/^#dt2\./);
  expect(page.entries.at(-1).link).toMatch(/^#dt2\./);
  expect((await visit(page.entries.at(-1))).state.settings.objective).toBe(objective);
});

test("a challenge below 0 is set, met and handed in", async () => {
  const teacher = await visitText(EARLY);
  await teacher.solving.chooseObjective("max-lateness");
  const challenge = { value: -18, objective: "max-lateness", isBest: true };
  const student = await visit((await teacher.sharing.challengeLink(challenge, {})).text);
  const { instance } = student.state.work;
  expect(taskOf(instance, student.state.challenge)).toBe("Match -18, the best there is");
  expect(standingOf(instance, challenge, student.state.shown.schedule.value)).toBe("5 above it");

  await move(student, 0, 1);
  const { state } = await visit(await linkOf(student));
  expect([state.challenge, state.shown.schedule.value]).toEqual([challenge, -18]);
});

test("an address may have a negative target only where a value can be negative", async () => {
  expect((await visit("#example=bakery&objective=max-lateness&beat=-3")).state.challenge.value).toBe(-3);
  expect((await visit("#example=bakery&objective=late-jobs&beat=-3")).state.problem.message).toContain('"-3"');
});

test("an edit that takes the last due date away leaves the maximum lateness", async () => {
  const page = await visitText(EARLY);
  await page.solving.chooseObjective("max-lateness");
  await page.revising.showEdited((await engine.read("A: Saw 5")).instance, []);
  expect([page.state.problem, page.state.shown.schedule.objective]).toEqual([null, "makespan"]);
});

test.each([
  ["max-lateness", "needs a maximum lateness of -18", "Maximum lateness"],
  ["late-jobs", "adds nothing to the number of late jobs", "Harm"],
  ["completion-time", "adds 2 to the total completion time", "Harm"],
])("under %s, a subproblem of shifting bottleneck %s", async (objective, sentence, heading) => {
  const { instance } = await engine.read(EARLY);
  const trace = await engine.trace(instance, { algorithm: "shifting-bottleneck", objective });
  const replay = new Replay(new Shop(instance, objective), trace);
  const stepOf = (kind: string) => trace.steps.findIndex((step) => step.kind === kind);
  expect(plain(narrateStep(replay, stepOf("subproblem")))).toContain(sentence);
  expect(worksheetAt(replay, stepOf("bottleneck"), false).headings).toEqual(["Machine", heading]);
});
