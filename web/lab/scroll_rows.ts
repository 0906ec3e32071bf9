/** Padding and rounding keep a row a little way from the edge that it was scrolled to. */
const SLACK_PIXELS = 16;

/** Scrolls to the next (1) or previous (-1) row of a grid. The first row is shown with what stands above the grid. */
export function scrollToNextRow(grid: HTMLElement, step: number): void {
  const parent = grid.parentElement;
  if (!parent?.firstElementChild) return;
  const topOf = (element: Element): number => element.getBoundingClientRect().top;
  const stops = [parent.firstElementChild, ...[...grid.children].filter((cell) => topOf(cell) > topOf(grid) + 1)];
  const edge = Math.max(0, topOf(parent));
  const distance = (stop: Element): number => (topOf(stop) - edge) * step;
  const ahead = stops.filter((stop) => distance(stop) > SLACK_PIXELS).sort((a, b) => distance(a) - distance(b));
  ahead.at(0)?.scrollIntoView({ block: "start" });
}
