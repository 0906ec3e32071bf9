import { pageAddress } from "../history/browser_history.ts";
import { linkBaseOf } from "./link_base.ts";

/** For links that are given to others. The history keeps to the page's real address. */
export const linkBase = linkBaseOf(pageAddress(), __HOSTED_ADDRESS__);
