import puppeteer from "puppeteer-core";
import { findFirefox } from "../../../scripts/lib/setup.js";

/** Firefox's own services stay off. It looks up no names either, as the test host needs none. */
const NO_SERVICES = {
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.search.update": false,
  "browser.topsites.contile.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
};

/** Playwright drives only its own build of Firefox, so Puppeteer drives the system's. */
export function launchFirefox(downloads) {
  const executablePath = findFirefox();
  if (!executablePath) throw new Error("Firefox was not found. Install it, or set FIREFOX to its path.");
  return puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1280, height: 800 },
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    extraPrefsFirefox: {
      ...NO_SERVICES,
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
    },
  });
}

/** The page in Firefox, in a user's words. */
export class FirefoxApp {
  /** Uncaught errors and errors in the console are added to `faults`. */
  static async visit(context, address, faults) {
    const page = await context.newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.evaluateOnNewDocument(() =>
      addEventListener("securitypolicyviolation", (event) => console.error(`Violates ${event.effectiveDirective}`)),
    );
    await page.goto(address);
    return new FirefoxApp(page);
  }

  constructor(page) {
    this.page = page;
  }

  click(name) {
    const button = `//button[normalize-space()="${name}" or starts-with(@aria-label, "${name}")]`;
    return this.page.locator(`::-p-xpath(${button})`).click();
  }

  text(selector) {
    return this.page.evaluate((selector) => document.querySelector(selector)?.textContent.trim() ?? "", selector);
  }

  /** What a screen reader hears: the instance's name and its result. */
  announcement() {
    return this.text("[data-testid=announcement]");
  }

  async choose(label, value) {
    const select = `//select[@id=//label[normalize-space()="${label}"]/@for or ancestor::label[contains(., "${label}")]]`;
    await (await this.page.waitForSelector(`::-p-xpath(${select})`)).select(value);
  }

  async pick(path) {
    await (await this.page.$("input[type=file]")).uploadFile(path);
  }
}
