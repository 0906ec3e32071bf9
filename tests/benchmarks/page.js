// node tests/benchmarks/page.js measures the built page in Chromium: its size, its start, its longest task and its memory.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { createDuetime } from "../../dist/lib/index.js";
import { chromiumLaunchOptions } from "../browser/support/chromium.js";
import { median } from "./measure.js";
import { tasksDuring } from "./tasks.js";

const DIST = new URL("../../dist/", import.meta.url);
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const VALUE = "[data-testid=value]";

/** Serves the site gzipped, as most hosts do, and counts the bytes. */
async function startHost() {
  const packed = new Map();
  const host = { bytes: 0 };
  const server = createServer((request, response) => {
    const path = request.url.slice(1) || "index.html";
    try {
      if (!packed.has(path)) packed.set(path, gzipSync(readFileSync(new URL(`site/${path}`, DIST))));
    } catch {
      return response.writeHead(404).end();
    }
    host.bytes += packed.get(path).length;
    response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "text/plain", "content-encoding": "gzip" });
    response.end(packed.get(path));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return Object.assign(host, { address: `http://127.0.0.1:${server.address().port}/`, server });
}

async function newTab(browser) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  const page = await context.newPage();
  return { page, session: await context.newCDPSession(page) };
}

/** In a fresh profile, from the start of navigation to the frame after the value is shown. */
async function firstChart(browser, host) {
  const { page, session } = await newTab(browser);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await session.send("Network.enable");
  const speed = 10e6 / 8;
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 20,
    downloadThroughput: speed,
    uploadThroughput: speed,
  });
  await page.addInitScript((selector) => {
    window.shown = new Promise((resolve) => {
      new MutationObserver(() => {
        if (document.querySelector(selector)) requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      }).observe(document, { childList: true, subtree: true });
    });
  }, VALUE);
  host.bytes = 0;
  await page.goto(host.address, { waitUntil: "commit" });
  const milliseconds = await page.evaluate(() => window.shown);
  const { bytes } = host;
  await page.context().close();
  return { milliseconds, bytes };
}

async function open(page, name, json) {
  const buffer = Buffer.from(JSON.stringify({ ...JSON.parse(json), name }));
  await page.locator("input[type=file]").setInputFiles({ name: "shop.json", mimeType: "", buffer });
  await page.getByRole("heading", { name, exact: true }).waitFor();
}

/** From the choice of the file to the end of a search of two seconds, by a trace of the page's main thread. */
async function longestTask(browser, host, json) {
  const { page } = await newTab(browser);
  await page.goto(host.address);
  await page.getByText("Solved in").waitFor();
  const choose = (text) => {
    const input = document.querySelector("input[type=file]");
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "shop.json"));
    input.files = transfer.files;
    setTimeout(() => {
      console.timeStamp("opening");
      input.dispatchEvent(new Event("change", { bubbles: true }));
    }, 100);
  };
  const tasks = await tasksDuring(
    page,
    () => page.evaluate(choose, json).then(() => page.waitForTimeout(3500)),
    ({ args }) => args?.data?.message === "opening",
  );
  await page.getByText("The best found in").waitFor();
  await page.context().close();
  return Math.max(...tasks.map(({ milliseconds }) => milliseconds));
}

async function memoryOf(page, session) {
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize = 0 } = await session.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
  const browserSession = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await browserSession.send("SystemInfo.getProcessInfo");
  // Only the system knows what the workers' modules hold.
  const resident = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) =>
      process.platform === "linux" ? Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]) : NaN,
    );
  return {
    "heap MB": Number(((usedSize + backingStorageSize) / 1e6).toFixed(2)),
    nodes,
    listeners: jsEventListeners,
    workers: page.workers().length,
    "process MB": Math.round(Math.max(...resident) / 1024),
  };
}

async function memoryByRound(browser, host, json) {
  const { page, session } = await newTab(browser);
  await page.goto(host.address);
  await page.getByText("Solved in").waitFor();
  const samples = {};
  for (let round = 1; round <= 200; round++) {
    await open(page, `Round ${round}`, json);
    await page.locator(VALUE).waitFor({ state: "attached" });
    await page.getByRole("button", { name: "Stop", exact: true }).dispatchEvent("click");
    if (round % 50 === 0) samples[`round ${round}`] = await memoryOf(page, session);
  }
  return samples;
}

const duetime = createDuetime();
const shop = async (jobs, machines) =>
  duetime.instanceJson(await duetime.generate({ kind: "shop", jobs, machines, seed: 1 }));
const [large, small] = [await shop(100, 100), await shop(20, 20)];
duetime.close();

const host = await startHost();
const browser = await chromium.launch(chromiumLaunchOptions());
try {
  const starts = [];
  const tasks = [];
  for (let run = 0; run < 5; run++) starts.push(await firstChart(browser, host));
  for (let run = 0; run < 9; run++) tasks.push(await longestTask(browser, host, large));
  console.table({
    "transfer to the first chart, kB": Math.round(Math.max(...starts.map(({ bytes }) => bytes)) / 1000),
    "single file, kB": Math.round(gzipSync(readFileSync(new URL("duetime.html", DIST))).length / 1000),
    "first chart, median ms": Math.round(median(starts.map(({ milliseconds }) => milliseconds))),
    "longest task of each run, ms": tasks
      .sort((a, b) => a - b)
      .map(Math.round)
      .join(", "),
  });
  if (!process.argv.includes("--no-memory")) console.table(await memoryByRound(browser, host, small));
} finally {
  await browser.close();
  host.server.close().closeAllConnections();
}
