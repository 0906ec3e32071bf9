import type { Instance } from "../../../bindings/api/types.ts";
import { machinesOf } from "../../../bindings/output/choices.ts";
import { OneAtATime } from "../../app/async/one_at_a_time.ts";
import type { Session } from "../../app/session.ts";
import { isOwn, ownRun, type Run } from "../../solve/runs.ts";
import type { SolveState } from "../../solve/state.ts";
import type { Undoing } from "../../undo/undoing.ts";
import type { WhyState } from "../why/state.ts";
import type { HandState, Move } from "./state.ts";

interface Grip {
  readonly instance: Instance;
  readonly run: Run;
  readonly operation: number;
  /** The machine's order at the lift, once the engine has told it. */
  order?: Int32Array;
  isDropped?: boolean;
}

/** Scheduling by hand. The engine answers each place that an operation is aimed at, and a drop makes that the user's run. */
export class Hand {
  readonly #asking = new OneAtATime();
  #grip: Grip | null = null;

  constructor(
    private readonly session: Session<SolveState & HandState & WhyState>,
    private readonly undoing: Undoing,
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
    const { move } = this.session.state;
    const result = this.#holds(grip) ? move?.result : null;
    this.#grip = null;
    if (result?.schedule) this.undoing.showOwn(ownRun(result.schedule));
    else this.session.store.update({ move: move && result ? { ...move, isHeld: false } : null });
  }

  cancel(): void {
    if (this.#grip?.isDropped) return;
    this.#grip = null;
    if (this.session.state.move) this.session.store.update({ move: null });
  }

  /** False once the user has let go, or another schedule has come on the screen. */
  #holds(grip: Grip): boolean {
    return this.#grip === grip && this.session.state.shown === grip.run;
  }

  async #moveBy(grip: Grip, shift: number): Promise<Move> {
    const { engine } = this.session;
    const { instance, operation } = grip;
    const { schedule } = grip.run;
    grip.order ??= (await engine.sequences(instance, schedule))[machinesOf(instance, schedule)[operation]];
    const places = grip.order.length;
    const home = grip.order.indexOf(operation);
    const position = Math.max(0, Math.min(home + shift, places - 1));
    const { objective } = schedule;
    const result = position === home ? null : await engine.move(instance, schedule, { operation, position, objective });
    return { operation, position, places, result, isHeld: true };
  }
}
