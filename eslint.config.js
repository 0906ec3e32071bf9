import js from "@eslint/js";
import svelte from "eslint-plugin-svelte";
import globals from "globals";
import ts from "typescript-eslint";
import { noImportCircle } from "./scripts/lib/no_import_circle.js";

export default ts.config(
  { ignores: ["build", "dist", "test-results"] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } }, rules: { eqeqeq: "error" } },
  { files: ["**/*.svelte", "**/*.svelte.ts"], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ["{bindings,web,examples}/**/*.{ts,svelte}"],
    plugins: { duetime: { rules: { "no-import-circle": noImportCircle } } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "duetime/no-import-circle": "error",
    },
  },
  {
    files: ["web/*/**/*.ts"],
    ignores: ["web/app/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "/app/(state|workbench)[.]ts$", message: "A feature names only the parts that it needs." },
          ],
        },
      ],
    },
  },
  { files: ["tests/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
);
