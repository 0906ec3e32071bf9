import { InputError } from "../../bindings/api/errors.ts";
import type { Duetime, Instance, Objective } from "../../bindings/api/types.ts";
import { hasClosedTime } from "../../bindings/output/chart/calendar.ts";
import { hasSetups } from "../../bindings/output/wording/phrases.ts";
import { Latest } from "../app/async/latest.ts";
import { Store } from "../app/async/store.ts";
import type { LearnPlace } from "./model/place.ts";
import { Player } from "./model/player.ts";
import { Replay } from "./model/replay.ts";
import { Shop } from "./model/shop.ts";
import { computeFacts } from "./tour/facts.ts";
import { isPlayerStop, Tour } from "./tour/tour.ts";

/** Why there are no steps to show: the instance is no classic job shop, it is too large, or something failed. */
export type Cause = "model" | "size" | "failure";

export type Showing =
  | { readonly kind: "nothing" }
  | { readonly kind: "player"; readonly player: Player }
  | { readonly kind: "tour"; readonly tour: Tour }
  | { readonly kind: "problem"; readonly message: string; readonly cause: Cause };

export interface LessonState {
  readonly algorithm: string;
  /** It stays on the screen until what replaces it is ready. */
  readonly showing: Showing;
  readonly isLoading: boolean;
}

export interface Subject {
  readonly instance: Instance;
  readonly objective: Objective;
}

/** Learn is taken down while another tab shows. This keeps the score and the speed for the way back. */
let lastPlayer: Player | null = null;

/** What Learn shows: the player on the open instance, or the tour. It reports every move as a place. */
export class Lesson extends Store<LessonState> {
  readonly #latest = new Latest();
  #opened: { subject: Subject; place: LearnPlace } | null = null;

  #listeners: (() => void)[] = [];

  constructor(
    private readonly engine: Duetime,
    private readonly report: (place: LearnPlace) => void,
  ) {
    super({ algorithm: "srt", showing: { kind: "nothing" }, isLoading: false });
  }

  async open(subject: Subject, place: LearnPlace): Promise<void> {
    this.close();
    const signal = this.#latest.start();
    this.#opened = { subject, place };
    this.update({ algorithm: place.algorithm, isLoading: true });
    const showing = await this.#load(subject, place, signal).catch((error: unknown) => problemOf(error, subject));
    if (signal.aborted) return;
    this.update({ showing, isLoading: false });
    this.#follow(showing);
  }

  /** Goes elsewhere on the same instance, from the first step unless `changes` has one. */
  async go(changes: Partial<LearnPlace>): Promise<void> {
    if (this.#opened) await this.open(this.#opened.subject, { ...this.#opened.place, step: 0, ...changes });
  }

  close(): void {
    this.#latest.cancel();
    for (const stop of this.#listeners.splice(0)) stop();
    const { showing } = this.value;
    if (showing.kind === "player") showing.player.pause();
  }

  async #load({ instance, objective }: Subject, place: LearnPlace, signal: AbortSignal): Promise<Showing> {
    const { algorithm, step, stride, deciding, solo, tour } = place;
    if (tour !== null) return { kind: "tour", tour: new Tour(await computeFacts(this.engine, signal), tour, step) };
    if (lastPlayer && isAt(lastPlayer, { instance, objective }, place)) return { kind: "player", player: lastPlayer };
    const trace = await this.engine.trace(instance, { algorithm, objective, signal });
    const replay = new Replay(new Shop(instance, objective), trace);
    const player = new Player(replay, step, { stride, speed: lastPlayer?.value.speed ?? 1, deciding: false, solo });
    if (deciding) player.setDeciding(true);
    return { kind: "player", player };
  }

  #follow(showing: Showing): void {
    if (showing.kind === "player") {
      lastPlayer = showing.player;
      const stop = showing.player.subscribe(({ step, stride, deciding, solo }) => {
        this.#moved({ step, stride, deciding, solo });
      });
      this.#listeners = [stop];
    } else if (showing.kind === "tour") {
      const { tour } = showing;
      const moved = (): void =>
        this.#moved({ tour: tour.stop.name, step: isPlayerStop(tour.stop) ? tour.player.value.step : 0 });
      this.#listeners = [tour.subscribe(moved), tour.player.subscribe(moved)];
    } else {
      this.#moved({});
    }
  }

  #moved(changes: Partial<LearnPlace>): void {
    if (!this.#opened) return;
    this.#opened.place = { ...this.#opened.place, ...changes };
    this.report(this.#opened.place);
  }
}

function isAt(
  { replay: { shop, trace }, value }: Player,
  { instance, objective }: Subject,
  place: LearnPlace,
): boolean {
  const isSameRun = shop.instance === instance && shop.objective === objective && trace.algorithm === place.algorithm;
  return isSameRun && (["step", "stride", "deciding", "solo"] as const).every((key) => value[key] === place[key]);
}

/** An instance that is open is valid, so the engine refuses to trace it only for what it uses or for its size. */
function problemOf(error: unknown, { instance }: Subject): Showing {
  const message = error instanceof Error ? error.message : String(error);
  const isWide =
    instance.operations.options || instance.now !== undefined || hasSetups(instance) || hasClosedTime(instance);
  return { kind: "problem", message, cause: error instanceof InputError ? (isWide ? "model" : "size") : "failure" };
}
