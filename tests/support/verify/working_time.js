import { ticks } from "./numbers.js";

const inTicks = (stretches) => stretches.map((stretch) => stretch.map(ticks));

/** When one machine works. */
export class WorkingTime {
  constructor({ hours, closed = [] }) {
    this.period = hours && ticks(hours.period);
    this.shifts = hours && inTicks(hours.open);
    this.closures = inTicks(closed).filter(([from, to]) => from < to);
  }

  /** The shift that holds `time`, or else the next one. */
  #shiftAt(time) {
    if (!this.shifts) return [time, Infinity];
    const repeats = this.shifts.map(([from, to]) => {
      const offset = (Math.floor((time - to) / this.period) + 1) * this.period;
      return [from + offset, to + offset];
    });
    return repeats.reduce((first, shift) => (shift[0] < first[0] ? shift : first));
  }

  /** The first working moment from `time` on, and the end of the shift or the closure that comes next. */
  #spellAt(time) {
    for (;;) {
      const [opens, shuts] = this.#shiftAt(time);
      const from = Math.max(time, opens);
      const ahead = this.closures.filter(([, to]) => to > from);
      const holding = ahead.find(([start]) => start <= from);
      if (!holding) return { from, to: ahead.reduce((least, [start]) => Math.min(least, start), shuts) };
      time = holding[1];
    }
  }

  /** When work that may begin at `time` is done, with its pauses. */
  finish(time, work) {
    while (work > 0) {
      const { from, to } = this.#spellAt(time);
      time = Math.min(to, from + work);
      work -= time - from;
    }
    return time;
  }

  worksThroughout(from, to) {
    return this.finish(from, to - from) === to;
  }

  /** The first moment from `time` on with this much unbroken working time ahead. It looks no further than `latest`. */
  firstRoom(time, length, latest) {
    if (length === 0) return time;
    let spell = this.#spellAt(time);
    while (spell.from <= latest && !this.worksThroughout(spell.from, spell.from + length)) {
      spell = this.#spellAt(spell.to);
    }
    return spell.from;
  }
}
