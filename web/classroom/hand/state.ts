import type { MoveResult } from "../../../bindings/api/types.ts";

/** An operation in the user's hand, or one whose drop was refused. */
export interface Move {
  readonly operation: number;
  /** Where it is aimed, from 0, among the `places` of its machine. */
  readonly position: number;
  readonly places: number;
  /** Null while it is where it was lifted. */
  readonly result: MoveResult | null;
  readonly isHeld: boolean;
}

export interface HandState {
  readonly move: Move | null;
}
