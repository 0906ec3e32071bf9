/** GTFS feeds, which are never read into memory whole. */

import { openAsBlob } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { InputError, isFeed, type Duetime, type FeedFile, type FeedOptions, type FeedRoute } from "../api/index.ts";
import { counted } from "../output/wording/phrases.ts";
import { note, showProgress } from "./terminal.ts";

async function filesAt(path: string): Promise<FeedFile[]> {
  const found = await stat(path);
  if (!found.isDirectory()) return found.isFile() ? [{ name: path, content: await openAsBlob(path) }] : [];
  const tables = (await readdir(path)).filter((name) => /\.(txt|csv)$/i.test(name));
  return Promise.all(tables.map(async (name) => ({ name, content: await openAsBlob(join(path, name)) })));
}

/** A zip file or a folder. Null for anything else, and for what cannot be read, which the usual way then explains. */
export async function feedAt(path: string): Promise<FeedFile[] | null> {
  try {
    const files = await filesAt(path);
    return (await isFeed(files)) ? files : null;
  } catch {
    return null;
  }
}

export function showFeedProgress(fraction: number): void {
  showProgress(fraction < 1 ? `Reading the feed, ${Math.floor(100 * fraction)}%` : "");
}

function routeLines(routes: readonly FeedRoute[]): string[] {
  const hasAgencies = routes.some(({ agency }) => agency !== routes[0].agency);
  const rows = routes.map(({ id, mode, firstDate, lastDate, name, description, agency }) => [
    id,
    mode,
    firstDate,
    lastDate,
    [name, description, hasAgencies && agency].filter(Boolean).join(", "),
  ]);
  rows.unshift(["Route", "Mode", "From", "To", "Name"]);
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
}

/** Lists the routes, and refuses to go on without one. */
export async function askForRoutes(duetime: Duetime, files: readonly FeedFile[], options: FeedOptions): Promise<never> {
  const routes = await duetime.feedRoutes(files, options);
  routeLines(routes).forEach(note);
  const [{ id, usualDate }] = routes;
  const word = /^[\w.:+-]+$/.test(id) ? id : `"${id}"`;
  throw new InputError(
    `This GTFS feed has ${counted(routes.length, "route")}. Choose a line and a day, as in --route ${word} --date ${usualDate}; --route may be repeated.`,
  );
}
