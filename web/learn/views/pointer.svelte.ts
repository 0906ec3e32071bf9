import { getContext, setContext } from "svelte";

/** The operation that the user points at, shared by all panes and sentences. A tap pins it; hovering goes first. */
export class Pointer {
  hovered = $state<number | null>(null);
  pinned = $state<number | null>(null);
  readonly operation = $derived(this.hovered ?? this.pinned);

  /** `takes` may claim a tap for itself, as the answer to a question. */
  constructor(private readonly takes: (operation: number) => boolean = () => false) {}

  hover(event: PointerEvent, operation: number | null): void {
    if (event.pointerType !== "touch") this.hovered = operation;
  }

  tap(operation: number | null): void {
    if (operation !== null && this.takes(operation)) this.clear();
    else this.pinned = operation === this.pinned ? null : operation;
  }

  /** Goes to the next or the previous of `count` operations. */
  walk(direction: 1 | -1, count: number): void {
    this.pinned = ((this.operation ?? (direction > 0 ? -1 : 0)) + direction + count) % count;
    this.hovered = null;
  }

  clear(): void {
    this.hovered = this.pinned = null;
  }
}

export function providePointer(pointer: Pointer): Pointer {
  return setContext(Pointer, pointer);
}

export function usePointer(): Pointer {
  return getContext(Pointer);
}
