/** Scrolls the next (1) or previous (-1) row of a grid to the top of its scrolling parent, or back to the very top. */
export function scrollToNextRow(grid: HTMLElement, step: number): void {
  const parent = grid.parentElement;
  if (!parent) return;
  const edge = Math.max(0, parent.getBoundingClientRect().top);
  const distance = (cell: Element): number => (cell.getBoundingClientRect().top - edge) * step;
  const ahead = [...grid.children].filter((cell) => distance(cell) > 2).sort((a, b) => distance(a) - distance(b));
  const target = ahead[0] ?? (step < 0 ? parent.firstElementChild : null);
  target?.scrollIntoView({ block: "start" });
}
