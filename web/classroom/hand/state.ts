import type { MoveResult } from "../../../bindings/api/types.ts";

/** An operation in the user's hand, or one whose drop was refused. */
export interface Move {
  readonly operation: number;
  /** Where it is aimed: at a machine, and from 0 among the `places` there. */
  readonly machine: number;
  readonly position: number;
  readonly places: number;
  /** Null while it is where it was lifted, and where it is barred. */
  readonly result: MoveResult | null;
  /** Why it cannot go there, whatever the order: it has begun, or may not take that machine. */
  readonly barred?: "begun" | "machine";
  readonly isHeld: boolean;
}

export interface HandState {
  readonly move: Move | null;
}
