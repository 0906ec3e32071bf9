export const ticks = (time = 0) => Math.round(time * 1000);

export function ensure(condition, message) {
  if (!condition) throw new Error(message);
}
