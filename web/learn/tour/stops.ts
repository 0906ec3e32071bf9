import { capitalised, counted } from "../../../bindings/output/wording/phrases.ts";
import type { Rows } from "../draw/gantt_lanes.ts";
import { allConflicts } from "../model/conflicts.ts";
import { listed, say, strong, termsOf, type Phrase } from "../model/phrase.ts";
import { onMachine, sceneAt, type Scene, type Spotlight } from "../model/scene.ts";
import { Shop } from "../model/shop.ts";
import type { LinePlan, TourFacts } from "./facts.ts";

export interface TourChart {
  readonly title: string;
  readonly scene: Scene;
  readonly by: Rows;
}

export interface Stop {
  /** Links carry it, so it never changes. */
  readonly name: string;
  readonly title: string;
  readonly text: Phrase;
  readonly graph?: Scene;
  /** A stop with neither charts nor diagrams is the player itself. */
  readonly charts: readonly TourChart[];
  readonly diagrams?: readonly { readonly title: string; readonly plan: LinePlan }[];
}

function deadlockStop(jammed: LinePlan, fitted: LinePlan): Stop {
  const { instance, traffic } = jammed;
  const shop = new Shop(instance, fitted.schedule.objective);
  const the = termsOf(shop);
  const [{ station, from }] = traffic.overloads;
  const trains = traffic.passings
    .filter((passing) => passing.station === station && passing.time === from)
    .flatMap(({ waiting, arriving }) => [the.job(waiting), the.job(arriving)]);
  const name = strong(instance.line?.stations[station].name ?? "");
  const total = ({ schedule }: LinePlan): string => `${shop.aim.noun} ${shop.aim.format(schedule.value)}`;
  return {
    name: "deadlock",
    title: "Trains need somewhere to wait",
    text: say`On a railway, trains are the jobs and sections the machines. But a train that waits takes up a track. First come, first served sends ${listed(trains)} to ${name}, which has only one: at ${the.time(from)} each needs the place where the other stands. That is a ${strong("deadlock")}. In a plan that can run, a train waits though the way ahead is clear.`,
    charts: [],
    diagrams: [
      { title: "First come, first served", plan: jammed },
      { title: `Proved optimal: ${total(fitted)}`, plan: fitted },
    ],
  };
}

/** The tour. Its texts hold no figure and no name of their own: all come from the facts. */
export function stopsOf({ srt, optimum, mistake, jammed, fitted }: TourFacts): Stop[] {
  const { shop, trace } = srt;
  const { jobs, machines } = shop.instance;
  const { job, machine, operation, tardiness } = shop.words;
  const the = termsOf(shop);
  const due = (index: number): Phrase => [the.time(jobs[index].due ?? 0)];

  // One time axis for all stops, with room for the optimum and for every due date.
  const times = { ...srt.times, to: Math.max(srt.times.to, optimum.makespan, ...jobs.map(({ due }) => due ?? 0)) };
  const alone = (spotlight: Spotlight = {}): Scene => ({ ...sceneAt(srt, 0, spotlight), times });
  const bySrt = (spotlight: Spotlight = {}): Scene => ({ ...sceneAt(srt, srt.last, spotlight), times });
  const best = (spotlight: Spotlight = {}): Scene => ({
    ...bySrt(spotlight),
    heads: optimum.starts,
    starts: optimum.starts,
  });
  const totalOf = (name: string, value: number): string => `${name}: ${shop.aim.noun} ${shop.aim.format(value)}`;

  const route = shop.route(0);
  const conflicts = allConflicts(shop, trace.heads);
  const [conflict] = conflicts;
  const pair = [conflict.first, conflict.second];
  const crowded = shop.machineOf(conflict.first);
  const { winner, loser } = mistake;
  const [winnerJob, loserJob] = [shop.jobOf(winner), shop.jobOf(loser)];
  const headsThen = srt.headsAt(mistake.step);
  const disputed: Spotlight = { machine: shop.machineOf(winner), leads: [winner, loser] };
  const lateness = Array.from(trace.schedule.tardiness, the.span);

  return [
    {
      name: "shop",
      title: `A ${job} shop`,
      text: say`A smithy has ${counted(jobs.length, job)} and ${counted(machines.length, machine)}. Each ${job} follows its own route: ${the.job(0)} needs ${listed(route.map((step) => say`${the.machineOf(step)} for ${shop.words.span(shop.durationOf(step))} hours`))}, in that order. Each bar is one ${strong(operation)}.`,
      charts: [{ title: `Each ${job} on its own`, scene: alone(), by: "job" }],
    },
    {
      name: "tardiness",
      title: `Due dates and ${tardiness}`,
      text: say`${capitalised(job)}s must take turns, so they wait. Here ${the.job(loserJob)} is due at ${due(loserJob)} (its diamond) but ends at ${the.time(trace.schedule.completions[loserJob])}: its ${strong(tardiness)} is ${lateness[loserJob]}. Being early earns nothing. The aim is the least total, here ${lateness.flatMap((term, index) => (index === 0 ? [term] : [" + ", term]))} = ${the.total(trace.schedule.value)}.`,
      charts: [{ title: totalOf("One schedule", trace.schedule.value), scene: bySrt(), by: "job" }],
    },
    {
      name: "conflicts",
      title: "Conflicts",
      text: say`Why wait at all? Let nobody wait, and sort the bars by ${machine}: ${listed(pair.map(the.operation))} both need ${the.machine(crowded)} from ${the.time(conflict.from)} to ${the.time(conflict.to)}. A ${machine} serves one ${job} at a time, so that is a ${strong("conflict")}. Scheduling means deciding who goes first.`,
      charts: [{ title: "If nobody waited", scene: alone({ leads: pair }), by: "machine" }],
    },
    {
      name: "graph",
      title: "The mixed graph",
      text: say`Each ${operation} is a vertex. Solid ${strong("arcs")} lead from the source along each route to the ${job}’s sink. A dashed ${strong("edge")} joins two ${operation}s on one ${machine}, such as ${listed(pair.map(the.operation))} on ${the.machine(crowded)}. To schedule is to give all ${counted(srt.edgesLeftAt(0), "edge")} a direction.`,
      graph: alone({ leads: pair, edges: [[conflict.first, conflict.second]] }),
      charts: [{ title: "If nobody waited", scene: alone({ leads: pair }), by: "machine" }],
    },
    {
      name: "heads",
      title: "Heads",
      text: say`The number on a vertex is its ${strong("head")}: the earliest start that the arcs allow. ${the.operation(route[2])} reaches ${the.machineOf(route[2])} at ${the.span(shop.durationOf(route[0]))} + ${the.span(shop.durationOf(route[1]))} = ${the.time(trace.heads[route[2]])}, and that is where its bar begins. Point at any vertex or bar to find its twin.`,
      graph: alone({ job: 0, operations: route, leads: [route[2]] }),
      charts: [{ title: "Bars at their heads", scene: alone({ operations: route, leads: [route[2]] }), by: "machine" }],
    },
    {
      name: "srt",
      title: "SRT at work",
      text: say`SRT, for ${strong("shortest release time")}, takes the ${job} that would end last. On each of its edges, the smaller head goes first.`,
      charts: [],
    },
    {
      name: "mistake",
      title: "Where SRT goes wrong",
      text: say`SRT put ${the.operation(winner)} before ${the.operation(loser)} on ${the.machineOf(winner)}, because its head was smaller: ${the.time(headsThen[winner])} against ${the.time(headsThen[loser])}. But ${the.job(loserJob)} is due at ${due(loserJob)}, and ${the.job(winnerJob)} only at ${due(winnerJob)}. SRT never looks at due dates, and never takes a decision back.`,
      graph: bySrt({ ...onMachine(shop, shop.machineOf(winner)), leads: [winner, loser], arcs: [[winner, loser]] }),
      charts: [{ title: totalOf("SRT", trace.schedule.value), scene: bySrt(disputed), by: "machine" }],
    },
    {
      name: "optimum",
      title: "The best schedule",
      text: say`Turn that one arc round: ${the.machineOf(winner)} stands idle until ${the.operation(loser)} arrives, and the ${shop.aim.noun} falls from ${the.total(trace.schedule.value)} to ${the.total(optimum.value)}. An exact search has just proved that no schedule does better. SRT is fast, but sometimes it pays to wait.`,
      charts: [
        { title: totalOf("SRT", trace.schedule.value), scene: bySrt(disputed), by: "machine" },
        { title: totalOf("Proved optimal", optimum.value), scene: best(disputed), by: "machine" },
      ],
    },
    deadlockStop(jammed, fitted),
  ];
}
