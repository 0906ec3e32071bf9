import type { OpeningState } from "../opening/state.ts";
import { isOnTour, type Whereabouts } from "./whereabouts.ts";

/** What the screen is about. The Lab and the tour bring their own instances. */
export function subjectOf(state: Whereabouts & OpeningState): string {
  if (state.displib) return state.displib.reading.problem.name;
  if (state.mode === "lab") return "Lab";
  return isOnTour(state) ? "Guided tour" : (state.work?.instance.name ?? "Duetime");
}
