import { expect, test, vi } from "vitest";
import { EngineError } from "../../bindings/api/errors.ts";
import { WorkerPool } from "../../bindings/api/worker_pool.ts";

const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

/** Threads that answer each call with its request, and hang for good on "hang". */
function fakePlatform(loadWasm = async () => EMPTY_MODULE) {
  const threads = [];
  const spawn = (answer) => {
    const thread = {
      hung: false,
      terminated: false,
      setBusy() {},
      terminate: () => (thread.terminated = true),
      post({ request }) {
        thread.hung ||= request === "hang";
        if (!thread.hung) queueMicrotask(() => answer(request ?? { value: null }));
      },
    };
    threads.push(thread);
    return thread;
  };
  return { threads, pool: new WorkerPool({ cores: 2, keepsSpare: false, loadWasm, spawn }) };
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

test("a module that failed to load is fetched again by the next call", async () => {
  const { pool } = fakePlatform(vi.fn().mockRejectedValueOnce(new Error("offline")).mockResolvedValue(EMPTY_MODULE));
  await expect(ask(pool, { value: 1 })).rejects.toThrow("The engine could not be loaded (offline).");
  expect(await ask(pool, { value: 1 })).toBe(1);
});
