import type { Shop } from "./shop.ts";

export type Pair = readonly [from: number, to: number];

/** One machine's part of the mixed graph. */
export interface MachineGraph {
  readonly edges: readonly Pair[];
  /** Without those that two others imply, so that a finished machine is a chain. */
  readonly arcs: readonly Pair[];
}

export function pairsOf(flat: Int32Array): Pair[] {
  return Array.from({ length: flat.length / 2 }, (_, index) => [flat[2 * index], flat[2 * index + 1]]);
}

export function chainOf(sequence: ArrayLike<number>): Pair[] {
  return Array.from({ length: Math.max(0, sequence.length - 1) }, (_, index) => [sequence[index], sequence[index + 1]]);
}

export function machineGraph(shop: Shop, machine: number, arcs: readonly Pair[]): MachineGraph {
  const visits = shop.visits[machine];
  // A set of operations is a row of bits, which keeps a machine with hundreds of them quick.
  const bit = new Map(visits.map((operation, place) => [operation, 1n << BigInt(place)]));
  const bitOf = (operation: number): bigint => bit.get(operation) ?? 0n;
  const add = (sets: Map<number, bigint>, operation: number, more: bigint): void =>
    void sets.set(operation, (sets.get(operation) ?? 0n) | more);
  const has = (sets: Map<number, bigint>, from: number, to: number): boolean =>
    ((sets.get(from) ?? 0n) & bitOf(to)) !== 0n;

  const pairs = visits.flatMap((from, place) => visits.slice(place + 1).map((to): Pair => [from, to]));
  const isRevisit = ([from, to]: Pair): boolean => shop.jobOf(from) === shop.jobOf(to);
  const ordered = [...arcs, ...pairs.filter(isRevisit)];
  const next = new Map<number, bigint>();
  const afterNext = new Map<number, bigint>();
  for (const [from, to] of ordered) add(next, from, bitOf(to));
  for (const [from, to] of ordered) add(afterNext, from, next.get(to) ?? 0n);

  return {
    edges: pairs.filter(([a, b]) => !has(next, a, b) && !has(next, b, a)),
    arcs: arcs.filter(([from, to]) => !has(afterNext, from, to)),
  };
}
