// Keeps one whole release for offline use. The build puts RELEASE before this text.
//
// Scripts, styles and modules have their content's hash in their names, so a page can only ever load those of its own
// release. The page itself comes from the network if that answers soon, and otherwise from the newest whole release.

/* global RELEASE */

const worker = /** @type {any} */ (self);
/** Other copies of the site may share the origin. */
const PREFIX = `duetime ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;
const PATIENCE_MS = 3000;

/** @returns {Promise<void>} */
async function install() {
  const page = await fetch("./", { cache: "reload" });
  // While a host changes over, it may still have the page of another release. The next visit tries again.
  if (!page.ok || !(await page.clone().text()).includes(RELEASE.entry)) throw new Error("The release is not whole.");
  const cache = await caches.open(CACHE);
  await cache.addAll(RELEASE.files);
  await cache.put("./", page);
  await worker.skipWaiting();
}

/**
 * The release before stays, for tabs that still show it.
 * @returns {Promise<void>}
 */
async function activate() {
  const older = [];
  for (const name of await caches.keys()) {
    if (!name.startsWith(PREFIX) || name === CACHE) continue;
    if (await caches.match("./", { cacheName: name })) older.push(name);
    else await caches.delete(name);
  }
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function pageFor(request) {
  const kept = await caches.match("./", { cacheName: CACHE });
  const fresh = fetch(request);
  if (!kept) return fresh;
  const usable = fresh.then(
    (response) => (response.ok || response.type === "opaqueredirect" ? response : kept),
    () => kept,
  );
  return Promise.race([usable, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept))]);
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function fileFor(request) {
  const own = await caches.match(request, { cacheName: CACHE, ignoreVary: true });
  return own ?? (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (/** @type {any} */ event) => event.waitUntil(install()));
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (/** @type {any} */ event) => {
  const { request } = event;
  const { scope } = worker.registration;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).split(/[?#]/)[0];
  if (request.mode !== "navigate") event.respondWith(fileFor(request));
  else if (path === "" || path === "index.html") event.respondWith(pageFor(request));
});
