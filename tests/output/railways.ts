import { readFileSync } from "node:fs";
import { afterAll } from "vitest";
import { horizonOf } from "../../bindings/output/chart/horizon.ts";
import { createLineFrame, createLineLayout } from "../../bindings/output/chart/line/frame.ts";
import { createLineScene } from "../../bindings/output/chart/line/scene.ts";
import { FIT } from "../../bindings/output/chart/viewport.ts";
import { createDuetime } from "../../dist/lib/index.js";
import { FONT_SIZE, measure } from "./fixtures.ts";

export const engine = createDuetime();
afterAll(() => engine.close());

const sample = readFileSync(new URL("../fixtures/samples/valley-line.csv", import.meta.url));
export const VALLEY = (await engine.read(sample)).instance;

/** An instance or its text, with a schedule and its traffic. */
export async function solved(input, options = { algorithm: "edd" }) {
  const instance = typeof input === "string" ? (await engine.read(input)).instance : input;
  const schedule = await engine.solve(instance, options);
  return { instance, schedule, traffic: await engine.traffic(instance, schedule) };
}

export function lineFrameOf(
  { instance, schedule, traffic },
  { phase = "after", width = 900, height = 500, view } = {},
) {
  const scene = createLineScene(instance, schedule, traffic, phase);
  const canvas = { width, height, fontSize: FONT_SIZE, measure };
  const layout = createLineLayout(scene, horizonOf(instance, schedule), canvas, true);
  return createLineFrame(scene, layout, view?.(layout) ?? FIT);
}
