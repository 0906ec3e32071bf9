/**
 * With commas, and nine decimals at most: three from times and six from weights. The first `Intl.NumberFormat` of a page
 * would take longer than a frame.
 */
function format(value: number): string {
  const size = Number(Math.abs(value).toFixed(9));
  const [whole, fraction] = (size > 0 && size < 1e-6 ? size.toFixed(9).replace(/0+$/, "") : String(size)).split(".");
  const sign = value < 0 && size > 0 ? "-" : "";
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
}

/** Fifteen digits hide the noise of binary fractions. */
export function formatNumber(value: number): string {
  return format(Number(value.toPrecision(15)));
}

/** Times have three decimals at most, so this is exact even for a difference of two of them. */
export function formatTime(time: number): string {
  return format(rounded(time));
}

/** The engine counts thousandths. Rounding to them keeps 0.1 + 0.2 from overlapping a bar that starts at 0.3. */
export function rounded(time: number): number {
  // The quick way would lose digits of the very largest times.
  return Math.abs(time) < 1e12 ? Math.round(time * 1000) / 1000 : Number(time.toFixed(3));
}
