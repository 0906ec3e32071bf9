/** A timetable as a page to print. */

import type { Instance, Sheet } from "../../api/types.ts";
import { escaped } from "./markup.ts";
import { printedPage } from "./printed_page.ts";

/** What fits across A4 or Letter, without and with seconds in the times. */
const TRAINS_ON_A_PAGE = { short: 10, long: 7 };

interface Station {
  readonly name: string;
  readonly km: string;
}

/** A column of the printed form. Its lists are in the order of its own direction, with "" where it has no time. */
interface Train {
  readonly name: string;
  readonly isForward: boolean;
  readonly calls: readonly { readonly arrival: string; readonly departure: string; readonly track: string }[];
  readonly leavesAt: string;
  readonly delay: string;
  readonly priority: string;
}

/**
 * After the header come an "arr", a "dep" and perhaps a "track" row for each station, and then rows that are named in
 * their first cell. A plan that cannot run has a last column that says why.
 */
function readSheet(sheet: Sheet): { stations: Station[]; trains: Train[]; obstacle: string | undefined } {
  const [header, ...rows] = sheet.rows.map((row) => row.map(String));
  const hasObstacle = header.at(-1) === "cannot run" && !/^\d*(:|$)/.test(rows[0].at(-1) ?? "");
  if (hasObstacle) header.pop();
  const kindColumn = header.indexOf("");
  if (rows[0]?.[kindColumn] !== "arr") throw new Error("A page to print is made from the printed form of a timetable.");
  const kmColumn = header.slice(0, kindColumn).indexOf("km");
  const [arrivals, departures, totals] = ["arr", "dep", ""].map((kind) =>
    rows.filter((row) => row[kindColumn] === kind),
  );
  const tracks = departures
    .map((row) => rows.at(rows.indexOf(row) + 1))
    .map((row) => (row?.[kindColumn] === "track" ? row : []));
  const total = (name: string, column: number): string => totals.find((row) => row[0] === name)?.[column] ?? "";

  const trains = header.slice(kindColumn + 1).map((name, index): Train => {
    const column = kindColumn + 1 + index;
    const calls = arrivals.map((row, station) => ({
      arrival: row[column],
      departure: departures[station][column],
      track: tracks[station].at(column) ?? "",
    }));
    const isForward = calls.find(({ arrival, departure }) => arrival || departure)?.arrival === "";
    if (!isForward) calls.reverse();
    const leavesAt = calls.find(({ departure }) => departure)?.departure ?? "";
    return { name, isForward, calls, leavesAt, delay: total("delay (min)", column), priority: total("weight", column) };
  });
  const stations = arrivals.map((row) => ({ name: row[0], km: row[kmColumn] ?? "" }));
  return { stations, trains, obstacle: hasObstacle ? rows[0].at(-1) : undefined };
}

/** As few pages as will do, about equally full. */
function pagesOf(trains: readonly Train[]): Train[][] {
  const hasSeconds = trains.some(({ calls }) =>
    calls.some((call) => /:.*:/.test(call.arrival) || /:.*:/.test(call.departure)),
  );
  const count = Math.ceil(trains.length / TRAINS_ON_A_PAGE[hasSeconds ? "long" : "short"]);
  const edge = (page: number): number => Math.ceil((page * trains.length) / count);
  return Array.from({ length: count }, (_, page) => trains.slice(edge(page), edge(page + 1)));
}

function cells(texts: readonly string[]): string {
  return texts.map((text) => `<td class="train">${escaped(text)}</td>`).join("");
}

/** One row where that tells everything, and else one for arrivals and one for departures. Tracks have their own. */
function stationRows({ name, km }: Station, calls: Train["calls"], hasKm: boolean): string {
  const arrivals = calls.map(({ arrival, departure }) => (arrival === departure ? "" : arrival));
  const departures = calls.map(({ departure }) => departure);
  const track = calls.map((call) => call.track);
  const rows = Object.entries({ arr: arrivals, dep: departures, track }).filter(([, times]) => times.some(Boolean));
  if (rows.length === 0) rows.push(["", departures]);
  const span = ` rowspan="${rows.length}"`;
  const heading = `<th scope="rowgroup"${span}>${escaped(name)}</th>${hasKm ? `<td class="aside"${span}>${escaped(km)}</td>` : ""}`;
  const lines = rows.map(
    ([kind, times], row) => `<tr>${row === 0 ? heading : ""}<td class="aside">${kind}</td>${cells(times)}</tr>`,
  );
  return `<tbody>${lines.join("")}</tbody>`;
}

function totalRows(trains: readonly Train[], labelColumns: number): string {
  const row = (label: string, content: string): string =>
    `<tr><th scope="row" colspan="${labelColumns}">${label}</th>${content}</tr>`;
  const delays = trains.map(({ delay }) =>
    Number(delay) > 0 ? `<td class="train late">+${escaped(delay)}</td>` : cells([delay]),
  );
  const rows = [
    trains[0].delay && row("Delay (min)", delays.join("")),
    trains[0].priority && row("Priority", cells(trains.map(({ priority }) => priority))),
  ].join("");
  return rows && `<tbody class="totals">${rows}</tbody>`;
}

/** It leaves out the stations beyond the reach of its trains. */
function table(caption: string, stations: readonly Station[], trains: readonly Train[], isContinued: boolean): string {
  const hasKm = stations.some(({ km }) => km !== "");
  const isServed = stations.map((_, at) => trains.some(({ calls }) => calls[at].arrival || calls[at].departure));
  const [first, last] = [isServed.indexOf(true), isServed.lastIndexOf(true)];
  const names = trains.map(({ name }) => `<th scope="col" class="train">${escaped(name)}</th>`).join("");
  return [
    `<table${isContinued ? ' class="continued"' : ""}><caption>${escaped(caption)}</caption>`,
    `<thead><tr><th scope="col">Station</th>${hasKm ? '<th scope="col" class="aside">km</th>' : ""}<td></td>${names}</tr></thead>`,
    ...stations.slice(first, last + 1).map((station, at) =>
      stationRows(
        station,
        trains.map(({ calls }) => calls[first + at]),
        hasKm,
      ),
    ),
    `${totalRows(trains, hasKm ? 3 : 2)}</table>`,
  ].join("\n");
}

/** Each direction is read downwards, with its trains in the order of departure. `sheet` is in the printed form. */
export function timetablePage(instance: Instance, sheet: Sheet): string {
  const { stations, trains, obstacle } = readSheet(sheet);
  // Hours count on past midnight, so clock times sort as numbers do.
  const { compare } = new Intl.Collator("en", { numeric: true });
  trains.sort((a, b) => compare(a.leavesAt, b.leavesAt));
  const tables = [true, false].flatMap((isForward) => {
    const route = isForward ? stations : [...stations].reverse();
    const pages = pagesOf(trains.filter((train) => train.isForward === isForward));
    return pages.map((page, index) => {
      const part = pages.length > 1 ? ` (${index + 1} of ${pages.length})` : "";
      // Each sheet of paper may be handed on alone.
      const caption = `${route[0].name} to ${route[route.length - 1].name}${part}${obstacle ? ": cannot run" : ""}`;
      return table(caption, route, page, index > 0);
    });
  });
  const passesMidnight = trains.some(({ calls }) => calls.some(({ arrival }) => parseInt(arrival) >= 24));
  const notes = [
    "Read downwards. A train with one time at a station does not wait there.",
    passesMidnight && "Hours count on past midnight: 25:10 is 01:10 on the next day.",
    trains[0].delay && "Delays are at each train’s last station.",
  ];
  const heading = [`<h1>${escaped(instance.name)}</h1>`, `<p>${notes.filter(Boolean).join(" ")}</p>`];
  if (obstacle) heading.push(`<p class="late">This plan cannot run. ${escaped(obstacle)}.</p>`);
  return printedPage(`${instance.name}: timetable`, [...heading, ...tables].join("\n"));
}
