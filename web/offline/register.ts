/** The other files are fetched for offline use only after the first screen has had the network to itself. */
const DELAY_MS = 2000;

if (!__IS_SINGLE_FILE__) {
  setTimeout(async () => {
    try {
      await navigator.serviceWorker.register("./service-worker.js");
    } catch {
      // Plain http, a private window or a sandboxed frame has none. The page then needs the network to load.
    }
  }, DELAY_MS);
}

export {};
