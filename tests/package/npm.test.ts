import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { build, createServer, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { chromiumLaunchOptions } from "../browser/support/chromium.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const example = join(root, "tests/package/example.js");
const project = mkdtempSync(join(tmpdir(), "duetime-"));
const command = join(project, "node_modules/.bin/duetime");
const run = (program, args, options = {}) =>
  execFileSync(program, args, { cwd: project, encoding: "utf8", stdio: "pipe", ...options });
/** With no PATH, no compiler can be found. */
const node = (...args) => run(process.execPath, args, { env: {} });

beforeAll(() => {
  const tarball = run("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", project], { cwd: root });
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run("npm", ["install", "--offline", "--ignore-scripts", "--no-audit", `./${tarball.trim()}`]);
  copyFileSync(example, join(project, "example.js"));
}, 60_000);
afterAll(() => rmSync(project, { recursive: true }));

test("the documented example runs in Node", () => {
  expect(readFileSync(join(root, "docs/hosting.md"), "utf8")).toContain(readFileSync(example, "utf8"));
  expect(node("example.js")).toMatch(/^total tardiness 4\nhttps:\/\/example.org\/duetime\/#dt1\./);
});

test("the command solves, and serves the page", async () => {
  expect(JSON.parse(node(command, "solve", join(root, "tests/fixtures/samples/workshop.csv"), "--json")).value).toBe(
    16,
  );
  const server = spawn(process.execPath, [command, "serve", "--port", "0"]);
  onTestFinished(() => void server.kill());
  const [address] = /http\S+/.exec(String(await once(server.stdout, "data")));
  expect(await (await fetch(address)).text()).toContain("<title>Duetime</title>");
});

test("the types check a program", () => {
  const program = `${readFileSync(example, "utf8")}\n// @ts-expect-error The value is a number.\nsolution.value.length;\n`;
  writeFileSync(join(project, "typed.ts"), program);
  const options = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  expect(node(join(root, "node_modules/typescript/bin/tsc"), ...options, "typed.ts")).toBe("");
});

test("the example runs in a Vite app, in development and built", async () => {
  writeFileSync(join(project, "index.html"), '<script type="module" src="./example.js"></script>');
  const config = { root: project, configFile: false, logLevel: "error" };
  await build(config);
  const address = { host: "127.0.0.1", port: 0 };
  const servers = [
    await (await createServer({ ...config, server: address })).listen(),
    await preview({ ...config, preview: address }),
  ];
  const browser = await chromium.launch(chromiumLaunchOptions());
  onTestFinished(async () => {
    await browser.close();
    for (const server of servers) await server.close();
  });
  for (const server of servers) {
    const page = await browser.newPage();
    const printed = page.waitForEvent("console", (message) => message.text().startsWith("total"));
    await page.goto(server.resolvedUrls.local[0]);
    expect((await printed).text()).toBe("total tardiness 4");
  }
});
