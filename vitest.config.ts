import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/browser/**"],
    testTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
    // The built library starts workers by its own path, so it must run as it is.
    server: { deps: { external: [/\/dist\/lib\//] } },
  },
});
