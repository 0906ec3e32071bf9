import { expect, test } from "vitest";
import { createFrame, isInView } from "../../bindings/output/chart/frame.ts";
import { horizonOf } from "../../bindings/output/chart/horizon.ts";
import { FIT, panBy, reveal, zoomAt } from "../../bindings/output/chart/viewport.ts";
import { frameOf, plan, staircase } from "./fixtures.ts";

const whole = frameOf(staircase(20, 100));
const { scene, layout } = whole;
const see = (viewport) => createFrame(scene, layout, viewport);

test("zooming keeps the time and the row under the pointer", () => {
  const zoomed = see(zoomAt(layout, FIT, 5, 300, 222));
  expect(zoomed.to - zoomed.from).toBeCloseTo((whole.to - whole.from) / 5);
  expect(zoomed.timeAt(300)).toBeCloseTo(whole.timeAt(300));
  expect(zoomed.rowAt(222)).toBe(whole.rowAt(222));
});

test("rows stop growing once they can be read", () => {
  expect(see(zoomAt(layout, FIT, 1000, 300, 200)).rowHeight).toBeCloseTo(26);
});

test("zooming out ends at the whole, and panning at the edges", () => {
  const zoomed = zoomAt(layout, FIT, 4, 300, 200);
  expect(zoomAt(layout, zoomed, 1 / 100, 0, 0)).toBe(FIT);
  expect(panBy(layout, FIT, 50, 50)).toBe(FIT);
  expect(panBy(layout, zoomed, 1e6, 1e6)).toMatchObject({ from: 0, topRow: 0 });
  expect(see(panBy(layout, zoomed, -1e6, 0)).to).toBeCloseTo(whole.to);
});

test("revealing an operation brings it into view at the same zoom", () => {
  const zoomed = zoomAt(layout, FIT, 20, 0, 0);
  const last = scene.rowOf.length - 1;
  const revealed = reveal(layout, zoomed, 99, scene.schedule.starts[last], scene.schedule.ends[last]);
  expect(isInView(see(zoomed), last)).toBe(false);
  expect(isInView(see(revealed), last)).toBe(true);
  expect(revealed.span).toBe(zoomed.span);
});

test("the axis stands still while a search changes the makespan a little", () => {
  const horizon = (end, previous) => {
    const { instance, schedule } = plan(1, [{ bars: [[0, 0, end]] }]);
    return horizonOf(instance, schedule, previous);
  };
  const first = horizon(100);
  expect(horizon(92, first)).toBe(first);
  expect(horizon(101, first)).toBe(first);
  expect(horizon(50, first).to).toBeLessThan(60);
  expect(horizon(120, first).to).toBeGreaterThan(120);
  expect(horizon(0).to).toBeGreaterThan(0);
});

test("a far due date and a late first release do not squeeze the bars", () => {
  const { instance, schedule } = plan(1, [{ release: 600, due: 9000, bars: [[0, 600, 700]] }]);
  expect(horizonOf(instance, schedule)).toEqual({ from: 600, to: 702 });
});
