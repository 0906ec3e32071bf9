/**
 * Confidence intervals for stratified samples: the sizes are fixed, and the instances within a size are random.
 * Every stratum needs at least two values, and may have a variance of its own.
 */

export const CONFIDENCE = 0.95;

export interface Interval {
  readonly estimate: number;
  readonly low: number;
  readonly high: number;
}

export type Pair = readonly [numerator: number, denominator: number];

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

function covariance(xs: readonly number[], ys: readonly number[]): number {
  const [xMean, yMean] = [mean(xs), mean(ys)];
  return sum(xs.map((x, index) => (x - xMean) * (ys[index] - yMean))) / (xs.length - 1);
}

function covarianceOfMeans(xs: readonly number[], ys: readonly number[]): number {
  return covariance(xs, ys) / xs.length;
}

/**
 * The t for which Student's distribution has the share CONFIDENCE between -t and t. With t = sqrt(freedom) tan(angle),
 * the density is proportional to cos(angle)^(freedom - 1) on a quarter turn, which is easy to integrate.
 */
export function criticalT(degreesOfFreedom: number): number {
  const steps = 2000;
  const step = Math.PI / 2 / steps;
  // Past this the peak is too narrow for the steps, and t is within 0.003 of its limit.
  const freedom = Math.min(degreesOfFreedom, 1000);
  const masses = Array.from({ length: steps }, (_, index) => Math.cos((index + 0.5) * step) ** (freedom - 1));
  let left = CONFIDENCE * sum(masses);
  let index = 0;
  while (left > masses[index]) left -= masses[index++];
  return Math.sqrt(freedom) * Math.tan((index + left / masses[index]) * step);
}

/** The variance of the sum of the strata's means, and its t by Welch and Satterthwaite's degrees of freedom. */
function spread(strata: readonly (readonly number[])[]): { variance: number; t: number } {
  const parts = strata.map((values) => covarianceOfMeans(values, values));
  const variance = sum(parts);
  const freedoms = strata.map((values) => values.length - 1);
  const freedom = variance ** 2 / sum(parts.map((part, index) => part ** 2 / freedoms[index]));
  return { variance, t: criticalT(Number.isFinite(freedom) ? freedom : sum(freedoms)) };
}

/** The weighted sum of the strata's means. Averages and regression slopes are both of this form. */
export function contrast(strata: readonly (readonly number[])[], weights: readonly number[]): Interval {
  const weighted = strata.map((values, index) => values.map((value) => value * weights[index]));
  const estimate = sum(weighted.map(mean));
  const { variance, t } = spread(weighted);
  const margin = t * Math.sqrt(variance);
  return { estimate, low: estimate - margin, high: estimate + margin };
}

/** The weights that give the least-squares slope on `xs` with `others` held fixed, or null if the data cannot tell. */
export function slopeWeights(xs: readonly number[], others: readonly number[]): number[] | null {
  const noise = 1e-12;
  const [xMean, otherMean] = [mean(xs), mean(others)];
  const otherVariance = covariance(others, others);
  const shared = otherVariance > noise ? covariance(xs, others) / otherVariance : 0;
  const residuals = xs.map((x, index) => x - xMean - shared * (others[index] - otherMean));
  const squares = sum(residuals.map((residual) => residual ** 2));
  return squares > noise ? residuals.map((residual) => residual / squares) : null;
}

/**
 * The ratio of two sums of means, from paired values that are at least 0 and not all 0. Fieller's interval holds each
 * ratio r for which numerator - r * denominator cannot be told from 0. So zeros need no special treatment, and the
 * interval reaches infinity when the denominator might be 0.
 */
export function ratioOfMeans(strata: readonly (readonly Pair[])[]): Interval {
  const tops = strata.map((pairs) => pairs.map((pair) => pair[0]));
  const bottoms = strata.map((pairs) => pairs.map((pair) => pair[1]));
  const [top, bottom] = [sum(tops.map(mean)), sum(bottoms.map(mean))];
  const { t } = spread(strata.map((pairs) => pairs.map(([x, y]) => x * bottom - y * top)));
  const doubt = (xs: number[][], ys: number[][]): number =>
    t ** 2 * sum(xs.map((values, index) => covarianceOfMeans(values, ys[index])));

  // The interval is where a r^2 - 2 b r + c <= 0.
  const a = bottom ** 2 - doubt(bottoms, bottoms);
  const b = top * bottom - doubt(tops, bottoms);
  const c = top ** 2 - doubt(tops, tops);
  const pivot = b + Math.sqrt(Math.max(0, b ** 2 - a * c));
  return { estimate: top / bottom, low: c > 0 ? c / pivot : 0, high: a > 0 ? pivot / a : Infinity };
}

export function mapInterval({ estimate, low, high }: Interval, rising: (value: number) => number): Interval {
  return { estimate: rising(estimate), low: rising(low), high: rising(high) };
}
