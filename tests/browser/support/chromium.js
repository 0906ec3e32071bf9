import { findChromium } from "../../../scripts/lib/browsers.js";

/** Each test has a window, for whose toolbar Chromium would start more processes than for the page. */
const WINDOW_FEATURES = [
  "InitialWebUI",
  "PreloadTopChromeWebUI",
  "SpareRendererForSitePerProcess",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "WebUIOmniboxPopup",
  "WebUIReloadButton",
];
/** Chromium heeds only the last --disable-features, so these are repeated from Playwright's own. */
const PLAYWRIGHT_FEATURES = [
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
];

/**
 * Playwright drives the system's browser, or its own build where the system has none.
 * @returns {import("@playwright/test").LaunchOptions}
 */
export function chromiumLaunchOptions() {
  const executablePath = findChromium();
  const features = [...WINDOW_FEATURES, ...PLAYWRIGHT_FEATURES].join(",");
  const args = ["--disable-gpu", "--disable-quic", `--disable-features=${features}`];
  return executablePath ? { executablePath, args } : { channel: "chromium", args };
}
