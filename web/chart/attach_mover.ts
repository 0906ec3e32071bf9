import { pointer } from "d3-selection";

/** Moves what is drawn for an operation: a bar along its row, or a train in time. */
export interface Mover {
  readonly isHolding: boolean;
  /** Whether things can move up and down too. */
  readonly changesRows?: boolean;
  /** The operation that a drag from this pixel would move. */
  grabbableAt(x: number, y: number, reach: number): number | null;
  /** `x` is where the pointer took hold; keys have none. */
  lift(operation: number, x?: number): void;
  pullTo(x: number, y: number): void;
  nudge(steps: number): void;
  nudgeRow?(direction: -1 | 1): void;
  drop(): void;
  cancel(): void;
}

/** What dropping what is held would do. */
export interface MoveStatus {
  readonly text: string;
  readonly spoken: string;
  readonly isBad: boolean;
}

/** A hand that shakes this many pixels still clicks. */
const DRAG_DISTANCE = 5;
const FINGER_REACH = 8;
/** A finger that moves up or down scrolls the page, unless it has first rested this long on a bar. */
const HOLD_MS = 350;
const LONG_NUDGE = 10;
const NUDGES: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };

/**
 * Lets the pointer and the keys move things. It listens in the capturing phase, and keeps from the chart's own
 * gestures and keys whatever belongs to a move.
 */
export function attachMover(mover: Mover, area: HTMLElement, activeOperation: () => number | null): () => void {
  const controller = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => area.addEventListener(type, listener, { signal: controller.signal, capture: true, passive: false });

  let press: { readonly operation: number; readonly x: number; readonly y: number } | null = null;
  let wasDrag = false;
  let resting: ReturnType<typeof setTimeout> | undefined;

  function lift(): void {
    if (!press || wasDrag) return;
    wasDrag = true;
    mover.lift(press.operation, press.x);
    mover.pullTo(press.x, press.y);
  }

  function abandon(): void {
    press = null;
    if (mover.isHolding) mover.cancel();
  }

  on("pointerdown", (event) => {
    mover.cancel();
    wasDrag = false;
    const [x, y] = pointer(event, area);
    // A second finger makes a pinch.
    const isGrab = event.isPrimary && event.button === 0 && !event.ctrlKey;
    const operation = isGrab ? mover.grabbableAt(x, y, event.pointerType === "touch" ? FINGER_REACH : 0) : null;
    press = operation === null ? null : { operation, x, y };
    clearTimeout(resting);
    if (press && event.pointerType === "touch" && mover.changesRows) resting = setTimeout(lift, HOLD_MS);
    if (press) area.setPointerCapture(event.pointerId);
  });
  for (const type of ["mousedown", "touchstart"] as const) {
    on(type, (event) => press && event.stopImmediatePropagation());
  }
  for (const type of ["touchmove", "contextmenu"] as const) {
    on(type, (event) => mover.isHolding && event.cancelable && event.preventDefault());
  }
  on("pointermove", (event) => {
    if (!press) return;
    const [x, y] = pointer(event, area);
    const mayRise =
      mover.changesRows && (event.pointerType !== "touch" || Math.abs(x - press.x) > Math.abs(y - press.y));
    if (Math.hypot(x - press.x, mayRise ? y - press.y : 0) >= DRAG_DISTANCE) lift();
    mover.pullTo(x, y);
  });
  on("pointerup", () => {
    press = null;
    mover.drop();
  });
  on("pointercancel", abandon);
  on("blur", abandon);
  on("click", (event) => wasDrag && event.stopImmediatePropagation());

  on("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.key === "Tab") return;
    const key = event.key === "M" ? "m" : event.key;
    const operation = activeOperation();
    const nudge = NUDGES[key];
    if (!mover.isHolding) {
      mover.cancel();
      if (key !== "m" || operation === null) return;
      mover.lift(operation);
    } else if (key === "Escape") abandon();
    else if (nudge) mover.nudge(event.shiftKey ? LONG_NUDGE * nudge : nudge);
    else if (["Enter", " ", "m"].includes(key)) mover.drop();
    else if (key === "ArrowUp" || key === "ArrowDown") mover.nudgeRow?.(key === "ArrowUp" ? -1 : 1);
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });

  return () => {
    abandon();
    controller.abort();
  };
}
