import { expect, test } from "vitest";
import { newlyDelayed, newlyRelaid } from "../../web/what_if/changes.ts";

const delay = (job: number, time: number) => ({ kind: "delay", job, time }) as const;

test("the newly relaid station is the one whose tracks differ", () => {
  const tracks = (station: number, count: number) => ({ kind: "tracks", station, tracks: count }) as const;
  expect(newlyRelaid([tracks(1, 2), tracks(4, 1)], [tracks(1, 3), tracks(4, 1)])).toBe(1);
  expect(newlyRelaid([tracks(1, 2)], [tracks(1, 2), delay(0, 5)])).toBeNull();
});

test("the newly delayed train is the one whose delay differs, wherever it is in the list", () => {
  const before = [delay(0, 5), delay(3, 10)];
  expect(newlyDelayed([], [delay(0, 5)])).toBe(0);
  expect(newlyDelayed(before, [delay(0, 15), delay(3, 10)])).toBe(0);
  expect(newlyDelayed(before, [...before, delay(2, 1)])).toBe(2);
  expect(newlyDelayed(before, [...before, { kind: "cancel", job: 1 }])).toBeNull();
  expect(newlyDelayed(before, [delay(3, 10)])).toBeNull();
});
