import type { Instance } from "../../../bindings/api/types.ts";
import { afterEdit, caughtUp, hasEdits, stepOf, type Edits } from "./edits.ts";
import { OneAtATime } from "../one_at_a_time.ts";
import { isOwn, ownRun, type Run } from "../solving/runs.ts";
import type { Session } from "../session.ts";
import type { Solving } from "../solving/solving.ts";
import type { Move, State } from "../state.ts";
import { stateAtStep } from "./stepping.ts";

interface Grip {
  readonly instance: Instance;
  readonly run: Run;
  readonly operation: number;
  /** The machine's order at the lift, once the engine has told it. */
  order?: Int32Array;
  isDropped?: boolean;
}

/** Whether undo (-1) or redo (1) has somewhere to go from the schedule on the screen. */
export function canStep(state: State, direction: -1 | 1): boolean {
  const here = stepOf(state);
  if (!here || state.move?.isHeld || !hasEdits(state)) return false;
  const { steps, at } = caughtUp(state.edits, here);
  return at + direction in steps;
}

/** Scheduling by hand. The engine answers each place that an operation is aimed at, and a drop makes that the user's run. */
export class Hand {
  readonly #asking = new OneAtATime();
  #grip: Grip | null = null;

  constructor(
    private readonly session: Session,
    private readonly solving: Solving,
  ) {}

  canLift(): boolean {
    const { shown, progress } = this.session.state;
    return shown !== null && progress === null && this.#grip === null;
  }

  isPreferred(operation: number): boolean {
    const { work, shown, followed } = this.session.state;
    return isOwn(shown) || work?.instance.operations.job[operation] === followed;
  }

  lift(operation: number): void {
    const { work, shown } = this.session.state;
    if (!work || !shown) return;
    this.#grip = { instance: work.instance, run: shown, operation };
    this.aim(0);
  }

  aim(shift: number): void {
    const grip = this.#grip;
    if (!grip) return;
    this.#asking.request(async () => {
      const move = await this.session.attempt("Could not move it", () => this.#moveBy(grip, shift));
      if (this.#holds(grip)) this.session.store.update({ move });
    });
  }

  /** A circuit is refused, and stays on show until it is dismissed. */
  async drop(): Promise<void> {
    const grip = this.#grip;
    if (!grip) return;
    grip.isDropped = true;
    await this.#asking.settled();
    const { move, edits } = this.session.state;
    const result = this.#holds(grip) ? move?.result : null;
    this.#grip = null;
    const here = stepOf(this.session.state);
    if (here && result?.schedule) this.#show(afterEdit(edits, here, { ...here, shown: ownRun(result.schedule) }));
    else this.session.store.update({ move: move && result ? { ...move, isHeld: false } : null });
  }

  cancel(): void {
    if (this.#grip?.isDropped) return;
    this.#grip = null;
    if (this.session.state.move) this.session.store.update({ move: null });
  }

  /** Undoes (-1) or redoes (1) a move or a what-if change. */
  step(direction: -1 | 1): void {
    const { session } = this;
    if (!canStep(session.state, direction)) return;
    this.solving.abandon();
    const here = stepOf(session.state);
    const edits = here && caughtUp(session.state.edits, here);
    if (edits) this.#show({ ...edits, at: edits.at + direction });
  }

  /** False once the user has let go, or another schedule has come on the screen. */
  #holds(grip: Grip): boolean {
    return this.#grip === grip && this.session.state.shown === grip.run;
  }

  async #moveBy(grip: Grip, shift: number): Promise<Move> {
    const { engine } = this.session;
    const { instance, operation } = grip;
    const { schedule } = grip.run;
    grip.order ??= (await engine.sequences(instance, schedule))[instance.operations.machine[operation]];
    const places = grip.order.length;
    const home = grip.order.indexOf(operation);
    const position = Math.max(0, Math.min(home + shift, places - 1));
    const { objective } = schedule;
    const result = position === home ? null : await engine.move(instance, schedule, { operation, position, objective });
    return { operation, position, places, result, isHeld: true };
  }

  #show(edits: Edits): void {
    this.session.store.update(stateAtStep(this.session.state, edits));
    this.solving.showRun(edits.steps[edits.at].shown);
  }
}
