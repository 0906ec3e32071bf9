import { afterAll, expect, test } from "vitest";
import { createDuetime } from "../../dist/lib/index.js";
import { answered } from "../../web/opening/input.ts";
import { inputSource } from "../../web/opening/sources.ts";
import { columnsAnswer, isAboutTrains, otherKindAnswer } from "../../web/opening/questions/roles.ts";
import { visitWith } from "./visit.ts";

const engine = createDuetime();
afterAll(() => engine.close());

test.each([
  ["a shop", "Los;Platz;Std;Datum\nA;Saw;3;\nA;Drill;4;\nB;Saw;2;\n", ["job", "machine", "duration"], false],
  [
    "a timetable",
    "Who;Where;When\nA;Elm;06:00\nA;Oak;06:10\nB;Oak;06:05\nB;Elm;06:15\n",
    ["train", "station", "departure"],
    true,
  ],
])("%s that was taken for the other kind of table can be opened", async (_, text, roles, hasTrains) => {
  const page = await visitWith(engine, "#example=bakery&algorithm=edd");
  const files = [{ name: "plan.csv", content: new TextEncoder().encode(text) }];
  const answer = (answers) => page.navigation.open(inputSource(answered(page.state.doubt.input, answers)));

  await page.navigation.open(inputSource({ label: "plan.csv", files, answers: {} }));
  expect(isAboutTrains(page.state.doubt.question)).toBe(!hasTrains);
  await answer(otherKindAnswer(page.state.doubt.question));
  expect(isAboutTrains(page.state.doubt.question)).toBe(hasTrains);
  await answer(columnsAnswer(page.state.doubt.question, roles));

  const { instance, format } = page.state.work;
  expect(instance.jobs.map(({ name }) => name)).toEqual(["A", "B"]);
  expect(format).toMatch(hasTrains ? /^Timetable/ : /^Table of operations/);
});
