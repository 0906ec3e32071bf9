import type { LinkSettings } from "../../../bindings/api/types.ts";
import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
import { GALLERY } from "../../../examples/gallery.ts";
import { DISPLAYS, MODES, type Place } from "../../app/whereabouts.ts";
import { exampleSource, type Source } from "../../opening/sources.ts";
import { PHASES } from "../../railway/state.ts";
import { VIEWS } from "../../solve/settings.ts";
import { damagedAddress, parseAddress } from "./address.ts";
import { leastValueOf, OBJECTIVE_NAMES } from "../../../bindings/output/wording/objectives.ts";

const SOLVE_KEYS = [
  "mode",
  "display",
  "algorithm",
  "objective",
  "seconds",
  "seed",
  "beat",
  "match",
  "why",
  "compare",
  "phase",
  "fold",
];

const NUMBER = /^\d{1,15}(\.\d+)?$/;
const SIGNED_NUMBER = /^-?\d{1,15}(\.\d+)?$/;

function oneOf<Name extends string>(key: string, value: string | undefined, names: readonly Name[]): Name | undefined {
  const name = names.find((candidate) => candidate === value);
  if (value !== undefined && !name) throw damagedAddress(`There is no ${key} "${value}".`);
  return name;
}

function numberOf(key: string, value: string | undefined, pattern = NUMBER): number | undefined {
  if (value === undefined) return undefined;
  if (!pattern.test(value)) throw damagedAddress(`"${value}" is no value for "${key}".`);
  return Number(value);
}

/** The other modes judge their own places. */
function solveSettings(page: Place, algorithms: readonly string[]): LinkSettings {
  for (const key of Object.keys(page)) oneOf("setting", key, SOLVE_KEYS);
  const objective = oneOf("objective", page.objective, OBJECTIVE_NAMES);
  const target = objective && leastValueOf(objective) < 0 ? SIGNED_NUMBER : NUMBER;
  for (const key of ["beat", "match"]) numberOf(key, page[key], target);
  oneOf("phase", page.phase, PHASES);
  oneOf("fold", page.fold, ["0", "1"]);
  numberOf("why", page.why, /^[1-9]\d*$/);
  if ("compare" in page && page.compare !== "all") {
    const names = page.compare.split(",");
    if (names.length !== 2) throw damagedAddress("A comparison takes two algorithms.");
    for (const name of names) oneOf("algorithm", name, algorithms);
  }
  return {
    algorithm: oneOf("algorithm", page.algorithm, algorithms) ?? algorithms[0],
    objective,
    seconds: numberOf("seconds", page.seconds),
    seed: numberOf("seed", page.seed, /^\d{1,15}$/),
  };
}

/** Opens a readable address as if it were a packed link. Without an example, the first of the gallery stands by. */
export function addressSource(address: string): Source {
  return {
    label: "the link",
    async load(engine, signal) {
      const { example: id, view, ...page } = parseAddress(address);
      const mode = oneOf("mode", page.mode, MODES) ?? "solve";
      oneOf("display", page.display, DISPLAYS);
      if (id === undefined && mode === "solve") throw damagedAddress("It names no example.");
      const example = id === undefined ? GALLERY[0] : GALLERY.find((candidate) => candidate.id === id);
      if (!example) throw damagedAddress(`There is no example "${id}".`);

      const algorithms = (await engine.algorithms({ signal })).map(({ name }) => name);
      const settings = {
        ...(mode === "solve" && solveSettings(page, algorithms)),
        view: oneOf("view", view, VIEWS),
        page,
      };
      const { work } = await exampleSource(example).load(engine, signal);
      if (mode === "solve" && Number(page.why) > work.instance.jobs.length) {
        throw damagedAddress(`There is no ${vocabularyOf(work.instance).job} ${page.why}.`);
      }
      if (view === "line" && !work.instance.line) throw damagedAddress(`${example.name} is not a railway line.`);
      // The page's own addresses name an algorithm or a challenge, and leave out the view if it is "machine".
      const isBare = mode === "solve" && !["algorithm", "beat", "match"].some((key) => key in page);
      const opensOnDiagram = isBare && view === undefined && work.instance.line?.inferred === false;
      return { work, settings: opensOnDiagram ? { ...settings, view: "line" } : settings };
    },
  };
}
