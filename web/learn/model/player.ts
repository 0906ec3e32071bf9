import type { Step } from "../../../bindings/api/types.ts";
import { Store } from "../../app/async/store.ts";
import type { Command } from "./keys.ts";
import { type Choice, type Question, questionAt } from "./questions.ts";
import type { Replay } from "./replay.ts";

/** Long enough to read a sentence. */
const STEP_MILLISECONDS = 2400;
export const SPEEDS = [0.5, 1, 2, 4, 16, 64];

export type Stride = "step" | "round";

/** The panes that can have the whole stage. */
export const SOLO_PANES = ["graph", "gantt", "line"] as const;
export type SoloPane = (typeof SOLO_PANES)[number];

/** What the user chose, which outlives a change of algorithm. */
export interface Manner {
  readonly stride: Stride;
  readonly speed: number;
  readonly deciding: boolean;
  readonly solo: SoloPane | null;
}

const DEFAULT_MANNER: Manner = { stride: "step", speed: 1, deciding: false, solo: null };

export interface PlayerState extends Manner {
  /** The last step that has been carried out. */
  readonly step: number;
  readonly playing: boolean;
  /** The decision of the next step, while it waits for the user's answer. */
  readonly question: Question | null;
  /** The answer that led to this step. */
  readonly answer: Choice | null;
  /** By step, whether the first answer was right. */
  readonly marks: ReadonlyMap<number, boolean>;
}

/** Moves through a replay: by hand, by the clock, or by the user's answers. */
export class Player extends Store<PlayerState> {
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly replay: Replay,
    step = 0,
    manner = DEFAULT_MANNER,
  ) {
    super({ ...manner, step: 0, playing: false, question: null, answer: null, marks: new Map() });
    this.seek(step);
  }

  obey(command: Command): void {
    if (command === "forward") this.forward();
    else if (command === "back") this.back();
    else if (command === "first") this.seek(0);
    else if (command === "last") this.seek(this.replay.last);
    else if (command === "play") this.togglePlay();
    else {
      const choice = this.value.question?.choices.at(command.choice);
      if (choice) this.choose(choice);
    }
  }

  seek(step: number): void {
    this.pause();
    this.#show(step);
  }

  forward(): void {
    this.pause();
    this.#advance();
  }

  back(): void {
    const { step, stride, question } = this.value;
    if (question) this.seek(step);
    else this.seek((stride === "round" ? this.replay.roundAt(step).first : step) - 1);
  }

  /** Goes to the next step of this kind, and starts again from the top if there is none. */
  seekKind(kind: Step["kind"]): void {
    const { steps } = this.replay;
    const next = steps.findIndex((step, index) => index > this.value.step && step.kind === kind);
    const target = next >= 0 ? next : steps.findIndex((step) => step.kind === kind);
    if (target >= 0) this.seek(target);
  }

  togglePlay(): void {
    if (this.value.playing) return this.pause();
    this.update({ playing: true });
    if (this.value.step === this.replay.last) this.#show(0);
    else this.#advance();
    this.#keepPlaying();
  }

  pause(): void {
    clearTimeout(this.#timer);
    if (this.value.playing) this.update({ playing: false });
  }

  setSpeed(speed: number): void {
    this.update({ speed });
    this.#keepPlaying();
  }

  setStride(stride: Stride): void {
    this.update({ stride });
  }

  toggleSolo(pane: SoloPane): void {
    this.update({ solo: this.value.solo === pane ? null : pane });
  }

  /** Switching it on starts a new score and asks at once, from the top if no question is left. */
  setDeciding(deciding: boolean): void {
    this.pause();
    this.update({ deciding, question: null, answer: null, marks: new Map() });
    if (deciding && !this.#ask(this.value.step, this.replay.last)) this.#ask(0, this.replay.last);
  }

  choose(choice: Choice): void {
    if (!this.value.question?.choices.includes(choice)) return;
    const step = this.value.step + 1;
    const marks = new Map(this.value.marks);
    if (!marks.has(step)) marks.set(step, choice.verdict !== "wrong");
    this.update({ step, question: null, answer: choice, marks });
  }

  #show(step: number): void {
    this.update({ step: Math.min(Math.max(step, 0), this.replay.last), question: null, answer: null });
  }

  /** Going on from an open question shows its answer, and leaves the score alone. */
  #advance(): void {
    const { step, stride, deciding, question } = this.value;
    if (step === this.replay.last) return;
    const target = stride === "round" && !question ? this.replay.roundAt(step + 1).last : step + 1;
    if (question || !deciding || !this.#ask(step, target)) this.#show(target);
  }

  /** Stops before the first decision after `from` and up to `to`. By rounds, single edges are not asked. */
  #ask(from: number, to: number): boolean {
    for (let index = from + 1; index <= to; index++) {
      if (this.value.stride === "round" && this.replay.steps[index].kind === "compare") continue;
      const question = questionAt(this.replay, index);
      if (!question) continue;
      this.update({ step: index - 1, question, answer: null });
      return true;
    }
    return false;
  }

  #keepPlaying(): void {
    clearTimeout(this.#timer);
    const { playing, question, step, speed } = this.value;
    if (!playing || question || step === this.replay.last) return this.pause();
    this.#timer = setTimeout(() => {
      this.#advance();
      this.#keepPlaying();
    }, STEP_MILLISECONDS / speed);
  }
}

/** How long bars may take to move, so that they arrive before the next step. */
export function glideMilliseconds({ playing, speed }: PlayerState): number {
  const interval = playing ? STEP_MILLISECONDS / speed : Infinity;
  return interval < 100 ? 0 : Math.min(450, interval * 0.8);
}
