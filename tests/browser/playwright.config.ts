import { defineConfig } from "@playwright/test";
import { chromiumLaunchOptions } from "./support/chromium.js";

export default defineConfig({
  testMatch: "*.spec.ts",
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
