import { expect, test } from "./support/app.ts";
import { inspect } from "./support/inspect.ts";
import { benchmarkText, BROKEN_ON_LINE_3, CROSSING } from "./support/instances.ts";

async function press({ page }, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Opens a dialog by keyboard, and expects the focus back on its button after Escape. */
async function inDialog(app, name, visit) {
  await app.button(name).press("Enter");
  await expect(app.page.getByRole("dialog")).toBeVisible();
  await visit();
  await press(app, "Escape");
  await expect(app.button(name)).toBeFocused();
}

test.describe("axe finds nothing, light or dark, and zooming loses nothing,", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("in Solve's views", async ({ app }) => {
    await app.chart.press("ArrowRight");
    await inspect(app, "chart by machine");
    await app.pick("crossing.json", CROSSING);
    await app.solved("Crossing");
    await app.button("Fit").focus();
    await press(app, "Tab", "m", "End", "Enter");
    await expect(app.button("Undo")).toBeVisible();
    await press(app, "ArrowDown", "Home", "m", "End", "Enter");
    await expect(app.alert).toBeVisible();
    await inspect(app, "refused circuit");
    await press(app, "ControlOrMeta+Z");
    await app.showView("By job");
    await app.button("Why is Chair late?").click();
    await expect(app.page.getByTestId("why")).toBeVisible();
    await inspect(app, "chart by job, and why late");

    await app.button("Run all and compare").click();
    await expect(app.page.getByRole("table", { name: "All runs" }).getByRole("columnheader")).toHaveCount(8);
    await inspect(app, "all runs");
    await app.showView("Two by machine");
    await expect(app.chart).toHaveCount(2);
    await inspect(app, "two runs");
  });

  test("in the header's dialogs", async ({ app }) => {
    await inDialog(app, "Examples", () => inspect(app, "examples"));
    await inDialog(app, "Help", () => inspect(app, "help"));
    await inDialog(app, "Share", async () => {
      await expect(app.page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
      await inspect(app, "share");
      for (const tab of ["Challenge", "Embed"]) {
        await app.showView(tab);
        await expect(app.button("Copy")).toBeVisible();
        await inspect(app, `share: ${tab}`);
      }
    });
    await inDialog(app, "Open", async () => {
      await app.button("Generate").click();
      await expect(app.button("Generate and solve")).toBeVisible();
      await inspect(app, "generate");
    });
  });

  test("in opening and editing", async ({ app, page }) => {
    await app.choose("srt");
    await app.paste("Chair\tSaw\t4\t03/04/2026\nTable\tSaw\t2\t05/04/2026");
    for (const [at, role] of ["job", "machine", "duration", "due"].entries()) {
      await page.getByLabel(`Column ${at + 1}`).selectOption(role);
    }
    await inspect(app, "question about columns");
    await app.button("Open the table").click();
    await expect(app.button(/^Day first/)).toBeVisible();
    await inspect(app, "question with choices");
    await press(app, "Escape");

    await app.pick("plain", benchmarkText(4, 2));
    await app.solved("plain");
    await app.showView("Table");
    await app.pick("broken", BROKEN_ON_LINE_3);
    await expect(app.alert).toBeVisible();
    await inspect(app, "table, offer of due dates and refusal");
    await inDialog(app, "Open", async () => {
      await expect(app.button("Forget all")).toBeVisible();
      await inspect(app, "open, with recent instances");
    });

    await app.button("Edit").click();
    await page.getByRole("textbox", { name: "Duration, row 2", exact: true }).fill("2x");
    await inspect(app, "editor's grid, with a fault");
    await app.button("Undo").click();
    await app.showView("Text");
    await inspect(app, "editor's text");
  });

  test("on a railway", async ({ page, appAt }) => {
    const app = await appAt("example=coast-morning");
    await app.solved();
    await app.delay("Express 4", 10);
    await expect(page.getByText(/before the changes/)).toBeVisible();
    await app.solved();
    await app.button("Where would a second track or a passing loop help most?").click();
    await expect(page.getByTestId("ranking").getByRole("status")).toContainText(/saves? nothing/);
    await inspect(app, "diagram and what-if");
    await inDialog(app, "Export", async () => {
      await expect(page.getByAltText(/^Preview/)).toBeVisible();
      await inspect(app, "export");
    });
    await app.button(/^Before/).click();
    await app.button("Edit").click();
    await app.showView("Stations");
    await inspect(app, "editor's stations, and the diagram as wished");
  });

  test("in a challenge, presenting and embedded", async ({ appAt }) => {
    const app = await appAt("example=furniture-workshop&beat=20");
    await expect(app.value).toBeVisible();
    await inspect(app, "challenge");
    await app.button("Hand in").click();
    await expect(app.button("Copy")).toBeVisible();
    await inspect(app, "hand in");
    for (const place of ["display=presenting", "display=embedded"]) {
      await appAt(`example=furniture-workshop&${place}`);
      await expect(app.value).toBeVisible();
      await inspect(app, place);
    }
  });

  test("in Learn and its tour", async ({ page, appAt }) => {
    const app = await appAt("example=furniture-workshop&mode=learn");
    await page.getByRole("switch", { name: "You decide" }).click();
    await expect(page.getByRole("group", { name: "Your answer" })).toBeVisible();
    await inspect(app, "You decide");
    for (const place of ["example=one-meet&algorithm=shifting-bottleneck&step=3", "tour=graph"]) {
      await appAt(`mode=learn&${place}`);
      await expect(page.locator("[data-pane]").first()).toBeVisible();
      await inspect(app, place);
    }
  });

  test("in the Lab", async ({ page, appAt }) => {
    const app = await appAt("mode=lab&jobs=4,8&machines=5,9&instances=3");
    await expect(app.button("Run the experiment")).toBeVisible();
    await inspect(app, "set-up");
    await app.button("Run the experiment").click();
    await expect(page.getByTestId("lab-status")).toHaveText(/^Solved 12 random/);
    await page.getByRole("application", { name: "Ratio" }).press("End");
    await inspect(app, "results");
  });
});

/** Runs in the page: notes where the focus is, and whether a ring shows there. Gives false once it has been round. */
function noteFocus() {
  const focused = document.activeElement;
  window.stops ??= new Map();
  if (focused === document.body) return true;
  if (window.stops.has(focused)) return false;
  const styles = [
    getComputedStyle(focused),
    ...[focused.parentElement, focused.closest("figure")].filter(Boolean).map((box) => getComputedStyle(box)),
  ];
  const overlay = getComputedStyle(focused, "::after");
  const hasRing =
    (overlay.content !== "none" && parseFloat(overlay.borderTopWidth) > 0) ||
    styles.some((style) => style.outlineStyle !== "none" && parseFloat(style.outlineWidth) > 0);
  const { top, bottom } = focused.getBoundingClientRect();
  window.stops.set(focused, hasRing && bottom > 0 && top < innerHeight);
  return true;
}

/** Runs in the page. Arrows, not Tab, lead within a group, so one stop in it is enough. */
function focusFaults() {
  const controls = [...document.querySelectorAll("button, input, select, textarea, a, summary, [tabindex='0']")];
  const groupOf = (control) => control.closest("[role=tablist], [role=toolbar], [role=radiogroup]") ?? control;
  const reached = new Set([...window.stops.keys()].map(groupOf));
  const missed = controls.filter((one) => one.checkVisibility() && !one.disabled && !reached.has(groupOf(one)));
  return [
    ...missed.map((control) => `not reached: ${control.outerHTML.slice(0, 200)}`),
    ...[...window.stops].flatMap(([stop, shows]) => (shows ? [] : `no ring: ${stop.outerHTML.slice(0, 200)}`)),
  ];
}

test("Tab reaches every control of each mode, and the focus shows on each", async ({ page, appAt }) => {
  for (const [place, ready] of [
    ["example=furniture-workshop", page.getByText("Proved optimal", { exact: true })],
    ["example=one-meet", page.getByLabel("Train to change")],
    ["example=one-meet&mode=learn", page.locator("[data-pane=line]")],
    ["mode=lab", page.getByRole("button", { name: "Run the experiment" })],
  ]) {
    const app = await appAt(place);
    await expect(ready).toBeVisible();
    if (!place.includes("mode")) await app.solved();
    do await press(app, "Tab");
    while (await page.evaluate(noteFocus));
    expect.soft(await page.evaluate(focusFaults), place).toEqual([]);
  }
});

test("the keyboard alone opens an example and changes the view, and the result is announced", async ({ app }) => {
  await press(app, "Tab", "Tab", "Tab", "Tab", "Enter", "Tab", "Enter");
  const value = await app.solved("Print shop with a rush order");
  await expect(app.page.getByRole("status").and(app.page.getByTestId("announcement"))).toContainText(
    `Print shop with a rush order. Total weighted tardiness ${value}.`,
  );
  await expect(app.page.getByTestId("spoken-details")).toHaveAttribute("aria-live", "polite");

  await app.page.getByRole("tab", { selected: true }).focus();
  await press(app, "ArrowLeft");
  await expect(app.page.getByRole("tab", { name: "Table" })).toBeFocused();
  await expect(app.page.getByRole("table")).toBeVisible();
});

test("bars glide from one schedule to the next, unless motion is to be reduced", async ({ app, page }) => {
  await app.choose("srt");
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const pictureAfter = async (milliseconds) => {
    await page.clock.runFor(milliseconds);
    return page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  };
  async function glidesTo(algorithm) {
    await pictureAfter(1000);
    await app.choose(algorithm);
    return (await pictureAfter(40)) !== (await pictureAfter(1000));
  }
  expect(await glidesTo("optimize")).toBe(true);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await glidesTo("srt")).toBe(false);
});
