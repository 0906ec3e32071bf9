import { linkBaseOf } from "../state/links/link_base.ts";
import { pageAddress } from "./history.ts";

/** For links that are given to others. The history keeps to the page's real address. */
export const linkBase = linkBaseOf(pageAddress(), __HOSTED_ADDRESS__);
