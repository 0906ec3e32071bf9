import { isLink } from "../../../bindings/api/index.ts";
import { linkSource, textSource, type Source } from "../../opening/sources.ts";
import type { Bookmark } from "../history/bookmark.ts";
import { isReadableAddress } from "./address.ts";
import { addressSource } from "./address_source.ts";

function anyLinkSource(link: string): Source {
  return isReadableAddress(link) ? addressSource(link) : linkSource(link);
}

/** A link of either kind, or the text of an instance. */
export function pastedSource(text: string): Source {
  return isReadableAddress(text) || isLink(text) ? anyLinkSource(text) : textSource(text);
}

export function bookmarkSource({ link, solveLink, example, decisions, draft }: Bookmark): Source {
  const source = anyLinkSource(solveLink ?? link);
  return {
    label: source.label,
    async load(engine, signal) {
      const { work, settings, schedule, whatIf } = await source.load(engine, signal);
      const kept =
        decisions && (await engine.evaluate(work.instance, decisions, { objective: settings?.objective, signal }));
      const editing = draft ? { id: draft, isNew: false } : null;
      return {
        editing,
        work: { ...work, example: work.example ?? example },
        settings,
        schedule: schedule ?? kept,
        whatIf,
      };
    },
  };
}
