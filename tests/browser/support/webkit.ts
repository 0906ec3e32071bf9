import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import type { OtherBrowser, Tab } from "./tab.ts";
import { WebDriverSession } from "./webdriver.ts";

const ESCAPE_KEY = "\uE00C";

/** WebDriver has no console, and runs no script before the page's own, so this hears only what follows the load. */
function keepFaults(): void {
  const keep = (fault: unknown) => window.faults.push(String(fault));
  window.faults = [];
  console.error = keep;
  addEventListener("error", (event) => keep(event.message));
  addEventListener("unhandledrejection", (event) => keep(event.reason));
  addEventListener("securitypolicyviolation", (event) => keep(`Violates ${event.effectiveDirective}`));
}

/** MiniBrowser asks where to save a file in a dialog that no driver reaches, so the file is taken from its link. */
function keepDownloads(): void {
  const { createObjectURL } = URL;
  const blobs = new Map();
  window.downloads = [];
  URL.createObjectURL = (blob) => {
    const address = createObjectURL(blob);
    blobs.set(address, blob);
    return address;
  };
  HTMLAnchorElement.prototype.click = function () {
    window.downloads.push({ name: this.download, blob: blobs.get(this.href) });
  };
}

async function openTab(session: WebDriverSession, address: string): Promise<Tab> {
  const evaluate: Tab["evaluate"] = (script, argument = "") =>
    session.post("execute/sync", { script: `return (${script})(arguments[0])`, args: [argument] });
  const { handle } = await session.post("window/new", { type: "tab" });
  await session.post("window", { handle });
  await session.post("window/rect", { width: 1280, height: 900 });
  await session.post("url", { url: address });
  await evaluate(keepFaults);
  await evaluate(keepDownloads);
  return {
    evaluate,
    click: (xpath) => session.postTo(xpath, "click"),
    select: (xpath, value) => session.postTo(`${xpath}//option[@value="${value}"]`, "click"),
    upload: (xpath, path) => session.postTo(xpath, "value", { text: path }),
    async pressEscape() {
      const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: ESCAPE_KEY }));
      await session.post("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    downloaded: (extension) =>
      evaluate(
        (extension) => window.downloads.find(({ name }) => name.endsWith(extension))?.blob.text() ?? "",
        extension,
      ),
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Xvfb picks a free display, and prints its number once it is ready. */
async function displayOf(xvfb: ChildProcess): Promise<string> {
  for await (const number of createInterface(xvfb.stdout)) return `:${number}`;
  throw new Error("Xvfb did not start.");
}

/** WebKitGTK, which has Safari's engine but no mode without a display. What it stores goes in `folder`. */
export async function launchWebKit(folder: string): Promise<OtherBrowser> {
  const xvfb = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [port, display] = await Promise.all([freePort(), displayOf(xvfb)]);
  const homes = { XDG_CACHE_HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], {
    env: { ...process.env, ...homes, DISPLAY: display, GDK_BACKEND: "x11" },
    stdio: "ignore",
  });
  // The browser ends with its display.
  const stop = (): void => [driver, xvfb].forEach((child) => child.kill());
  // Without capabilities, the driver starts the MiniBrowser that it came with.
  const session = await WebDriverSession.start(`http://127.0.0.1:${port}`).catch((error) => {
    stop();
    throw error;
  });
  const faults: string[] = [];
  let tab: Tab | undefined;
  const collectFaults = async () => faults.push(...((await tab?.evaluate(() => window.faults)) ?? []));
  return {
    faults,
    async open(address) {
      await collectFaults();
      return (tab = await openTab(session, address));
    },
    close: () =>
      collectFaults()
        .then(() => session.end())
        .finally(stop),
  };
}
