import { afterEach, expect, test, vi } from "vitest";
import { Pace } from "../../web/chart/pace.ts";
import { nextTask } from "../../web/app/async/next_task.ts";

afterEach(() => vi.useRealTimers());

async function drawWhole(pace, view, milliseconds) {
  expect(pace.isHurried(view)).toBe(false);
  vi.advanceTimersByTime(milliseconds);
  // Two, since the order among channels is open.
  await nextTask();
  await nextTask();
}

test("only a moving chart with slow frames is hurried, and it is drawn whole once it rests", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  const onRest = vi.fn();
  const pace = new Pace(onRest);
  await drawWhole(pace, 1, 2);
  await drawWhole(pace, 2, 30);
  expect([pace.isHurried(3), pace.isHurried(4)]).toEqual([true, true]);
  vi.advanceTimersByTime(1000);
  expect(onRest).toHaveBeenCalledOnce();
  expect(pace.isHurried(4)).toBe(false);
});
