import fc from "fast-check";
import { expect, test } from "vitest";
import { INK_ON_JOB, jobColor } from "../../bindings/output/chart/colors.ts";
import { fitText } from "../../bindings/output/chart/fit_text.ts";
import { formatNumber, formatTime } from "../../bindings/output/wording/format.ts";
import { measure } from "./fixtures.ts";

function luminance(color) {
  const [red, green, blue] = color.match(/\w\w/g).map((hex) => ((parseInt(hex, 16) / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test("colours never run out, and a label can be read on each", () => {
  const colors = Array.from({ length: 10_000 }, (_, job) => jobColor(job));
  const contrasts = colors.map((color) => (luminance(color) + 0.05) / (luminance(INK_ON_JOB) + 0.05));
  expect(Math.min(...contrasts)).toBeGreaterThan(4.5);
  expect(new Set(colors.slice(0, 100)).size).toBe(100);
});

test("a label is whole, shortened or dropped", () => {
  expect(fitText("Wardrobe", 48, measure)).toBe("Wardrobe");
  expect(fitText("Wardrobe", 31, measure)).toBe("Ward…");
  expect(fitText("Wardrobe", 20, measure)).toBeNull();
  expect(fitText("Wardrobe", -5, measure)).toBeNull();
});

test("numbers show their decimals exactly, without binary noise", () => {
  expect(formatTime(0.3 - 0.1)).toBe("0.2");
  expect(formatTime(-0.0001)).toBe("0");
  expect(formatNumber(123456789.123)).toBe("123,456,789.123");
  expect(formatNumber(0.000000001)).toBe("0.000000001");
});

test("numbers are written as the platform's English writes them", () => {
  const { format } = new Intl.NumberFormat("en", { maximumFractionDigits: 9 });
  fc.assert(
    fc.property(fc.integer({ min: -1e15 + 1, max: 1e15 - 1 }), fc.integer({ min: -3, max: 9 }), (digits, decimals) => {
      const value = Number(`${digits}e${-decimals}`);
      expect(formatNumber(value)).toBe(format(value));
    }),
    { seed: 1, numRuns: 500 },
  );
});
