/** Nine decimals: three from times and six from weights. Fifteen digits hide the noise of binary fractions. */
const exact = new Intl.NumberFormat("en", { maximumFractionDigits: 9 });

export function formatNumber(value: number): string {
  return exact.format(Number(value.toPrecision(15)) + 0);
}

/** Times have three decimals at most, so this is exact even for a difference of two of them. */
export function formatTime(time: number): string {
  return exact.format(Math.round(time * 1000) / 1000 + 0);
}
