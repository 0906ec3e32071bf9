import { expect, test } from "vitest";
import { isInside } from "../../bindings/output/chart/geometry.ts";
import { horizonOf } from "../../bindings/output/chart/horizon.ts";
import { drawDiagram, drawWholeDiagram } from "../../bindings/output/chart/line/diagram.ts";
import { placeConflict } from "../../bindings/output/chart/line/conflicts.ts";
import { positionsAt } from "../../bindings/output/chart/line/draw_map.ts";
import { departurePoint } from "../../bindings/output/chart/line/draw_trains.ts";
import { runLine } from "../../bindings/output/chart/line/frame.ts";
import { trainPath } from "../../bindings/output/chart/line/paths.ts";
import { runNear, sectionAt, stationOnMapAt, stepAlongLine } from "../../bindings/output/chart/line/picking.ts";
import { Polyline } from "../../bindings/output/chart/line/polyline.ts";
import { LIGHT } from "../../bindings/output/chart/theme.ts";
import { FIT, zoomAt } from "../../bindings/output/chart/viewport.ts";
import { TrainMover } from "../../web/railway/diagram/train_mover.ts";
import { mapInWords, runDetails } from "../../web/railway/diagram/wording.ts";
import { FONT_SIZE, recorded } from "./fixtures.ts";
import { engine, lineFrameOf, solved, VALLEY } from "./railways.ts";

const at = (hours, minutes) => 3600 * hours + 60 * minutes;
const [R1, R2] = [0, 1];

/** In its one optimum, R2 waits 12 minutes for R1 at Dell, and F3 21 minutes at Cedar. */
const valley = await solved(VALLEY, { workers: 1, seconds: 20 });
const day = await solved(
  await engine.generate({ kind: "timetable", jobs: 60, machines: 100, seed: 1, doubleShare: 0.3 }),
);
const inferred = await solved("3 4\n0 3 1 0 2 4 3 2\n3 2 2 4 1 0 0 3\n0 2 1 1 2 2 3 2\n");

const draw = (frame, highlights) => recorded((painter) => drawDiagram(painter, frame, LIGHT, highlights));
const wordsOf = ({ texts }) => texts.map(({ text }) => text);

function distanceTo(path, [x, y]) {
  const toSegment = ([x0, y0], [x1, y1]) => {
    const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2 || 1);
    const share = Math.max(0, Math.min(1, along));
    return Math.hypot(x0 + share * (x1 - x0) - x, y0 + share * (y1 - y0) - y);
  };
  return Math.min(...path.slice(1).map((end, index) => toSegment(path[index], end)));
}

test("stations stand to scale, and every train is named, with its delay", () => {
  const drawn = draw(lineFrameOf(valley));
  const y = (name) => drawn.texts.find(({ text }) => text === name).top;
  expect((y("Birch") - y("Alder")) / (y("Fern") - y("Alder"))).toBeCloseTo(11 / 52);
  expect(wordsOf(drawn)).toEqual(
    expect.arrayContaining(["R1", "R2", "F3", "X4", "+12 min", "+21 min", "12 min", "07:00"]),
  );
});

test("only trains that are held up have a dashed path", () => {
  expect(draw(lineFrameOf(valley)).strokes.filter(({ dashed }) => dashed)).toHaveLength(2);
});

test("the trains that a change reached stay bright beside the followed one", () => {
  const { starts, ends } = valley.schedule;
  const jobOf = valley.instance.operations.job;
  const earlier = { starts: starts.map((start, run) => (jobOf[run] <= R2 ? start - 60 : start)), ends };
  const delaysIn = (highlights) => wordsOf(draw(lineFrameOf(valley), highlights)).filter((text) => text[0] === "+");
  expect(delaysIn({ followed: R1 })).toEqual([]);
  expect(delaysIn({ followed: R1, earlier })).toEqual(["+12 min"]);
});

test("a click on the map finds a station, and between two of them none", () => {
  const frame = lineFrameOf(valley);
  const x = frame.layout.map.x + frame.layout.map.width / 2;
  const [first, second] = [frame.stationY(1), frame.stationY(2)];
  expect([first + 2, (first + second) / 2].map((y) => stationOnMapAt(frame, x, y))).toEqual([1, null]);
});

test("before, each conflict is marked, and opposing trains' where their paths cross", () => {
  const frame = lineFrameOf(valley, { phase: "before" });
  expect(draw(frame).fills.filter(({ color }) => color === LIGHT.late)).toHaveLength(valley.traffic.conflictCount);
  const { time, level } = placeConflict(frame.scene, frame.scene.conflicts[0]);
  expect(time).toBe(at(6, 33));
  expect(level * 52).toBeCloseTo(19 + (15 * 10) / 16);
});

test("an overfull station is marked at its place and time", () => {
  const overloads = [{ station: 2, from: at(6, 50), to: at(7, 0), trains: 3 }];
  const frame = lineFrameOf({ ...valley, traffic: { ...valley.traffic, overloads } });
  const [{ x, y, width, height }] = draw(frame).outlines;
  expect(x + width / 2).toBeCloseTo(frame.x(at(6, 55)));
  expect(y + height / 2).toBeCloseTo(frame.stationY(2));
});

test("a closure, the present moment and a held train are drawn where they are", () => {
  const machines = VALLEY.machines.map((one, index) => ({ ...one, closed: index ? [] : [[at(7, 0), at(7, 30)]] }));
  const ends = valley.schedule.ends.map((end, run) => end + (run === 0 ? 30 : 0));
  const instance = { ...VALLEY, machines, now: at(6, 20) };
  const frame = lineFrameOf({ ...valley, instance, schedule: { ...valley.schedule, ends } });
  const drawn = draw(frame);
  expect(wordsOf(drawn)).toEqual(expect.arrayContaining(["Closed", "Now, 06:20"]));
  const [closure, hold] = drawn.outlines;
  expect([closure.x, closure.y]).toEqual([frame.x(at(7, 0)), frame.stationY(0)]);
  expect(hold.x).toBeCloseTo(frame.x(ends[0] - 30));
  expect(hold.y + hold.height).toBeLessThan(frame.stationY(1));
  expect(runDetails(frame.scene, valley.schedule, 0).lines.join()).toMatch(/Held for .* at the entrance of Birch/);
});

test("on demand, two trains that meet stand on two tracks", async () => {
  const stations = VALLEY.line.stations.map((station) => ({ ...station, tracks: 3 }));
  const line = await solved({ ...VALLEY, line: { ...VALLEY.line, stations } }, { workers: 1, seconds: 20 });
  const frame = lineFrameOf(line);
  const [{ station, time }] = line.traffic.passings;
  const barsThere = (highlights) =>
    draw(frame, highlights).fills.filter(
      ({ x, y, width, height }) =>
        width < 300 &&
        height > 8 &&
        Math.abs(y - frame.stationY(station)) < 25 &&
        Math.abs(x + width / 2 - frame.x(time)) <= width / 2 + 0.01,
    );
  const rows = barsThere({ showsTracks: true }).map(({ y }) => y);
  expect(new Set(rows).size).toBe(2);
});

test("an earlier plan adds a path for each train that changed, and none for one that it lacks", () => {
  const frame = lineFrameOf(valley);
  const jobOf = VALLEY.operations.job;
  const changed = (time, run) => [time - 60, NaN, time, time][jobOf[run]];
  const earlier = { starts: valley.schedule.starts.map(changed), ends: valley.schedule.ends.map(changed) };
  expect(draw(frame, { earlier }).lines).toHaveLength(draw(frame).lines.length + 1);
});

test("an inferred line names its sections, and runs of no duration are drawn", () => {
  const drawn = draw(lineFrameOf(inferred), { now: 3 });
  expect(wordsOf(drawn)).toEqual(expect.arrayContaining(inferred.instance.machines.map(({ name }) => name)));
  expect(drawn.lines.flat(2).every(Number.isFinite)).toBe(true);
});

test.each([
  ["a small line", valley],
  ["a whole day", day],
])("text never overlaps on %s", (_, plan) => {
  for (const width of [360, 720, 1100]) {
    for (const phase of ["before", "after"]) {
      for (const zoom of [1, 5, 40]) {
        const view = (layout) => zoomAt(layout, FIT, zoom, width / 2.5, 250);
        const frame = lineFrameOf(plan, { width, phase, view });
        const { texts } = draw(frame, { now: (frame.from + frame.to) / 2, hasHandles: true });
        const touch = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        expect(texts.flatMap((a, index) => texts.slice(0, index).filter((b) => touch(a, b)))).toEqual([]);
        expect(texts.filter(({ left, right }) => left < -0.01 || right > width)).toEqual([]);
      }
    }
  }
});

test("a whole diagram of a day names all 60 trains", () => {
  const { scene } = lineFrameOf(day);
  const size = { width: 1200, height: 700, fontSize: FONT_SIZE };
  const options = { ...size, theme: LIGHT, horizon: horizonOf(day.instance, day.schedule) };
  const drawn = recorded((painter) => drawWholeDiagram(painter, scene, options));
  expect(wordsOf(drawn)).toEqual(expect.arrayContaining(day.instance.jobs.map(({ name }) => name)));
});

test("deep zoom cuts a path to the view", () => {
  const frame = lineFrameOf(valley, { view: () => ({ from: at(6, 30), span: 0.05, topRow: 0 }) });
  const path = trainPath(frame, valley.schedule, R1);
  expect(path).toHaveLength(2);
  for (const [x] of path) expect(Math.abs(x)).toBeLessThan(frame.layout.width);
});

test("a hurried diagram sketches a crowd, and nothing else", () => {
  const [crowd, few] = [lineFrameOf(day), lineFrameOf(valley)];
  const hasDashes = ({ strokes }) => strokes.some(({ dashed }) => dashed);
  expect(hasDashes(draw(crowd, {}))).toBe(true);
  expect(hasDashes(draw(crowd, { isHurried: true }))).toBe(false);
  expect(draw(few, { isHurried: true })).toEqual(draw(few, {}));
});

test("a path passes through every run in view, at any zoom", () => {
  for (const factor of [1.2, 3, 10, 60]) {
    const frame = lineFrameOf(day, { view: (layout) => zoomAt(layout, FIT, factor, 450, 250) });
    const ends = [...day.schedule.starts.keys()]
      .flatMap((run) => runLine(frame, run).map((point) => ({ point, job: day.instance.operations.job[run] })))
      .filter(({ point }) => isInside(frame.layout.plot, point));
    const paths = day.instance.jobs.map((_, job) => trainPath(frame, day.schedule, job));
    expect(ends.length).toBeGreaterThan(0);
    expect(Math.max(...ends.map(({ point, job }) => distanceTo(paths[job], point)))).toBeLessThan(1);
  }
});

test("a line keeps its corners, and drops the points between them", () => {
  const line = new Polyline();
  for (let step = 0; step <= 200; step++) line.add(step, Math.min(step, 100) + (step % 2) / 4);
  expect(line.points()).toEqual([
    [0, 0],
    [100, 100],
    [200, 100],
  ]);
});

test("the pointer finds runs, waits and sections", () => {
  const frame = lineFrameOf(valley);
  const [[x0, y0], [x1, y1]] = runLine(frame, 1);
  expect(runNear(frame, [(x0 + x1) / 2 + 3, (y0 + y1) / 2], 5)).toBe(1);
  expect(runNear(frame, [frame.x(at(6, 32)), frame.stationY(3)], 5)).toBe(7);
  expect(runNear(frame, [frame.x(at(7, 50)), frame.stationY(1)], 5)).toBeNull();
  expect([0, frame.stationY(2) + 1].map((y) => sectionAt(frame, y))).toEqual([null, 2]);
});

test("arrows go along a train as it is drawn, and across to the next in the section", () => {
  const { scene } = lineFrameOf(valley);
  const steps = [
    [0, "down"],
    [0, "up"],
    [5, "up"],
    [0, "next"],
    [0, "previous"],
    [6, "last"],
  ];
  expect(steps.map(([run, step]) => stepAlongLine(scene, run, step))).toEqual([1, 0, 6, 10, 0, 9]);
});

test("on the map, a waiting train stands aside while the other takes the single track", () => {
  const { scene } = lineFrameOf(valley);
  const positions = positionsAt(scene, at(6, 31));
  expect(positions[R1]).toMatchObject({ lane: 0, direction: 1, level: expect.closeTo(26.5 / 52) });
  expect(positions[R2]).toMatchObject({ lane: -1, direction: -1, level: 34 / 52 });
  expect(mapInWords(scene, at(6, 31))).toBe(
    "06:31, 3 trains on the line: R1 on Cedar–Dell, R2 at Dell, F3 on Alder–Birch",
  );
});

test("a run's details tell its meets, or its conflicts", () => {
  const linesOf = (phase) => runDetails(lineFrameOf(valley, { phase }).scene, valley.schedule, 7).lines;
  expect(linesOf("after")).toContain("Meets R1 at Dell, 06:39");
  expect(linesOf("before")).toContain("Conflicts with R1");
});

test("a drag delays by whole minutes, and takes back no more than was given", () => {
  const frame = lineFrameOf(valley);
  const delays = [];
  const chart = { frame: () => frame, isZoomed: () => true, hold() {}, revealDeparture() {} };
  const mover = new TrainMover(chart, {
    delayOf: () => 120,
    isFollowed: () => false,
    delayBy: (...delay) => delays.push(delay),
  });
  const [x, y] = departurePoint(frame, R2);
  for (const seconds of [610, 20, -900]) {
    mover.lift(mover.grabbableAt(x, y, 0), x);
    mover.pullTo(x + seconds * frame.pixelsPerTime);
    mover.drop();
  }
  expect(delays).toEqual([
    [R2, 600],
    [R2, -120],
  ]);
  expect(mover.grabbableAt(...runLine(frame, 1)[1], 0), "a zoomed diagram pans").toBeNull();
});
