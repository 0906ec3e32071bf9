import { readFile } from "node:fs/promises";
import { Worker } from "node:worker_threads";
import { expect, onTestFinished, test, vi } from "vitest";
import { deviceOf } from "../../bindings/api/browser/device.ts";
import { type Device, workersFor } from "../../bindings/api/device.ts";
import { createDuetimeOn } from "../../bindings/api/duetime.ts";

const DESKTOP: Device = { cores: 64, memory: "ample" };
const PHONE: Device = { cores: 8, memory: "scarce" };
const MAC = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/18.0 Safari/605.1.15";
const WINDOWS = "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36";

const built = (name: string) => new URL(`../../dist/lib/${name}`, import.meta.url);

/** The real engine on a made-up device, with a record of its workers. */
function engineOn(device: Device) {
  const threads = [];
  const duetime = createDuetimeOn({
    device,
    keepsSpare: false,
    loadWasm: (name) => readFile(built(`${name}.wasm`)),
    spawn(onAnswer) {
      const worker = new Worker(built("worker.js"), { execArgv: [] }).on("message", onAnswer);
      const thread = {
        ended: false,
        post: (message) => worker.postMessage(message),
        setBusy() {},
        terminate() {
          thread.ended = true;
          void worker.terminate();
        },
      };
      threads.push(thread);
      return thread;
    },
  });
  onTestFinished(() => duetime.close());
  return { duetime, threads };
}

test.each([
  ["an iPhone", "scarce", { userAgent: "Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Mobile/15E148" }],
  ["an iPad", "scarce", { userAgent: MAC, maxTouchPoints: 5 }],
  ["an Android tablet with 8 GB", "scarce", { userAgent: "Mozilla/5.0 (Linux; Android 10; K)", deviceMemory: 8 }],
  ["a laptop with 2 GB", "scarce", { userAgent: WINDOWS, deviceMemory: 2 }],
  ["a laptop with a touch screen", "ample", { userAgent: WINDOWS, deviceMemory: 8, maxTouchPoints: 10 }],
  ["a Mac", "ample", { userAgent: MAC, maxTouchPoints: 0 }],
])("on %s memory is %s", (_, memory, clues) => {
  expect(deviceOf({ hardwareConcurrency: 4, ...clues })).toEqual({ cores: 4, memory });
});

test.each([
  [100, 16, 3],
  [150_000, 13, 2],
  [1_000_000, 2, 1],
])("%i operations get %i workers on a large desktop and %i on a phone", (length, onDesktop, onPhone) => {
  const instance = { operations: { job: { length } } };
  expect([DESKTOP, PHONE].map((device) => workersFor(device, instance))).toEqual([onDesktop, onPhone]);
  expect(workersFor({ ...DESKTOP, cores: 1 }, instance)).toBe(1);
});

test("a caller's own number of workers holds on a phone too, and gives the same schedule", async () => {
  const results = [];
  for (const { duetime, threads } of [DESKTOP, PHONE].map(engineOn)) {
    const shop = await duetime.generate({ kind: "shop", jobs: 20, machines: 10, seed: 1 });
    results.push((await duetime.solve(shop, { iterations: 2000, workers: 5 })).starts);
    expect(threads).toHaveLength(5);
  }
  expect(results[1]).toEqual(results[0]);
});

test.each([
  [DESKTOP, 16],
  [PHONE, 3],
])("ranking second tracks on %o starts %i workers, and Node warns of no leak", async (device, workers) => {
  const { duetime, threads } = engineOn(device);
  const line = await duetime.generate({ kind: "line", jobs: 4, machines: 20, seed: 1 });
  const plan = await duetime.solve(line, { algorithm: "exact", workers: 1 });
  const warn = vi.spyOn(process, "emitWarning");
  onTestFinished(() => warn.mockRestore());
  const { signal } = new AbortController();
  const { sections } = await duetime.rankSecondTracks(line, plan, { seconds: 0.001, signal });
  expect(sections.length).toBeGreaterThan(workers);
  expect(threads).toHaveLength(workers);
  expect(warn).not.toHaveBeenCalled();
});

test("a worker is ended once a call has made it large, and kept until then", async () => {
  const { duetime, threads } = engineOn(DESKTOP);
  await duetime.read("Chair: Saw 4, Lathe 2; due 6");
  expect(threads.map(({ ended }) => ended)).toEqual([false]);
  await duetime.generate({ kind: "shop", jobs: 5000, machines: 100, seed: 1 });
  expect(threads.map(({ ended }) => ended)).toEqual([true]);
  await expect(duetime.read("?".repeat(30e6))).rejects.toThrow();
  expect(threads.map(({ ended }) => ended)).toEqual([true, true]);
});
