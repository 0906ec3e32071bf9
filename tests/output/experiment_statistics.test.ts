import { expect, test } from "vitest";
import { contrast, criticalT, ratioOfMeans, slopeWeights, sum } from "../../bindings/output/experiment/statistics.ts";

/** Uniform in (0, 1), and the same in every run. */
function seededRandom() {
  let state = 20_240_229;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function coverage(truth, sample) {
  const intervals = Array.from({ length: 1000 }, sample);
  return intervals.filter(({ low, high }) => low <= truth && truth <= high).length / intervals.length;
}

test.each([
  [1, 12.706],
  [2, 4.303],
  [4, 2.776],
  [30, 2.042],
  [1000, 1.962],
  [1e6, 1.96],
])("with %d degrees of freedom, t is %d", (freedom, t) => {
  expect(criticalT(freedom)).toBeCloseTo(t, 2);
});

test("one stratum gives the textbook interval of a mean", () => {
  const { estimate, low, high } = contrast([[1, 2, 3, 4, 5]], [1]);
  expect(estimate).toBe(3);
  expect(low).toBeCloseTo(3 - 2.776 * Math.sqrt(0.5), 2);
  expect(high).toBeCloseTo(3 + 2.776 * Math.sqrt(0.5), 2);
});

test("values without variance give an interval without width", () => {
  expect(contrast([[2, 2, 2]], [1])).toEqual({ estimate: 2, low: 2, high: 2 });
});

test("a slope holds the other variable fixed, even on an incomplete grid", () => {
  const [xs, others] = [
    [0, 1, 1, 2],
    [0, 0, 1, 3],
  ];
  const weights = slopeWeights(xs, others)!;
  expect(sum(weights.map((weight, index) => weight * (7 + 2 * xs[index] - 5 * others[index])))).toBeCloseTo(2, 9);
  expect(slopeWeights([1, 1], [1, 2])).toBeNull();
  expect(slopeWeights([1, 2], [1, 2])).toBeNull();
  expect(slopeWeights([1], [1])).toBeNull();
});

test("a denominator that may be 0 leaves the ratio without an upper limit", () => {
  const ratio = (tops, bottoms) => ratioOfMeans([tops.map((top, index) => [top, bottoms[index]])]);
  expect(ratio([9, 10, 11, 10], [0, 0, 0, 0])).toEqual({ estimate: Infinity, low: Infinity, high: Infinity });
  expect(ratio([0, 0, 0, 0], [9, 10, 11, 10])).toEqual({ estimate: 0, low: 0, high: 0 });
  expect(ratio([9, 0, 0, 0], [0, 0, 0, 0])).toMatchObject({ low: 0, high: Infinity });
  const { low, high } = ratio([9, 10, 11, 10], [4, 0, 0, 0]);
  expect([low > 1 && low < 10, high]).toEqual([true, Infinity]);
});

test("about 95% of intervals hold the truth, for skewed strata of unequal spread", () => {
  const random = seededRandom();
  const scales = [1, 2, 3, 4, 5, 6, 7, 8];
  const draw = (value) => scales.map((scale) => Array.from({ length: 5 }, () => value(scale)));
  const skewed = () => -Math.log(random() * random() * random()) / 3;
  const ofSum = coverage(sum(scales), () =>
    contrast(
      draw((scale) => scale * skewed()),
      scales.map(() => 1),
    ),
  );
  const ofRatio = coverage(3, () =>
    ratioOfMeans(
      draw((scale) => {
        const hardness = scale * skewed();
        return [3 * hardness * skewed(), random() < 0.2 ? 0 : hardness / 0.8];
      }),
    ),
  );
  for (const share of [ofSum, ofRatio]) expect(Math.abs(share - 0.95)).toBeLessThan(0.025);
});
