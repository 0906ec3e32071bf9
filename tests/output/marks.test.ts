import { expect, test } from "vitest";
import { jobColor } from "../../bindings/output/chart/colors.ts";
import { barBox } from "../../bindings/output/chart/frame.ts";
import { circuitMarks, explanationMarks } from "../../bindings/output/chart/marks.ts";
import { barsPassed } from "../../bindings/output/chart/reordering.ts";
import { frameOf, record, SMALL, staircase } from "./fixtures.ts";

test("a pulled bar passes a neighbour when its leading edge crosses that one's middle", () => {
  const { scene } = frameOf(staircase(4, 1));
  expect([-50, 4, 6, 10, 14, 16, 26, 500].map((start) => barsPassed(scene, 1, start))).toEqual([
    -1, -1, 0, 0, 0, 1, 2, 2,
  ]);
});

test("a critical path keeps its colours and gets an outline, and the rest turns pale", () => {
  const frame = frameOf(SMALL);
  const marks = explanationMarks(SMALL.instance, { path: Int32Array.of(2, 0, 1), waits: [] });
  const { fills, outlines } = record(frame, { followed: 0, marks });
  expect(outlines).toContainEqual(barBox(frame, 2));
  expect(outlines).not.toContainEqual(barBox(frame, 3));
  expect(fills).toContainEqual({ ...barBox(frame, 2), color: jobColor(1) });
  expect(fills).not.toContainEqual({ ...barBox(frame, 3), color: jobColor(1) });
});

test("a circuit has an arrow from each operation to the next, and from the last to the first", () => {
  const frame = frameOf(SMALL);
  const circuit = Int32Array.of(0, 1, 3, 2);
  const { lines } = record(frame, { marks: circuitMarks(SMALL.instance, circuit) });
  const barAt = ([x, y]) =>
    circuit.find((operation) => {
      const box = barBox(frame, operation);
      return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
    });
  expect(lines.map((points) => `${barAt(points[0])}>${barAt(points.at(-1))}`)).toEqual(["0>1", "1>3", "3>2", "2>0"]);
});

test("marks also fade the bars of a dense chart", () => {
  const dense = staircase(40, 40);
  const strong = new Uint8Array(40 * 40).fill(1);
  const pixels = (marks) => record(frameOf(dense), { marks }).pixels.join();
  expect(pixels({ strong })).toBe(pixels(undefined));
  expect(pixels({ strong: strong.with(0, 0) })).not.toBe(pixels(undefined));
});
