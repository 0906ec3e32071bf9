import { vi } from "vitest";
import { Workbench } from "../../web/app/workbench.ts";

/** The page without its views, opened at a link or at an entry of the history. */
export async function visitWith(engine, target, storages) {
  const outside = { link: target, solveLink: null, whereabouts: null, example: null, decisions: null };
  const entries = [typeof target === "string" ? outside : target];
  const history = {
    current: () => entries.at(-1),
    add: (entry) => entries.push(entry),
    replace: vi.fn((entry) => entries.splice(-1, 1, entry)),
  };
  const page = Object.assign(new Workbench(engine, history, storages), { entries, history });
  page.subscribe((state) => (page.state = state));
  await page.navigation.restore();
  return page;
}

export const linkOf = async (page) => (await page.sharing.link({})).text;

export async function move({ hand }, operation, shift) {
  hand.lift(operation);
  hand.aim(shift);
  await hand.drop();
}
