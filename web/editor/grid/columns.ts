import type { GridDraft, SheetName } from "../draft.ts";
import { shopLayout } from "../shop/shop_layout.ts";
import type { Column, Layout } from "./layout.ts";

const optional = (key: string, label: string, hint: string): Column => ({
  key,
  label,
  kind: "number",
  isOptional: true,
  hint,
});

const TIME_HINT = "Without a time, the train passes at one that is worked out.";

const LINE: Record<"jobs" | "places", Layout> = {
  jobs: {
    item: "stop",
    group: "train",
    columns: [
      { key: "name", label: "Train", kind: "name", hint: "A name starts a train. Rows without one continue it." },
      { key: "place", label: "Station", kind: "place", hint: "Stations that the train runs through may be left out." },
      { key: "arrival", label: "Arrives", kind: "time", hint: TIME_HINT },
      { key: "departure", label: "Departs", kind: "time", hint: TIME_HINT },
      optional("stop", "Least stop", "In minutes. Empty: the whole timetabled stop."),
      optional("weight", "Priority", "Larger is more urgent. Empty: 1."),
      optional("allowance", "Margin", "Minutes from the last arrival until the train counts as late, or “never”."),
    ],
  },
  places: {
    item: "station",
    columns: [
      { key: "name", label: "Station", kind: "name", hint: "Trains run through a new station without stopping." },
      { key: "km", label: "km", kind: "number", hint: "The kilometre mark. It stays in its row when stations move." },
      { key: "tracks", label: "Tracks", kind: "number", hint: "How many trains the station holds. Empty: any number." },
      {
        key: "double",
        label: "Double track",
        kind: "flag",
        hint: "Whether the way to the station below is double track.",
      },
      {
        key: "headway",
        label: "Headway",
        kind: "number",
        hint: "The least minutes between two trains on the way to the station below.",
      },
      optional("headwayBack", "Headway back", "On double track, if it differs on the way back."),
    ],
  },
};

export function layoutOf(draft: GridDraft, sheet: SheetName): Layout {
  return draft.line ? LINE[sheet === "jobs" ? sheet : "places"] : shopLayout(draft, sheet);
}
