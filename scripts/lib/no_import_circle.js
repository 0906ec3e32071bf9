/**
 * An ESLint rule that refuses a circle of imports. eslint-plugin-import-x has one, but it passes over imports of types
 * and cannot see into Svelte files.
 */

import { readFileSync, statSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

/** @typedef {{ path: string, at: number }} Import */

/**
 * The project's own files that a text imports, whether at once, on demand or only for their types.
 * @param {string} path
 * @param {string} text
 * @returns {Import[]}
 */
function importsIn(path, text) {
  // TypeScript's scanner loses its way in markup, where imports can only be calls.
  const pieces = path.endsWith(".svelte")
    ? [...text.matchAll(/<script[^]*?<\/script>|\bimport\("[^"]*"\)/g)]
    : [{ 0: text, index: 0 }];
  return pieces.flatMap(({ 0: code, index }) =>
    ts
      .preProcessFile(code)
      .importedFiles.filter(({ fileName }) => /^\..*\.(ts|js|svelte)$/.test(fileName))
      .map(({ fileName, pos }) => ({ path: resolve(dirname(path), fileName), at: index + pos })),
  );
}

/** @type {Map<string, { changedAt: number, imports: Import[] }>} An editor keeps ESLint running while files change. */
const known = new Map();

/**
 * @param {string} path
 * @returns {Import[]}
 */
function importsOnDisk(path) {
  const changedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (known.get(path)?.changedAt !== changedAt) {
    known.set(path, { changedAt, imports: importsIn(path, readFileSync(path, "utf8")) });
  }
  return known.get(path)?.imports ?? [];
}

/**
 * The files by which one leads to another, both included.
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} seen
 * @returns {string[] | null}
 */
function wayBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return null;
  seen.add(from);
  for (const { path } of importsOnDisk(from)) {
    const way = wayBetween(path, to, seen);
    if (way) return [from, ...way];
  }
  return null;
}

/** @type {import("eslint").Rule.RuleModule} */
export const noImportCircle = {
  meta: { type: "problem", messages: { circle: "This import closes a circle: {{way}}." } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      const seen = new Set();
      for (const { path, at } of importsIn(filename, sourceCode.text)) {
        const way = wayBetween(path, filename, seen)?.map((file) => relative(cwd, file));
        if (!way) continue;
        context.report({ loc: sourceCode.getLocFromIndex(at), messageId: "circle", data: { way: way.join(" → ") } });
      }
    },
  }),
};
