import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // The bundler turns load-rule's `require` into lazy modules; Vitest needs its own spelling of that.
  resolve: { alias: { "./load-rule.js": fileURLToPath(new URL("__tests__/support/load-rule.ts", import.meta.url)) } },
  test: {
    include: ["__tests__/**/*.test.ts"],
    globals: true,
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
