import fc from "fast-check";
import { expect, test } from "vitest";
import { jobColor } from "../../bindings/output/chart/colors.ts";
import { barBox } from "../../bindings/output/chart/frame.ts";
import { FIT, zoomAt } from "../../bindings/output/chart/viewport.ts";
import { frameOf, plan, record, SMALL, staircase } from "./fixtures.ts";

const words = (drawn) => drawn.texts.map(({ text }) => text);

test.each(["machine", "job"])("by %s, a late job is numbered, and hatched from its due date on", (grouping) => {
  const frame = frameOf(SMALL, { grouping });
  const drawn = record(frame);
  expect(words(drawn).filter((text) => text.startsWith("+"))).toEqual(["+3"]);
  expect(drawn.hatches.length).toBeGreaterThan(0);
  for (const hatch of drawn.hatches) {
    expect(hatch.x).toBe(Math.round(frame.x(7)));
    expect(hatch.x + hatch.width).toBe(Math.round(frame.x(10)) - 1);
  }
});

test("releases and due dates are marked at their times", () => {
  const dated = plan(1, [{ release: 1, due: 8, bars: [[0, 2, 9]] }]);
  for (const grouping of ["machine", "job"]) {
    const frame = frameOf(dated, { grouping });
    const tips = record(frame).polygons.map(([[x]]) => Math.round(frame.timeAt(x)));
    expect(tips).toEqual([1, 8]);
  }
});

test("an operation of duration 0 can be seen", () => {
  const frame = frameOf(plan(1, [{ bars: [[0, 0, 0]] }, { bars: [[0, 2, 5]] }]));
  expect(record(frame).fills.find(({ color }) => color === jobColor(0)).width).toBeGreaterThanOrEqual(2);
});

test("following a job joins its operations and fades the others", () => {
  const frame = frameOf(SMALL);
  const drawn = record(frame, { followed: 0 });
  const colors = drawn.fills.map(({ color }) => color);
  expect(colors).toContain(jobColor(0));
  expect(colors).not.toContain(jobColor(1));
  expect(drawn.outlines).toEqual([barBox(frame, 0), barBox(frame, 1)]);
  expect(drawn.lines.some(([from, to]) => from[0] === frame.x(6) && to[0] === frame.x(6))).toBe(true);
});

test("a hundred thousand operations cost few shapes, whole or zoomed", () => {
  const large = staircase(100, 1000);
  const whole = record(frameOf(large));
  expect(whole.fills.length).toBeLessThan(100);
  expect(whole.pixels.filter((pixel) => pixel !== 0).length).toBeGreaterThan(10_000);

  const zoomed = record(frameOf(large, { view: (layout) => zoomAt(layout, FIT, 200, 420, 225) }));
  expect(zoomed.pixels).toBeNull();
  expect(zoomed.fills.length).toBeLessThan(300);
  expect(words(zoomed).some((text) => text.startsWith("Job "))).toBe(true);
});

test("text never overlaps and stays on the canvas, whatever the size, the names and the zoom", () => {
  const situation = fc.record({
    jobs: fc.integer({ min: 1, max: 40 }),
    machines: fc.integer({ min: 1, max: 40 }),
    name: fc.string({ minLength: 1, maxLength: 40, size: "max" }),
    grouping: fc.constantFrom("machine", "job"),
    width: fc.integer({ min: 300, max: 1500 }),
    height: fc.integer({ min: 180, max: 900 }),
    zoom: fc.constantFrom(1, 1.5, 3, 10, 1000, 1e6),
    at: fc.integer({ min: 0, max: 100 }),
  });
  const property = fc.property(situation, ({ jobs, machines, name, zoom, at, ...canvas }) => {
    const view = (layout) => zoomAt(layout, FIT, zoom, (canvas.width * at) / 100, (canvas.height * at) / 100);
    const shop = staircase(jobs, machines, (job) => `${job}${name}`);
    const { texts } = record(frameOf(shop, { ...canvas, view }));
    const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(texts.filter((a) => texts.some((b) => overlap(a, b)))).toEqual([]);
    expect(texts.filter(({ left, right }) => left < 0 || right > canvas.width)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("the axis and the row labels stay in view when zoomed", () => {
  const drawn = record(frameOf(staircase(30, 60), { view: (layout) => zoomAt(layout, FIT, 20, 800, 400) }));
  expect(words(drawn)).toEqual(expect.arrayContaining(["Time", "M60", "880"]));
  expect(words(drawn)).not.toContain("M1");
});
