import { expect, test } from "vitest";
import { DEFAULT_SETUP, parseSetup, textsOf } from "../../bindings/output/experiment/setup.ts";
import { layOutGauge } from "../../web/lab/gauge.ts";
import { isCurrent, Lab } from "../../web/lab/lab.ts";
import { layOutHeatMap } from "../../web/lab/plots/heat_map.ts";
import { markAfterKey } from "../../web/lab/plots/marks.ts";
import { layOutTimePlot } from "../../web/lab/plots/time_plot.ts";

const ALGORITHMS = ["srt", "shifting-bottleneck", "edd"].map((name) => ({ name, label: name }));
const SMALL = { jobs: "2,4", machines: "3,6", instances: "2" };
const SIZE = { width: 320, height: 290 };

/** A Lab whose engine answers at once, and lets the test act before each run. */
function labWith(place, beforeRun = () => ({})) {
  const engine = {
    generate: async (recipe) => recipe,
    async measure(recipe, { algorithm, signal }) {
      const changes = beforeRun({ ...recipe, algorithm });
      signal.throwIfAborted();
      return { value: 10, seconds: recipe.seed / 1000, status: "finished", repeats: 1, ...changes };
    },
  };
  const lab = new Lab(engine, ALGORITHMS);
  lab.arrive(place);
  return lab;
}

async function plotData(place, beforeRun) {
  const lab = labWith(place, beforeRun);
  await lab.run();
  return { ...lab.state.experiment, algorithms: ALGORITHMS };
}

test("a set-up survives its texts, and what is absent takes its default", () => {
  const { setup } = parseSetup({ kind: "line", jobs: " 10, 5 5", seconds: ".5" }, ALGORITHMS);
  expect(setup).toEqual({ ...DEFAULT_SETUP, kind: "line", jobs: [5, 10], dueFactor: 1.05, seconds: 0.5 });
  expect(parseSetup(textsOf(setup), ALGORITHMS).setup).toEqual(setup);
});

test.each([
  ["kind", "farm"],
  ["jobs", ""],
  ["jobs", "5,0"],
  ["machines", "1001"],
  ["instances", "2.5"],
  ["algorithms", "srt,magic"],
  ["seed", "-1"],
  ["due-factor", "tight"],
  ["seconds", "0"],
])('a link with %s="%s" names the field and runs nothing', async (key, text) => {
  const lab = labWith({ [key]: text });
  await lab.run();
  expect([Object.keys(lab.state.needs), lab.state.experiment]).toEqual([[key], null]);
});

test("a link to lines has their due factor, even while another field is wrong", () => {
  expect(labWith({ kind: "line", jobs: "x" }).state.texts["due-factor"]).toBe("1.05");
});

test("Stop keeps whole trials, and the experiment continues where it was", async () => {
  let stops = 1;
  const lab = labWith(SMALL, ({ seed, algorithm }) => {
    if (seed === 4 && algorithm !== "srt" && stops-- > 0) lab.stop();
  });
  const seeds = () => lab.state.experiment.trials.map(({ seed }) => seed);
  await lab.run();
  expect([lab.state.experiment.status, seeds()]).toEqual(["stopped", [1, 2, 3]]);
  await lab.resume();
  expect([lab.state.experiment.status, seeds()]).toEqual(["finished", [1, 2, 3, 4, 5, 6, 7, 8]]);
});

test("a failure of the engine is told, and keeps the trials before it", async () => {
  const { status, failure, trials } = await plotData(SMALL, ({ seed }) => {
    if (seed === 3) throw new Error("Out of memory.");
  });
  expect([status, failure, trials.length]).toEqual(["stopped", "Out of memory.", 2]);
});

test("one disturbed measurement does not change the time of a short run", async () => {
  const times = [0.009, 0.001, 0.002];
  const { trials } = await plotData(SMALL, ({ seed }) =>
    seed === 1 && times.length ? { seconds: times.shift() } : {},
  );
  expect(trials[0].runs.srt.seconds).toBe(0.002);
});

test("results stay when the form changes, and another rival needs no new run", async () => {
  const lab = labWith(SMALL);
  lab.toggleAlgorithm("edd");
  await lab.run();
  lab.chooseRival("edd");
  expect([lab.state.texts.algorithms, isCurrent(lab.state)]).toEqual(["srt,edd,shifting-bottleneck", true]);
  lab.edit("kind", "line");
  expect([lab.state.setup.dueFactor, isCurrent(lab.state)]).toEqual([1.05, false]);
  expect(lab.state.experiment.trials).toHaveLength(8);
});

test("the heat map tells a ratio from a punctual rival and from no lateness at all", async () => {
  const data = await plotData(SMALL, ({ jobs, machines, algorithm }) => ({
    value: algorithm === "srt" ? (jobs === 2 && machines === 6 ? 0 : 30) : jobs === 2 ? 0 : 10 * (machines / 3),
  }));
  const texts = layOutHeatMap(data, SIZE).tiles.map(({ text }) => text);
  expect(texts.slice(0, 4)).toEqual(["∞", "0:0", "3.0×", "1.5×"]);
});

test.each([SMALL, { jobs: "7", machines: "7", instances: "1" }])(
  "with %j, every mark is in its plot and the arrows reach it",
  async (place) => {
    const data = await plotData(place);
    for (const { marks, height } of [layOutTimePlot(data, "jobs", SIZE), layOutHeatMap(data, SIZE)]) {
      const reached = new Set([markAfterKey(marks, undefined, "ArrowRight")]);
      for (const mark of reached) {
        for (const key of ["ArrowUp", "ArrowDown", "ArrowRight"]) reached.add(markAfterKey(marks, mark, key));
        expect(mark.x > 0 && mark.x < SIZE.width && mark.y > 0 && mark.y < height).toBe(true);
      }
      expect(reached.size).toBe(marks.length);
    }
  },
);

test("a gauge holds an interval without limits", () => {
  const { interval } = layOutGauge("quality", { estimate: 1, low: 0, high: Infinity });
  expect(interval).toEqual({ estimate: 50, low: 0, high: 100 });
});
