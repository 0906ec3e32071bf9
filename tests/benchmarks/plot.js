import { scaleLinear, scaleLog } from "d3-scale";
import { groupBy, meanGap } from "./report.js";

const [WIDTH, HEIGHT] = [720, 360];
const COLORS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7"];

const text = (x, y, content, attributes = "") =>
  `<text x="${x.toFixed(1)}" y="${(y + 4).toFixed(1)}" ${attributes}>${content}</text>`;

/** A limit at which a solver lacks a schedule for some instance gets no point. */
function seriesOf(records) {
  const points = groupBy(records, (record) => record.limit)
    .filter((runs) => runs.every((run) => run.value !== null))
    .map((runs) => [runs[0].limit, 100 * meanGap(runs)]);
  return { label: records[0].solver, points };
}

/** Each solver's mean gap against its time limit, as SVG. */
export function plot(records) {
  const series = groupBy(records, (record) => record.solver)
    .map(seriesOf)
    .filter(({ points }) => points.length > 0);
  const limits = [...new Set(records.map((record) => record.limit))];
  const gaps = series.flatMap(({ points }) => points.map(([, gap]) => gap));
  const x = scaleLog([Math.min(...limits), Math.max(...limits)], [70, WIDTH - 180]);
  const y = scaleLinear([Math.min(0, ...gaps), Math.max(...gaps)], [HEIGHT - 60, 45]);
  const parts = [
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(16, 18, "Above the best known value (lower is better)", 'font-weight="600"'),
    text((x.range()[0] + x.range()[1]) / 2, HEIGHT - 18, "Time limit", 'text-anchor="middle"'),
    ...limits.map((limit) => text(x(limit), HEIGHT - 42, `${limit} s`, 'text-anchor="middle"')),
    ...y
      .ticks(5)
      .flatMap((gap) => [
        `<path d="M${x.range()[0]} ${y(gap).toFixed(1)}H${x.range()[1]}" stroke="#ddd"/>`,
        text(60, y(gap), `${gap}%`, 'text-anchor="end"'),
      ]),
    ...series.flatMap(({ label, points }, index) => {
      const color = COLORS[index % COLORS.length];
      const pixels = points.map(([limit, gap]) => [x(limit).toFixed(1), y(gap).toFixed(1)]);
      const [limit, gap] = points.at(-1);
      return [
        `<polyline points="${pixels.join(" ")}" fill="none" stroke="${color}" stroke-width="2"/>`,
        ...pixels.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3.5" fill="${color}"/>`),
        text(x(limit) + 10, y(gap), `${label} ${gap.toFixed(1)}%`, `fill="${color}" font-weight="600"`),
      ];
    }),
  ];
  const style = 'font-family="system-ui, sans-serif" font-size="13" fill="#333"';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" ${style}>\n${parts.join("\n")}\n</svg>\n`;
}
