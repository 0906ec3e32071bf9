import type { Instance } from "../../../bindings/api/types.ts";
import { hasBegun, machinesOf, optionsOf } from "../../../bindings/output/choices.ts";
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
  /** The machines' orders at the lift, once the engine has told them. */
  orders?: Int32Array[];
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
    const { instance } = work;
    if (hasBegun(instance, operation)) {
      const machine = machinesOf(instance, shown.schedule)[operation];
      const move = {
        operation,
        machine,
        position: 0,
        places: 0,
        result: null,
        barred: "begun",
        isHeld: false,
      } as const;
      return this.session.store.update({ move });
    }
    this.#grip = { instance, run: shown, operation };
    this.aim(0);
  }

  /** On its own machine `shift` counts from its place, and on another from the first. */
  aim(shift: number, machine?: number): void {
    const grip = this.#grip;
    if (!grip) return;
    this.#asking.request(async () => {
      const move = await this.session.attempt("Could not move it", () => this.#moveBy(grip, shift, machine));
      if (this.#holds(grip)) this.session.store.update({ move });
    });
  }

  /** A refusal stays on show until it is dismissed. */
  async drop(): Promise<void> {
    const grip = this.#grip;
    if (!grip) return;
    grip.isDropped = true;
    await this.#asking.settled();
    const move = this.#holds(grip) ? this.session.state.move : null;
    const result = move?.result;
    this.#grip = null;
    if (result?.schedule) this.undoing.showOwn(ownRun(result.schedule));
    else this.session.store.update({ move: move && (result || move.barred) ? { ...move, isHeld: false } : null });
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

  async #moveBy(grip: Grip, shift: number, aimed?: number): Promise<Move> {
    const { engine } = this.session;
    const { instance, operation } = grip;
    const { schedule } = grip.run;
    const machine = aimed ?? machinesOf(instance, schedule)[operation];
    grip.orders ??= await engine.sequences(instance, schedule);
    const order = grip.orders[machine];
    const home = order.indexOf(operation);
    const places = order.length + (home < 0 ? 1 : 0);
    const begun = order.filter((other) => hasBegun(instance, other)).length;
    const position = Math.max(begun, Math.min(Math.max(0, home) + shift, places - 1));
    const move = { operation, machine, position, places, result: null, isHeld: true };
    if (!optionsOf(instance, operation).some((option) => option.machine === machine))
      return { ...move, barred: "machine" };
    if (position === home) return move;
    const { objective } = schedule;
    return { ...move, result: await engine.move(instance, schedule, { operation, machine, position, objective }) };
  }
}
