import { decisionsOf } from "../../../bindings/api/decisions.ts";
import type { Decisions } from "../../../bindings/api/types.ts";
import type { Whereabouts } from "../../app/whereabouts.ts";
import type { Bookmark, History } from "./bookmark.ts";

/** Browsers cut or choke on much longer addresses; such a link is kept in the history entry alone. */
const LONGEST_FRAGMENT = 64_000;
/** Browsers limit the size of an entry. Past this, a reload keeps the instance and searches again. */
const MOST_STARTS = 250_000;

/** What `history.state` holds. Browsers keep it across releases: add fields, and never change what one means. */
interface StoredEntry extends Partial<Decisions> {
  readonly version: 1;
  /** Only where the address cannot hold it. */
  readonly fragment?: string;
  readonly solveLink?: string;
  readonly whereabouts?: Whereabouts;
  readonly example?: string;
  readonly draft?: string;
}

function storedEntry(): Partial<StoredEntry> {
  const state = history.state as Partial<StoredEntry> | null;
  return state?.version === 1 ? state : {};
}

export function pageAddress(): string {
  return location.href.split("#")[0];
}

function write(method: "pushState" | "replaceState", bookmark: Bookmark): void {
  const { link: fragment, solveLink, whereabouts, example, decisions, draft } = bookmark;
  const fits = fragment.length <= LONGEST_FRAGMENT;
  const entry: StoredEntry = {
    version: 1,
    ...(fits ? {} : { fragment }),
    ...(solveLink ? { solveLink } : {}),
    ...(whereabouts ? { whereabouts } : {}),
    ...(example ? { example } : {}),
    ...(draft ? { draft } : {}),
    ...(decisions && decisions.starts.length <= MOST_STARTS ? decisions : {}),
  };
  try {
    history[method](entry, "", fits ? pageAddress() + fragment : pageAddress());
  } catch {
    // A sandboxed frame or a browser's quota may refuse. The page works on, and only a reload loses the work.
  }
}

/** The history keeps the work on the screen: it needs no storage permission, and each tab has its own. */
export const browserHistory: History = {
  current() {
    const stored = storedEntry();
    // The page has no anchors, so any fragment is a link. One mangled past recognition must not open the first example.
    const link = location.hash ? location.href : stored.fragment;
    const { solveLink = null, whereabouts = null, example = null, starts, draft = null } = stored;
    const decisions = starts ? decisionsOf({ ...stored, starts }) : null;
    return link === undefined ? null : { link, solveLink, whereabouts, example, decisions, draft };
  },
  add: (bookmark) => write("pushState", bookmark),
  replace: (bookmark) => write("replaceState", bookmark),
};
