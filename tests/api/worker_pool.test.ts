import { expect, test, vi } from "vitest";
import { EngineError } from "../../bindings/api/errors.ts";
import { WorkerPool } from "../../bindings/api/worker_pool.ts";

const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

/** Threads that answer each call with its request, and hang for good on "hang". */
function fakePlatform({ loadWasm = async () => EMPTY_MODULE, memory = "ample", keepsSpare = false } = {}) {
  const threads = [];
  const spawn = (answer) => {
    const thread = {
      hung: false,
      terminated: false,
      setBusy() {},
      terminate: () => (thread.terminated = true),
      heard: [],
      post({ name, request }) {
        thread.heard.push(request?.value ?? name);
        if (request?.needsFormats && !thread.heard.includes("formats")) request = { leftOut: true };
        thread.hung ||= request === "hang";
        if (!thread.hung) queueMicrotask(() => answer({ bytesGrown: 0, ...(request ?? { value: null }) }));
      },
    };
    threads.push(thread);
    return thread;
  };
  return { threads, pool: new WorkerPool({ device: { cores: 8, memory }, keepsSpare, loadWasm, spawn }) };
}

const ask = (pool, request, signal?) => pool.use((worker) => worker.call("algorithms", request), signal);

test("a worker is used again after a refusal", async () => {
  const { pool, threads } = fakePlatform();
  await expect(ask(pool, { refused: "No." })).rejects.toThrow("No.");
  expect(await ask(pool, { value: 1 })).toBe(1);
  expect(threads).toHaveLength(1);
});

test.each([
  ["unreachable", "The engine failed (unreachable)."],
  ["out of memory", "The engine ran out of memory."],
])("a worker that failed with %s is replaced", async (failed, message) => {
  const { pool, threads } = fakePlatform();
  const error = await ask(pool, { failed }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(EngineError);
  expect(error.message).toContain(message);
  expect(await ask(pool, { value: 1 })).toBe(1);
  expect(threads.map((thread) => thread.terminated)).toEqual([true, false]);
});

test("aborting does not wait for a worker that hangs, and ends it", async () => {
  const { pool, threads } = fakePlatform();
  const stop = new AbortController();
  const call = ask(pool, "hang", stop.signal);
  await vi.waitUntil(() => threads[0].hung);
  stop.abort(new Error("stopped"));
  await expect(call).rejects.toThrow("stopped");
  expect(await ask(pool, { value: 1 })).toBe(1);
  await vi.waitUntil(() => threads[0].terminated, { timeout: 10_000 });
});

test("a call that the core leaves out is repeated with the second module, and no later call overtakes it", async () => {
  const { pool, threads } = fakePlatform();
  const answers = await pool.use((worker) =>
    Promise.all([{ value: 1, needsFormats: true }, { value: 2 }].map((request) => worker.call("algorithms", request))),
  );
  expect(answers).toEqual([1, 2]);
  expect(threads[0].heard.slice(0, 5)).toEqual(["core", 1, "formats", 1, 2]);
});

test("a module that failed to load is fetched again by the next call", async () => {
  const loadWasm = vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue(EMPTY_MODULE);
  const { pool } = fakePlatform({ loadWasm });
  await expect(ask(pool, { value: 1 })).rejects.toThrow("The engine could not be loaded (offline).");
  expect(await ask(pool, { value: 1 })).toBe(1);
});

test.each([
  ["ample", 9],
  ["scarce", 4],
])("after many calls at once, a device with %s memory keeps %i workers", async (memory, kept) => {
  const { pool, threads } = fakePlatform({ memory });
  await Promise.all(Array.from({ length: 12 }, () => ask(pool, { value: 1 })));
  expect(threads.filter((thread) => !thread.terminated)).toHaveLength(kept);
});

test("a page has a fresh worker waiting after the grown ones have been ended", async () => {
  const { pool, threads } = fakePlatform({ keepsSpare: true });
  await Promise.all([1, 2].map((value) => ask(pool, { value, bytesGrown: 300e6 })));
  expect(threads.map((thread) => thread.terminated)).toEqual([true, true, false]);
});
