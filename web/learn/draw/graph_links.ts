import type { Pair } from "../model/machine_graph.ts";
import type { Scene } from "../model/scene.ts";
import { arrowPaths, linePath } from "./curves.ts";
import type { GraphLayout } from "./graph_layout.ts";

/** Past this many, a set of edges is a grey haze, and is left out. */
const MOST_FAINT_EDGES = 70;
const MOST_NEAR_EDGES = 30;
/** Past this many, fresh arcs are drawn thinner. */
const FEW_ARCS = 8;

export interface Strokes {
  readonly edges: string;
  readonly line: string;
  readonly tip: string;
}

export interface StrongLink {
  readonly key: string;
  readonly kind: "edge" | "arc" | "trial";
  readonly line: string;
  readonly tip: string;
  readonly width: number;
}

/** The edges and arcs between jobs, in three strengths. */
export interface Links {
  /** The other machines, where the graph is small enough. */
  readonly faint: Strokes;
  /** The machine that the step or the pointer is at. */
  readonly near: Strokes;
  readonly strong: readonly StrongLink[];
}

export function linksOf(scene: Scene, layout: GraphLayout, pointed: number | null): Links {
  const { shop, spotlight } = scene;
  const { rem } = layout.surface;
  const machine = pointed === null ? spotlight.machine : shop.machineOf(pointed);
  const lead = pointed ?? spotlight.leads?.[0];

  const strongPairs = { edge: spotlight.edges ?? [], arc: spotlight.arcs ?? [], trial: spotlight.trial ?? [] };
  const taken = new Set(
    Object.values(strongPairs).flatMap((pairs) => pairs.flatMap(([a, b]) => [`${a}-${b}`, `${b}-${a}`])),
  );
  const strokes = (edges: readonly Pair[], arcs: readonly Pair[], tipSize: number): Strokes => {
    const curves = (pairs: readonly Pair[]): ReturnType<GraphLayout["curve"]>[] =>
      pairs.filter(([a, b]) => !taken.has(`${a}-${b}`)).map((pair) => layout.curve(pair));
    const arrows = curves(arcs).map((curve) => arrowPaths(curve, tipSize));
    return {
      edges: curves(edges).map(linePath).join(""),
      line: arrows.map(({ line }) => line).join(""),
      tip: arrows.map(({ tip }) => tip).join(""),
    };
  };

  const others = scene.edgeCount > MOST_FAINT_EDGES ? [] : [...shop.visits.keys()].filter((other) => other !== machine);
  const graphs = others.map((other) => scene.graphOf(other));
  const { edges, arcs } = machine === undefined ? { edges: [], arcs: [] } : scene.graphOf(machine);
  const atLead = (pairs: readonly Pair[]): Pair[] => pairs.filter(([a, b]) => a === lead || b === lead);
  const isQueue = spotlight.now !== undefined && pointed === null;
  const nearEdges = edges.length <= MOST_NEAR_EDGES ? edges : isQueue ? [] : atLead(edges);

  return {
    faint: strokes(
      graphs.flatMap(({ edges }) => edges),
      graphs.flatMap(({ arcs }) => arcs),
      0.45 * rem,
    ),
    near: strokes(nearEdges, arcs.length <= MOST_NEAR_EDGES ? arcs : atLead(arcs), 0.5 * rem),
    strong: (["edge", "trial", "arc"] as const).flatMap((kind) => {
      const width = (strongPairs[kind].length > FEW_ARCS ? 0.09 : 0.17) * rem;
      return strongPairs[kind].map((pair) => {
        const curve = layout.curve(pair);
        const paths =
          kind === "edge" ? { line: linePath(curve), tip: "" } : arrowPaths(curve, 0.25 * rem + 2.6 * width);
        return { key: `${kind} ${pair.join("-")}`, kind, width, ...paths };
      });
    }),
  };
}
