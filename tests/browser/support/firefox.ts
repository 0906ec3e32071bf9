import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import puppeteer, { type Page } from "puppeteer-core";
import { findFirefox } from "../../../scripts/lib/browsers.js";
import type { OtherBrowser, Tab } from "./tab.ts";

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

function tabOf(page: Page, downloads: string): Tab {
  const find = (xpath: string) => page.locator(`::-p-xpath(${xpath})`);
  return {
    evaluate: (script, argument) => page.evaluate(script, argument),
    click: (xpath) => find(xpath).click(),
    select: async (xpath, value) => void (await (await find(xpath).waitHandle()).select(value)),
    upload: async (xpath, path) => (await find(xpath).waitHandle()).uploadFile(path),
    async pressEscape() {
      // A download takes the focus away.
      await page.bringToFront();
      await page.keyboard.press("Escape");
    },
    async downloaded(extension) {
      const name = (await readdir(downloads)).find((name) => name.endsWith(extension));
      return name ? readFile(join(downloads, name), "utf8") : "";
    },
  };
}

/** Playwright drives only its own build of Firefox, so Puppeteer drives the system's. It saves files in `folder`. */
export async function launchFirefox(folder: string): Promise<OtherBrowser> {
  const firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: { width: 1280, height: 800 },
    // As root, Firefox refuses a home that is another user's, as it is in a container of GitHub's.
    env: { ...process.env, ...(process.getuid?.() === 0 && { HOME: folder }), MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    extraPrefsFirefox: {
      ...NO_SERVICES,
      "browser.download.folderList": 2,
      "browser.download.dir": folder,
      "browser.download.alwaysOpenPanel": false,
    },
  });
  const faults: string[] = [];
  return {
    faults,
    async open(address) {
      const page = await firefox.newPage();
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      await page.evaluateOnNewDocument(() =>
        addEventListener("securitypolicyviolation", (event) => console.error(`Violates ${event.effectiveDirective}`)),
      );
      await page.goto(address);
      return tabOf(page, folder);
    },
    close: () => firefox.close(),
  };
}
