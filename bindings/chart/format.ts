let exact: Intl.NumberFormat | undefined;

/** Nine decimals: three from times and six from weights. */
function format(value: number): string {
  // The first formatter of a page loads the locale's data, which the first chart need not wait for.
  if (Number.isInteger(value) && Math.abs(value) < 1000) return String(value);
  return (exact ??= new Intl.NumberFormat("en", { maximumFractionDigits: 9 })).format(value);
}

/** Fifteen digits hide the noise of binary fractions. */
export function formatNumber(value: number): string {
  return format(Number(value.toPrecision(15)) + 0);
}

/** Times have three decimals at most, so this is exact even for a difference of two of them. */
export function formatTime(time: number): string {
  return format(Math.round(time * 1000) / 1000 + 0);
}
