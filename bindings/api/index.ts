/** What both entry points export besides `createDuetime`. */

export { decisionsOf } from "./decisions.ts";
export { EngineError, InputError } from "./errors.ts";
export { isFeed } from "./files/is_feed.ts";
export { checkInputSize, LIMITS } from "./limits.ts";
export { isLink } from "./link_text.ts";
export { reliefsOf } from "./reliefs.ts";
export type * from "./types.ts";
