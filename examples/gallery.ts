import type { GenerateOptions } from "../bindings/api/types.ts";
import bakery from "./bakery.json?raw";
import furnitureWorkshop from "./furniture-workshop.json?raw";
import gearWorks from "./gear-works.json?raw";
import moorlandLine from "./moorland-line.json?raw";
import printShop from "./print-shop.json?raw";
import waferLab from "./wafer-lab.json?raw";

export interface Example {
  /** Browsers keep it in their history, so it never changes. */
  readonly id: string;
  readonly name: string;
  /** One sentence on what it shows. */
  readonly summary: string;
  /** Duetime JSON, or the recipe for an instance too large to ship. */
  readonly content: string | GenerateOptions;
}

/** The page opens on the first. */
export const GALLERY: readonly Example[] = [
  {
    id: "furniture-workshop",
    name: "Furniture workshop",
    summary: "Six orders share five machines, and no schedule gets them all done on time.",
    content: furnitureWorkshop,
  },
  {
    id: "moorland-line",
    name: "Moorland line",
    summary: "Trains are jobs and the sections of one track are machines, so trains wait at stations to pass.",
    content: moorlandLine,
  },
  {
    id: "print-shop",
    name: "Print shop with a rush order",
    summary: "The ballots have weight 10, so the best schedule keeps them on time and lets other orders run late.",
    content: printShop,
  },
  {
    id: "bakery",
    name: "Bakery before dawn",
    summary: "Dough must rest between steps (dwell), and the oven and mixer need a pause between batches (headway).",
    content: bakery,
  },
  {
    id: "wafer-lab",
    name: "Wafer lab",
    summary: "Every lot comes back to the stepper for each new layer, which makes it the busiest machine.",
    content: waferLab,
  },
  {
    id: "gear-works",
    name: "Gear works",
    summary: "With twelve parts on ten machines, a search finds far better schedules than any simple rule.",
    content: gearWorks,
  },
  {
    id: "busy-factory",
    name: "Busy factory",
    summary: "Fifty jobs on twenty machines are enough to watch the schedule improve as the search runs.",
    content: { kind: "shop", jobs: 50, machines: 20, seed: 1, dueFactor: 2 },
  },
  {
    id: "long-railway",
    name: "Long railway",
    summary: "A hundred trains on a thousand sections make a chart to zoom into, from the whole line to one meet.",
    content: { kind: "line", jobs: 100, machines: 1000, seed: 1 },
  },
];
