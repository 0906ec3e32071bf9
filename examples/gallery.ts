import type { GenerateOptions } from "../bindings/api/types.ts";
import bakery from "./bakery.json?raw";
import coastMorning from "./coast-morning.json?raw";
import deadlock from "./deadlock.json?raw";
import furnitureWorkshop from "./furniture-workshop.json?raw";
import gearWorks from "./gear-works.json?raw";
import machineShop from "./machine-shop.txt?raw";
import moorlandLine from "./moorland-line.json?raw";
import oneMeet from "./one-meet.json?raw";
import paintLine from "./paint-line.txt?raw";
import printShop from "./print-shop.json?raw";
import toolRoom from "./tool-room.txt?raw";
import waferLab from "./wafer-lab.json?raw";

export interface Example {
  /** Browsers keep it in their history, so it never changes. */
  readonly id: string;
  readonly group: "shops" | "planning" | "railways";
  readonly name: string;
  /** One sentence on what it shows. */
  readonly summary: string;
  /** Duetime JSON, the typed form, or the recipe for an instance too large to ship. */
  readonly content: string | GenerateOptions;
}

/** The page opens on the first. */
export const GALLERY: readonly Example[] = [
  {
    id: "furniture-workshop",
    group: "shops",
    name: "Furniture workshop",
    summary: "Six orders share five machines, and no schedule gets them all done on time.",
    content: furnitureWorkshop,
  },
  {
    id: "print-shop",
    group: "shops",
    name: "Print shop with a rush order",
    summary: "The ballots have weight 10, so the best schedule keeps them on time and lets other orders run late.",
    content: printShop,
  },
  {
    id: "bakery",
    group: "shops",
    name: "Bakery before dawn",
    summary: "Dough must rest between steps (dwell), and the oven and mixer need a pause between batches (headway).",
    content: bakery,
  },
  {
    id: "wafer-lab",
    group: "shops",
    name: "Wafer lab",
    summary: "Every lot comes back to the stepper for each new layer, which makes it the busiest machine.",
    content: waferLab,
  },
  {
    id: "gear-works",
    group: "shops",
    name: "Gear works",
    summary: "With twelve parts on ten machines, a search finds far better schedules than any simple rule.",
    content: gearWorks,
  },
  {
    id: "busy-factory",
    group: "shops",
    name: "Busy factory",
    summary: "Fifty jobs on twenty machines are enough to watch the schedule improve as the search runs.",
    content: { kind: "shop", jobs: 50, machines: 20, seed: 1, dueFactor: 2 },
  },
  {
    id: "machine-shop",
    group: "planning",
    name: "Machine shop",
    summary: "Twenty-five orders share twin lathes and mills on day shifts, and one lathe is down from Wednesday.",
    content: machineShop,
  },
  {
    id: "paint-line",
    group: "planning",
    name: "Paint line",
    summary: "Going from dark paint to light takes a long setup, so batches of one colour compete with due dates.",
    content: paintLine,
  },
  {
    id: "tool-room",
    group: "planning",
    name: "Tool room",
    summary: "The machining centre is faster at everything, but cannot do it all: drag a bar to another machine.",
    content: toolRoom,
  },
  {
    id: "one-meet",
    group: "railways",
    name: "Two trains, one meet",
    summary: "One must wait for the other: delay Uphill by 10 minutes, and they meet at another station.",
    content: oneMeet,
  },
  {
    id: "deadlock",
    group: "railways",
    name: "Deadlock at the ford",
    summary: "Ford has one track: choose “First in, first out”, and two trains stand nose to nose there.",
    content: deadlock,
  },
  {
    id: "moorland-line",
    group: "railways",
    name: "Moorland line",
    summary: "Six trains share one track, so they wait at stations to get past each other.",
    content: moorlandLine,
  },
  {
    id: "coast-morning",
    group: "railways",
    name: "Coast line in the morning",
    summary: "Expresses, locals and freight: delay Express 4 by 10 minutes, and see which trains it holds up.",
    content: coastMorning,
  },
  {
    id: "whole-day",
    group: "railways",
    name: "A day on the main line",
    summary: "Sixty trains run into the night on a hundred sections, some of them double track.",
    content: { kind: "timetable", jobs: 60, machines: 100, seed: 7, hours: 12, doubleShare: 0.4 },
  },
  {
    id: "long-railway",
    group: "railways",
    name: "Long railway",
    summary: "A hundred trains on a thousand sections make a chart to zoom into, from the whole line to one meet.",
    content: { kind: "line", jobs: 100, machines: 1000, seed: 1 },
  },
];
