import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { expect, test } from "@playwright/test";
import { App } from "./support/app.ts";

const SITE = new URL("../../dist/site/", import.meta.url);
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** A host whose release can change. Release n has the site's files under other names, and no others. */
async function startChangingHost() {
  const host = { release: 1, missing: /^$/, isUp: true };
  const server = createServer(async (request, response) => {
    if (!host.isUp) return request.socket.destroy();
    const folder = `assets${host.release}`;
    const path = new URL(request.url, "http://127.0.0.1").pathname.slice(1) || "index.html";
    const isServed = !host.missing.test(path) && (!path.startsWith("assets") || path.startsWith(`${folder}/`));
    let body = isServed && (await readFile(new URL(path.replace(folder, "assets"), SITE)).catch(() => null));
    if (body && !path.startsWith("assets")) {
      body = String(body).replaceAll("assets/", `${folder}/`).replace('"id":"', `"id":"${host.release}`);
    }
    const headers = { "content-type": TYPES[extname(path)] ?? "text/plain", "cache-control": "no-store" };
    response.writeHead(body ? 200 : 404, headers).end(body || "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return Object.assign(host, { address: `http://127.0.0.1:${server.address().port}/`, server });
}

test.use({ serviceWorkers: "allow" });

test("once visited the site works offline, and only a whole release replaces it", async ({ page, context }) => {
  const host = await startChangingHost();
  const app = new App(page);
  const release = (tab) => tab.evaluate(() => /assets(\d)/.exec(document.querySelector("script[src]").src)[1]);
  const update = () =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (installing && !/activated|redundant/.test(installing.state))
        await new Promise((resolve) => setTimeout(resolve, 20));
    });
  async function openOffline() {
    host.isUp = false;
    const tab = new App(await context.newPage());
    await tab.visit(host.address);
    await tab.solved();
    await tab.pick("two.txt", "A: Saw 3; due 1");
    expect(await tab.solved("two")).toBe(2);
    host.isUp = true;
    return release(tab.page);
  }

  await app.visit(host.address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  Object.assign(host, { release: 2, missing: /formats.*wasm/ });
  await update();
  expect(await openOffline()).toBe("1");

  host.missing = /^$/;
  await update();
  expect(await openOffline()).toBe("2");

  // The first tab still shows the release that the host no longer has.
  await app.button("Learn").click();
  await expect(page.getByTestId("sentence")).toBeVisible();
  expect(await release(page)).toBe("1");
  host.server.close().closeAllConnections();
});

test("a browser that cannot run the engine is told so", async ({ page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(new URL("../../dist/duetime.html", import.meta.url).href);
  await expect(page.getByRole("alert")).toContainText("This browser cannot run Duetime");
});
