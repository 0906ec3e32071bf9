import { expect } from "@playwright/test";
import axe from "axe-core";

const DESK = { width: 1280, height: 800 };
/** What is left of the desk's window at 200% zoom, and the width at which WCAG asks for reflow. */
const ZOOMED = { width: 640, height: 400 };
const NARROW = { width: 320, height: 640 };

async function axeViolations(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const options = { rules: { "target-size": { enabled: true } }, resultTypes: ["violations"], preload: false };
    const { violations } = await window.axe.run(options);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
  });
}

/** Runs in the page. Tables and strips may scroll sideways by themselves; the page and a dialog may not. */
export async function layoutFaults() {
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  const root = document.documentElement;
  const dialog = [...document.querySelectorAll("dialog[open]")].at(-1);

  function isCutOff(control) {
    const { left, right, top, bottom } = control.getBoundingClientRect();
    const middle = { x: (left + right) / 2, y: (top + bottom) / 2 };
    for (let box = control.parentElement; box !== root; box = box.parentElement) {
      const { overflow } = getComputedStyle(box);
      if (/auto|scroll/.test(overflow)) return box.clientHeight < Math.min(24, control.clientHeight);
      const edges = box.getBoundingClientRect();
      const isOutside = middle.x < edges.left || middle.x > edges.right || middle.y > edges.bottom;
      if (isOutside && /hidden|clip/.test(overflow)) return true;
    }
    return left < -1 || right > root.clientWidth + 1;
  }

  const controls = [...(dialog ?? root).querySelectorAll("button, input, select, textarea, a, [role=application]")];
  return [
    ...[root, dialog]
      .filter((box) => box && box.scrollWidth > box.clientWidth)
      .map((box) => `${box.localName} scrolls sideways by ${box.scrollWidth - box.clientWidth} px`),
    ...controls
      .filter((control) => control.checkVisibility() && isCutOff(control))
      .map((control) => `out of reach: ${control.outerHTML.slice(0, 200)}`),
  ];
}

/** Checks what is on the screen: with axe, light on a desk and dark on a narrow phone, and its layout at each size. */
export async function inspect({ page }, view) {
  for (const { size, colorScheme } of [
    { size: ZOOMED },
    { size: NARROW, colorScheme: "dark" },
    { size: DESK, colorScheme: "light" },
  ]) {
    await page.setViewportSize(size);
    if (colorScheme) await page.emulateMedia({ colorScheme });
    const faults = [...(await page.evaluate(layoutFaults)), ...(colorScheme ? await axeViolations(page) : [])];
    expect.soft(faults, `${view}, ${size.width} px wide`).toEqual([]);
  }
}
