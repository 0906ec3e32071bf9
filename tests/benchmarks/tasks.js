/**
 * Traces a page while `act` runs. Returns its main thread's tasks that end after the first event that `isMark`.
 * @returns {Promise<{ milliseconds: number, isFrame: boolean }[]>}
 */
export async function tasksDuring(page, act, isMark) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "devtools.timeline"] });
  await act();
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
  const mark = traceEvents.find(isMark);
  const events = traceEvents.filter(
    ({ pid, tid, ts, dur }) => pid === mark.pid && tid === mark.tid && ts + dur > mark.ts,
  );
  const frames = events.filter(isAnimationFrame);
  return events
    .filter(({ name }) => name === "RunTask")
    .map(({ ts, dur }) => ({
      milliseconds: dur / 1000,
      isFrame: frames.some((frame) => frame.ts >= ts && frame.ts < ts + dur),
    }));
}

export function isAnimationFrame({ name }) {
  return name === "FireAnimationFrame";
}
