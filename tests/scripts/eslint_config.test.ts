import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

/** Lints a text as if it stood in that file, among the project's other files as they are. */
async function complaints(ruleId: string, filePath: string, text: string): Promise<string[]> {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.filter((message) => message.ruleId === ruleId).map(({ message }) => message);
}
const circles = (filePath: string, text: string) => complaints("duetime/no-import-circle", filePath, text);

test("a circle of imports is refused, with the way round", async () => {
  expect(await circles("bindings/api/errors.ts", 'export { LIMITS } from "./limits.ts";')).toEqual([
    "This import closes a circle: bindings/api/limits.ts → bindings/api/errors.ts.",
  ]);
});

test.each([
  ["of types alone", "web/solve/runs.ts", 'import type { SolveState } from "./state.ts";'],
  ["through views", "web/chart/Swatch.svelte", '<script lang="ts">import App from "../app/App.svelte";</script>'],
  ["through a view that markup loads on demand", "web/lab/lab.ts", 'import "../app/shell/GuestMode.svelte";'],
])("so is one %s", async (_, filePath, text) => {
  expect(await circles(filePath, text)).toHaveLength(1);
});

test("an import that leads nowhere back is let through", async () => {
  expect(await circles("web/solve/state.ts", 'import "./runs.ts"; import "./missing.ts";')).toEqual([]);
});

test("a feature may not import the whole state", async () => {
  const text = 'import type { State } from "../app/state.ts";';
  expect(await complaints("no-restricted-imports", "web/compare/comparing.ts", text)).toHaveLength(1);
});
