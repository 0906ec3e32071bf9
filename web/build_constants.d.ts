/** Where the site is published, if DUETIME_ADDRESS said so when this copy was built. */
declare const __HOSTED_ADDRESS__: string | null;
/** Whether this copy is dist/duetime.html. */
declare const __IS_SINGLE_FILE__: boolean;
/** In the service worker: the release's hash, the page's script, and all files but the page. */
declare const RELEASE: { readonly id: string; readonly entry: string; readonly files: readonly string[] };
