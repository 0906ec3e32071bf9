import { expect, test } from "vitest";
import { barBox } from "../../bindings/output/chart/frame.ts";
import { firstInView, operationAt, stepFrom } from "../../bindings/output/chart/picking.ts";
import { frameOf, SMALL, staircase } from "./fixtures.ts";

test.each(["machine", "job"])("by %s, the middle of each bar picks its operation", (grouping) => {
  const frame = frameOf(staircase(6, 5), { grouping });
  for (let operation = 0; operation < 30; operation++) {
    const { x, y, width, height } = barBox(frame, operation);
    expect(operationAt(frame, x + width / 2, y + height / 2, 0)).toBe(operation);
  }
});

test("a finger reaches further than a mouse, but not into an empty row or the labels", () => {
  const frame = frameOf(SMALL);
  const y = frame.y(0.5);
  expect(operationAt(frame, frame.x(6) + 8, y, 2)).toBeNull();
  expect(operationAt(frame, frame.x(6) + 8, y, 12)).toBe(0);
  expect(operationAt(frame, frame.x(4), frame.y(1.5), 12)).toBeNull();
  expect(operationAt(frame, frame.x(0) - 2, y, 12)).toBeNull();
});

test("the keyboard walks a row in time order, skips empty rows and stops at the edges", () => {
  const frame = frameOf(SMALL);
  const first = firstInView(frame);
  const walk = (...steps) => steps.reduce((operation, step) => stepFrom(frame.scene, operation, step), first);
  expect(first).toBe(2);
  expect(walk("next")).toBe(0);
  expect(walk("next", "next")).toBe(0);
  expect(walk("previous")).toBe(2);
  expect(walk("up")).toBe(2);
  expect(walk("down")).toBe(3);
  expect(walk("down", "last")).toBe(1);
  expect(walk("down", "last", "up", "first")).toBe(2);
});
