/** A small shop in every sheet that Duetime reads, for planners to type over. */

import type { Worksheet } from "../../api/types.ts";

const DAY = 86_400_000;
const HOUR = 3_600_000;
const WEEK = "Mon-Fri 08:00-12:00, 12:30-16:00";

/** Its dates start on the Monday after `today`. */
export function templateSheets(today: Date): Worksheet[] {
  const monday = Date.UTC(today.getFullYear(), today.getMonth(), today.getDate() + 7 - ((today.getDay() + 6) % 7));
  const at = (days: number, hours = 0): Date => new Date(monday + days * DAY + hours * HOUR);
  const sheets = {
    Orders: [
      ["Order", "Product", "Quantity", "Family", "Release", "Due (end of day)", "Priority", "Customer"],
      ["WO-1", "Bracket", 50, "grey", at(0), at(1), 1, "Ash & Co"],
      ["WO-2", "Axle", 20, "red", at(0), at(1), 3, "Birch Ltd"],
      ["WO-3", "Bracket", 30, "red", at(0), at(2), 1, "Birch Ltd"],
      ["WO-4", "Axle", 35, "grey", at(1), at(3), 2, "Cedar Works"],
    ],
    Routings: [
      ["Product", "Step", "Machine", "Setup (min)", "Time per piece (min)"],
      ["Bracket", 10, "Saw | Laser", 10, 2],
      ["Bracket", 20, "Paint", 0, 3],
      ["Bracket", 30, "Oven", 120, 0],
      ["Axle", 10, "Saw", 10, 3],
      ["Axle", 20, "Lathe", 30, 14],
      ["Axle", 30, "Paint", 0, 4],
    ],
    Machines: [
      ["Machine", "Work centre", "Hours", "May pause"],
      ["Saw", "", WEEK, "yes"],
      ["Laser", "", WEEK, "yes"],
      ["Lathe 1", "Lathe", WEEK, "yes"],
      ["Lathe 2", "Lathe", "Mon-Thu 22:00-06:00", "yes"],
      ["Paint", "", WEEK, "yes"],
      ["Oven", "", "24/7", "no"],
    ],
    Setups: [
      ["Machine", "From", "To", "Time (min)"],
      ["Paint", "red", "grey", 60],
      ["Paint", "grey", "red", 25],
    ],
    Closures: [
      ["Machine", "From", "To", "Reason"],
      ["Lathe 1", at(1, 8), at(1, 12), "Service"],
      ["all", at(4), at(4), "Holiday"],
    ],
  };
  return Object.entries(sheets).map(([name, rows]) => ({ name, rows }));
}
