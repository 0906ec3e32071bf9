import type { Step } from "../../../bindings/api/types.ts";
import { counted } from "../../../bindings/output/wording/phrases.ts";
import { isRailway } from "../../../bindings/output/wording/vocabulary.ts";
import { allConflicts } from "./conflicts.ts";
import { listed, say, strong, termsOf, type Phrase } from "./phrase.ts";
import type { Replay, Round } from "./replay.ts";
import { formatScore, scoreName, scoreOf, tiedWith, winningScore } from "./scores.ts";
import type { Heads, Shop } from "./shop.ts";
import { CANNOT_RUN, latenessOf } from "../../../bindings/output/wording/objectives.ts";

export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;

/** What one step did and why, with the real names and numbers. */
export function narrateStep(replay: Replay, index: number): Phrase {
  const step = replay.steps[index];
  switch (step.kind) {
    case "start":
      return start(replay);
    case "critical":
      return critical(replay.shop, step);
    case "compare":
      return compare(replay.shop, step, replay.headsAt(index));
    case "raise":
      return raise(replay, step, index);
    case "subproblem":
      return subproblem(replay.shop, step);
    case "bottleneck":
      return bottleneck(replay.shop, step);
    case "reoptimize":
      return reoptimize(replay, step, index);
    case "dispatch":
      return dispatch(replay, step);
    case "end":
      return end(replay);
  }
}

/** What a whole round did, for those who go round by round. */
export function narrateRound(replay: Replay, round: Round): Phrase {
  if (round.first === round.last) return narrateStep(replay, round.last);
  const { shop } = replay;
  const the = termsOf(shop);
  const steps = replay.stepsOf(round);
  const outcome = change(shop, replay.steps[round.first - 1].value, replay.steps[round.last].value);
  const [opening] = steps;

  if (opening.kind === "critical") {
    const comparisons = steps.filter((step) => step.kind === "compare");
    const won = comparisons.filter(({ first, operation }) => first === operation).length;
    if (comparisons.length === 0) return say`${the.job(opening.job)} has no edge left, so nothing changes.`;
    return say`${the.job(opening.job)} would ${finish(shop)} last, so its edges become arcs: it goes first on ${strong(won)} of the ${strong(comparisons.length)}, and ${outcome}.`;
  }
  if (opening.kind === "dispatch") {
    const starts = steps
      .filter((step) => step.kind === "dispatch")
      .map(({ operation, machine }) => say`${the.operation(operation)} on ${the.machine(machine)}`);
    const what = isRailway(shop.instance) ? "the way is cleared" : "work starts";
    return say`At ${the.time(opening.time)}, ${what} for ${listed(starts)}.`;
  }
  const fixed = steps.find((step) => step.kind === "bottleneck");
  if (!fixed) return narrateStep(replay, round.last);
  const kept = steps.filter((step) => step.kind === "reoptimize" && step.verdict === "kept").length;
  const revisits = kept > 0 ? `, a second look changes ${counted(kept, "order")},` : ",";
  return say`${the.machine(fixed.machine)} is the bottleneck and gets its order${revisits} and ${outcome}.`;
}

function finish({ instance }: Shop): string {
  return isRailway(instance) ? "arrive" : "finish";
}

function change(shop: Shop, before: number, after: number): Phrase {
  const { total } = termsOf(shop);
  if (before === after) return say`the ${shop.aim.noun} stays at ${total(after)}`;
  return say`the ${shop.aim.noun} ${after > before ? "rises" : "falls"} from ${total(before)} to ${total(after)}`;
}

function order(shop: Shop, sequence: Int32Array): Phrase {
  const shown = Array.from(sequence.subarray(0, sequence.length > 6 ? 3 : 6), termsOf(shop).operation);
  const rest = shown.length < sequence.length ? " → …" : "";
  return say`${shown.flatMap((term, index) => (index === 0 ? [term] : [" → ", term]))}${rest}`;
}

function start({ shop, trace }: Replay): Phrase {
  const conflicts = allConflicts(shop, trace.heads).length;
  const { job, machine } = shop.words;
  const result = conflicts === 0 ? "causes no conflict here" : say`causes ${strong(counted(conflicts, "conflict"))}`;
  const all = isRailway(shop.instance) ? "the line" : `every ${machine}`;
  return say`At first each ${job} is planned as if it had ${all} to itself, which ${result}.`;
}

function critical(shop: Shop, { job, candidates }: StepOf<"critical">): Phrase {
  const the = termsOf(shop);
  const { words } = shop;
  if (candidates.length === 1) return say`Only ${the.job(job)} is left, so it is the critical ${words.job}.`;
  const completion = the.time(scoreOf(candidates, job) ?? 0);
  const tied = tiedWith(candidates, job);
  if (tied.length > 0) {
    return say`${listed([job, ...tied].map(the.job))} would ${finish(shop)} last, at ${completion}; ${the.job(job)} is listed first, so it is the critical ${words.job}.`;
  }
  return say`Of the ${counted(candidates.length, words.job)} not yet examined, ${the.job(job)} would ${finish(shop)} last, at ${completion}, so it is the critical ${words.job}.`;
}

function compare(shop: Shop, { operation, other, first }: StepOf<"compare">, heads: Heads): Phrase {
  const the = termsOf(shop);
  const [x, y, machine] = [the.operation(operation), the.operation(other), the.machineOf(operation)];
  if (heads[operation] !== heads[other]) {
    return say`${x} can start on ${machine} at ${the.time(heads[operation])} and ${y} at ${the.time(heads[other])}, so ${the.operation(first)} goes first.`;
  }
  const reason =
    first === operation ? `a tie goes to the critical ${shop.words.job}` : "the other order would close a circuit";
  return say`${x} and ${y} can both start on ${machine} at ${the.time(heads[other])}; ${reason}, so ${the.operation(first)} goes first.`;
}

function raise(replay: Replay, step: StepOf<"raise">, index: number): Phrase {
  const { shop } = replay;
  const the = termsOf(shop);
  const machine = the.machineOf(step.operation);
  if (replay.steps[index - 1].kind !== "compare") {
    return say`${the.operation(step.operation)} has no edge left on ${machine}, so there is nothing to decide.`;
  }
  if (step.moved.length === 0) return say`On ${machine} nobody has to wait longer than before, so no head changes.`;

  // The earliest change is the cause of the others.
  const before = replay.headsAt(index - 1);
  const place = step.heads.reduce((best, head, at) => (head < step.heads[best] ? at : best), 0);
  const pushed = step.moved[place];
  const others = step.moved.length - 1;
  const rest = others === 0 ? "" : `, and ${counted(others, "later head")} ${others === 1 ? "rises" : "rise"} too`;
  return say`${the.operation(pushed)} must now wait for ${the.machineOf(pushed)}: its head rises from ${the.time(before[pushed])} to ${the.time(step.heads[place])}${rest}.`;
}

function harmOf(shop: Shop, harm: number): Phrase {
  const { total } = termsOf(shop);
  const { isSum, noun } = shop.aim;
  if (!isSum) return say`needs a ${noun} of ${total(harm)}`;
  return say`adds ${harm === 0 ? "nothing" : total(harm)} to the ${noun}`;
}

function subproblem(shop: Shop, { machine, sequence, harm }: StepOf<"subproblem">): Phrase {
  const name = termsOf(shop).machine(machine);
  if (sequence.length === 0) return say`No ${shop.words.job} visits ${name}, so it has nothing to order.`;
  return say`Taken alone, ${name} would serve ${order(shop, sequence)}, which ${harmOf(shop, harm)}.`;
}

function bottleneck(shop: Shop, { machine, candidates }: StepOf<"bottleneck">): Phrase {
  const name = termsOf(shop).machine(machine);
  if (candidates.length === 1) return say`Only ${name} is still open, so its order is fixed and its edges become arcs.`;
  const rank = tiedWith(candidates, machine).length > 0 ? "and none does worse" : "more than any other";
  return say`${name} ${harmOf(shop, scoreOf(candidates, machine) ?? 0)}, ${rank}, so it is the bottleneck and its order is fixed.`;
}

function reoptimize({ shop, steps }: Replay, step: StepOf<"reoptimize">, index: number): Phrase {
  const the = termsOf(shop);
  const opening = say`A second look at ${the.machine(step.machine)}`;
  const before = steps[index - 1].value;
  if (step.verdict === "same") return say`${opening} finds the order that it already has, so nothing changes.`;
  if (step.verdict === "kept") {
    return say`${opening} finds ${order(shop, step.sequence)}, which is kept: ${change(shop, before, step.value)}.`;
  }
  return say`${opening} finds an order whose ${shop.aim.noun} is ${the.total(step.tried)} instead of ${the.total(before)}, so the old one stays.`;
}

function dispatch(replay: Replay, { machine, time, operation, candidates }: StepOf<"dispatch">): Phrase {
  const { shop } = replay;
  const the = termsOf(shop);
  const opening = say`At ${the.time(time)}, ${the.machine(machine)} is free`;
  const winner = the.operation(operation);
  if (candidates.length === 1) return say`${opening} and only ${winner} is waiting, so it starts.`;

  const [best, second] = candidates.map(({ score }) => strong(formatScore(replay, score)));
  const rival = the.operation(candidates[1].index);
  if (candidates[0].score === candidates[1].score) {
    return say`${opening}; ${winner} and ${rival} tie on ${scoreName(replay)} (${best}), and ${winner} starts because it is listed first.`;
  }
  return say`${opening} and takes ${winner}, which has the ${winningScore(replay)}: ${best}, against ${second} for ${rival}.`;
}

function end({ shop, trace: { schedule } }: Replay): Phrase {
  const late = schedule.lateJobs > 0 && latenessOf(shop.instance, schedule);
  return say`No edge is left, so the heads are a schedule: its ${shop.aim.noun} is ${termsOf(shop).total(schedule.value)}${late ? `, with ${late}` : ""}.${schedule.runnable === false ? ` ${CANNOT_RUN}.` : ""}`;
}

/** An operation that the user points at. */
export function describeOperation(shop: Shop, operation: number, heads: Heads): Phrase {
  const the = termsOf(shop);
  const job = shop.jobOf(operation);
  const { due } = shop.instance.jobs[job];
  const deadline = due === null ? "" : say`, due ${the.time(due)}`;
  return say`${the.operation(operation)} on ${the.machineOf(operation)}: ${the.time(heads[operation])} to ${the.time(shop.endOf(operation, heads))}. ${isRailway(shop.instance) ? "Arrives" : "Done"} at ${the.time(shop.completion(job, heads))}${deadline}.`;
}

export function conflictsInWords(shop: Shop, heads: Heads): { text: string; hasAny: boolean } {
  const count = allConflicts(shop, heads).length;
  return { text: count === 0 ? "No conflict" : counted(count, "conflict"), hasAny: count > 0 };
}
