import { expect, test as base } from "./support/app.ts";

const FURNITURE = "example=furniture-workshop";

/** Learn, in a user's words. */
class Learn {
  constructor(page, address) {
    this.page = page;
    this.address = address;
    this.sentence = page.getByTestId("sentence");
    this.slider = page.getByRole("slider", { name: "Step" });
    this.line = page.getByRole("listitem").locator("[aria-current=step]");
    this.conflicts = page.locator("[data-clashes]");
  }

  async visit(place) {
    await this.page.goto(`${this.address}#mode=learn&${place}`);
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: typeof name === "string" });
  }

  operation(pane, index) {
    return this.page.locator(`[data-pane=${pane}] [data-operation="${index}"]`);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Pairs of texts in one pane whose letters run into each other. */
  overlappingTexts() {
    return this.page.locator("[data-pane]").evaluateAll((panes) =>
      panes.flatMap((pane) => {
        const texts = [...pane.querySelectorAll("text")].map((text) => {
          const { left, right, top, bottom, height } = text.getBoundingClientRect();
          return { text: text.textContent, left, right, top: top + height / 5, bottom: bottom - height / 5 };
        });
        const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        return texts.flatMap((a, index) =>
          texts.slice(index + 1).flatMap((b) => (meet(a, b) ? `${a.text} / ${b.text}` : [])),
        );
      }),
    );
  }
}

const test = base.extend({
  learn: ({ page, address }, use) => use(new Learn(page, address)),
});
test.use({ contextOptions: { reducedMotion: "reduce" } });

test("keys, a clicker and the slider step through SRT, and a reload keeps the step", async ({ learn, page }) => {
  await learn.visit(FURNITURE);
  await expect(learn.sentence).toContainText("causes 18 conflicts");
  await learn.press("ArrowRight", "PageDown", "PageDown", "PageDown", "PageUp");
  await expect(learn.sentence).toHaveText("Desk can start on Saw at 3 and Shelf at 0, so Shelf goes first.");
  await expect(learn.line).toHaveText("Per edge: smaller head first");
  await expect(page).toHaveURL(/algorithm=srt&step=3/);
  await page.reload();
  await expect(learn.slider).toHaveValue("3");

  await expect(learn.conflicts).not.toHaveAttribute("data-clashes", "0");
  await learn.slider.fill(await learn.slider.getAttribute("max"));
  await expect(learn.sentence).toContainText("its total tardiness is 23");
  await expect(learn.conflicts).toHaveAttribute("data-clashes", "0");
});

test("the other algorithms have the same player, and pointing links the panes", async ({ learn, page }) => {
  await learn.visit(`${FURNITURE}&algorithm=shifting-bottleneck`);
  await learn.button("Fix the most harmful one").click();
  await expect(learn.sentence).toContainText("it is the bottleneck");

  await page.getByLabel("Algorithm to watch").selectOption("edd");
  await expect(learn.line).toHaveText("Compute heads from the routes");
  await learn.button("Next").click();
  await expect(learn.sentence).toContainText("takes Shelf, which has the earliest due date: 15, against 22 for Chest");
  await expect(page.getByRole("group", { name: "Queue at Saw" }).getByRole("rowheader")).toHaveText(["Shelf", "Chest"]);

  const outline = await learn.operation("gantt", 5).getAttribute("stroke");
  await learn.operation("graph", 5).hover({ force: true });
  await expect(page.getByTestId("pointed")).toContainText("Chair on Drill: 4 to 8");
  await expect(learn.operation("gantt", 5)).not.toHaveAttribute("stroke", outline);

  await page.getByLabel("Speed").selectOption("64");
  await learn.button("Play").click();
  await expect(learn.sentence).toContainText("No edge is left");
});

test("You decide takes answers by button, key or vertex, and keeps the score", async ({ learn, page }) => {
  await learn.visit(FURNITURE);
  await page.getByRole("switch", { name: "You decide" }).click();
  await page.getByRole("group", { name: "Your answer" }).getByRole("button", { name: "Desk" }).click();
  await expect(learn.sentence).toContainText("Right.");
  await learn.press("PageDown");
  await learn.press("2");
  await expect(learn.sentence).toContainText("Not Desk.");
  await learn.press("PageDown");
  await learn.operation("graph", 8).click({ force: true });
  await expect(page.getByTestId("score")).toHaveText("2 of 3");
});

test.describe("on a phone, in the dark", () => {
  test.use({ viewport: { width: 390, height: 844 }, colorScheme: "dark" });

  test("a clicker takes the tour to its end, which leads on to the player", async ({ learn, page }) => {
    await learn.visit(FURNITURE);
    await learn.button(/Take the tour/).click();
    await expect(page.getByRole("heading", { name: "A job shop" })).toBeFocused();
    await learn.press("PageDown", "PageDown", "PageDown");
    await expect(page).toHaveURL(/tour=graph/);
    await learn.press(...Array(30).fill("PageDown"));
    await expect(learn.sentence).toContainText("sends Goods and Railcar to Ford");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await learn.press("PageUp");
    await expect(learn.sentence).toContainText("falls from 5 to 2");
    expect(await learn.overlappingTexts()).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await learn.press("PageDown");

    await learn.button("Make SRT’s decisions yourself").click();
    await expect(learn.sentence).toHaveText("Which job does SRT examine next?");
  });
});

test("an instance that is too large offers a 20 x 20 one, whose texts stay apart", async ({ learn }) => {
  await learn.visit("example=long-railway");
  await learn.button("Try a random 20 × 20").click();
  for (const step of ["700", "4000"]) {
    await learn.slider.fill(step);
    expect(await learn.overlappingTexts()).toEqual([]);
  }
  await learn.button("Enlarge: Gantt chart").click();
  await expect(learn.page.locator("[data-pane]")).toHaveCount(1);
});
