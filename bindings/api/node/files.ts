import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Built files, relative to dist/lib, where this code runs. */
export function builtFile(path: string): string {
  return join(dirname(fileURLToPath(import.meta.url)), path);
}
