import { expect, test } from "vitest";
import { FIRST_SETTINGS, linkSettings, settingsFor } from "../../web/solve/settings.ts";
import { plan, SMALL } from "../output/fixtures.ts";

const algorithms = [{ name: "first" }, { name: "second" }];
const current = { ...FIRST_SETTINGS, algorithm: "second", seconds: 10, view: "job" };

test("opening keeps the algorithm, its limit and the view, and takes the objective from the instance", () => {
  const { instance } = plan(1, [{ bars: [[0, 0, 1]] }]);
  expect(settingsFor(instance, algorithms, current)).toEqual({ ...current, objective: "makespan" });
});

test("a link's settings come back as they were", () => {
  const settings = { algorithm: "second", objective: "makespan", seconds: 30, seed: 4, view: "table" };
  const carried = linkSettings(SMALL.instance, settings);
  expect(settingsFor(SMALL.instance, algorithms, FIRST_SETTINGS, carried)).toEqual(settings);
});

test("an algorithm or a view of a later version falls back to the default", () => {
  const settings = settingsFor(SMALL.instance, algorithms, FIRST_SETTINGS, { algorithm: "new", view: "3d" });
  expect(settings).toMatchObject({ algorithm: "first", view: "machine" });
});
