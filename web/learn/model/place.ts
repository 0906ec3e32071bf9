import type { AlgorithmInfo } from "../../../bindings/api/types.ts";
import type { Place } from "../../app/whereabouts.ts";
import { SOLO_PANES, type SoloPane, type Stride } from "./player.ts";

/** Where the user is in Learn. docs/learn.md lists the keys that stand for it in a link. */
export interface LearnPlace {
  readonly algorithm: string;
  readonly step: number;
  readonly stride: Stride;
  readonly deciding: boolean;
  readonly solo: SoloPane | null;
  /** A stop of the tour, by name or by number from 1. */
  readonly tour: string | null;
}

export function traceable(algorithms: readonly AlgorithmInfo[]): AlgorithmInfo[] {
  return algorithms.filter((algorithm) => algorithm.traceable);
}

/** A link may hold anything, and what makes no sense gives way to the default. */
export function readPlace(place: Place, algorithms: readonly AlgorithmInfo[]): LearnPlace {
  const step = place.step === "end" ? Infinity : /^\d+$/.test(place.step ?? "") ? Number(place.step) : 0;
  return {
    algorithm: traceable(algorithms).find(({ name }) => name === place.algorithm)?.name ?? "srt",
    step,
    stride: place.by === "round" ? "round" : "step",
    deciding: place.decide === "1",
    solo: SOLO_PANES.find((pane) => pane === place.pane) ?? null,
    tour: place.tour || null,
  };
}

export function writePlace({ algorithm, step, stride, deciding, solo, tour }: LearnPlace): Place {
  const at = step > 0 && { step: step === Infinity ? "end" : String(step) };
  if (tour !== null) return { tour, ...at };
  return {
    algorithm,
    ...at,
    ...(stride === "round" && { by: "round" }),
    ...(deciding && { decide: "1" }),
    ...(solo && { pane: solo }),
  };
}
