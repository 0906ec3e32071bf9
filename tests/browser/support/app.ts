import { readFile } from "node:fs/promises";
import { expect, test as base } from "@playwright/test";
import { startHost } from "./host.ts";

/** A canvas has no DOM to ask, so the tests read the texts of its latest frame. */
function recordCanvasTexts() {
  const { clearRect, fillText } = CanvasRenderingContext2D.prototype;
  window.canvasTexts = [];
  CanvasRenderingContext2D.prototype.clearRect = function (...values) {
    window.canvasTexts = [];
    clearRect.apply(this, values);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const box = this.canvas.getBoundingClientRect();
    window.canvasTexts.push({ text, x: box.x + x, y: box.y + y });
    fillText.call(this, text, x, y);
  };
}

/** The page, in a user's words. */
export class App {
  constructor(page) {
    this.page = page;
    this.value = page.getByTestId("value");
    this.outcome = page.getByTestId("outcome");
    this.details = page.getByTestId("details");
    this.alert = page.getByRole("alert");
    this.title = page.getByRole("region", { name: "Instance" }).getByRole("heading");
    this.chart = page.getByRole("application");
    this.algorithm = page.getByLabel("Algorithm", { exact: true });
    this.runs = page.getByRole("group", { name: "Runs" }).getByRole("button");
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: typeof name === "string" });
  }

  async visit(address) {
    await this.page.addInitScript(recordCanvasTexts);
    await this.page.goto(address);
  }

  /** Waits for a finished schedule of the instance with this name, and gives its value. */
  async solved(name = /./) {
    await expect(this.title).toHaveText(name);
    await expect(this.outcome).toHaveText(/^\s*(Solved|The |Stopped)/);
    return this.shownValue();
  }

  async shownValue() {
    return Number(await this.value.getAttribute("data-value"));
  }

  async choose(algorithm) {
    await this.algorithm.selectOption(algorithm);
    return this.solved();
  }

  async pick(name, text) {
    await this.page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(text) });
  }

  async drop(name, text) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, text]) => {
        const data = new DataTransfer();
        data.items.add(new File([text], name));
        return data;
      },
      [name, text],
    );
    await this.page.dispatchEvent("main", "dragenter", { dataTransfer });
    await expect(this.page.getByText("Drop the file to open it")).toBeVisible();
    await this.page.dispatchEvent("main", "drop", { dataTransfer });
  }

  async paste(text) {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  async openExample(name) {
    await this.button("Examples").click();
    await this.page.getByRole("dialog").getByRole("button", { name }).click();
    await expect(this.title).toHaveText(name);
  }

  async generate(kind, jobs, machines) {
    await this.button("Open").click();
    await this.button("Generate").click();
    await this.page.getByLabel("Kind").selectOption(kind);
    await this.page.getByRole("spinbutton", { name: /^(Jobs|Trains)$/ }).fill(String(jobs));
    await this.page.getByRole("spinbutton", { name: /^(Machines|Sections)$/ }).fill(String(machines));
    await this.button("Generate and solve").click();
  }

  async delay(train, minutes) {
    await this.page.getByLabel("Train to change").selectOption({ label: train });
    await this.page.getByRole("spinbutton", { name: "Delay" }).fill(String(minutes));
    await this.page.keyboard.press("Enter");
  }

  /** The bytes of the file that `act` downloads. */
  async downloaded(act) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), act()]);
    return readFile(await file.path());
  }

  async showView(name) {
    await this.page.getByRole("tab", { name }).click();
  }

  async sharedLink() {
    await this.button("Share").click();
    const link = await this.page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
    await this.page.keyboard.press("Escape");
    return link;
  }

  /** The chart's texts with their places in the window, once pending drawing is done. */
  drawn() {
    return this.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      return window.canvasTexts;
    });
  }

  async words() {
    return (await this.drawn()).map(({ text }) => text);
  }

  /** The time axis as it is drawn: pixels for each unit of time, and the time at a pixel. */
  async axis() {
    const [first, second] = (await this.drawn()).filter(({ text }) => /^[\d.,]+$/.test(text));
    const time = ({ text }) => Number(text.replaceAll(",", ""));
    const scale = (second.x - first.x) / (time(second) - time(first));
    return { scale, timeAt: (x) => time(first) + (x - first.x) / scale, x: (t) => first.x + (t - time(first)) * scale };
  }

  /** Where a time lies in the row with this label. */
  async place(row, time) {
    return { x: (await this.axis()).x(time), y: (await this.drawn()).find(({ text }) => text === row).y };
  }
}

/** A list that grows by each uncaught error, violation of the security policy, and request to another origin. */
export async function watchForFaults(context, address, faults = []) {
  context.on("weberror", (fault) => faults.push(fault.error().message));
  context.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(address) && !/^(blob|data|file):/.test(url)) faults.push(url);
  });
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
      throw new Error(`${effectiveDirective} forbids ${blockedURI}`);
    }),
  );
  return faults;
}

export const test = base.extend({
  address: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const host = await startHost();
      await use(host.address);
      await host.close();
    },
    { scope: "worker" },
  ],

  /** Any fault fails the test. */
  context: async ({ context, address }, use) => {
    const faults = await watchForFaults(context, address);
    await use(context);
    expect(faults).toEqual([]);
  },

  /** The page as it opens. */
  app: async ({ page, address }, use) => {
    const app = new App(page);
    await app.visit(address);
    await app.solved();
    await use(app);
  },

  /** Loads the page afresh at a fragment, which spares solving the first example. */
  appAt: async ({ page, address }, use) => {
    const app = new App(page);
    await use(async (fragment) => {
      if (page.url() !== "about:blank") await page.goto("about:blank");
      await page.goto(`${address}#${fragment}`);
      return app;
    });
  },

  /** Opens an address in a browser profile that has never seen the page. */
  elsewhere: async ({ browser, address }, use) => {
    const contexts = [];
    const faults = [];
    await use(async (link) => {
      contexts.push(await browser.newContext());
      await watchForFaults(contexts.at(-1), address, faults);
      const app = new App(await contexts.at(-1).newPage());
      await app.visit(link);
      return app;
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },
});

export { expect };
