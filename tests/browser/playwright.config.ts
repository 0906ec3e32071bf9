import { defineConfig } from "@playwright/test";
import { chooseOtherBrowsers } from "../../scripts/lib/browsers.js";
import { chromiumLaunchOptions } from "./support/chromium.js";

const MAIN_PATH = "main_path.spec.ts";

export default defineConfig({
  projects: [
    // These take longest, so they start first.
    ...chooseOtherBrowsers().found.map((name) => ({ name, testMatch: MAIN_PATH })),
    { name: "Chromium", testMatch: "*.spec.ts", testIgnore: MAIN_PATH },
  ],
  outputDir: "../../test-results",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 800 },
    actionTimeout: 20_000,
    serviceWorkers: "block",
    launchOptions: chromiumLaunchOptions(),
  },
});
