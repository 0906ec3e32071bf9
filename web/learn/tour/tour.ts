import { Store } from "../../app/async/store.ts";
import type { Command } from "../model/keys.ts";
import { Player } from "../model/player.ts";
import type { TourFacts } from "./facts.ts";
import { type Stop, stopsOf } from "./stops.ts";

export function isPlayerStop({ charts, diagrams }: Stop): boolean {
  return charts.length === 0 && !diagrams;
}

/** One line from the first stop to the last, through every step of SRT, so that two buttons drive all of it. */
export class Tour extends Store<{ readonly index: number }> {
  readonly stops: readonly Stop[];
  readonly player: Player;

  /** `start` is a stop's name or its number from 1. */
  constructor(facts: TourFacts, start: string, step: number) {
    const stops = stopsOf(facts);
    const index = stops.findIndex(({ name }, place) => name === start || String(place + 1) === start);
    super({ index: Math.max(0, index) });
    this.stops = stops;
    this.player = new Player(facts.srt, step);
  }

  get stop(): Stop {
    return this.stops[this.value.index];
  }

  visit(index: number, step = 0): void {
    if (index < 0 || index >= this.stops.length) return;
    this.player.seek(step);
    this.update({ index });
  }

  forward(): void {
    if (isPlayerStop(this.stop) && this.player.value.step < this.player.replay.last) this.player.forward();
    else this.visit(this.value.index + 1);
  }

  back(): void {
    if (isPlayerStop(this.stop) && this.player.value.step > 0) this.player.back();
    else this.visit(this.value.index - 1, Infinity);
  }

  obey(command: Command): void {
    if (command === "forward" || command === "play") this.forward();
    else if (command === "back") this.back();
    else if (command === "first") this.visit(0);
    else if (command === "last") this.visit(this.stops.length - 1);
  }
}
