import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // The bundler turns load-rule's `require` into lazy modules; Vitest needs its own spelling of that.
  resolve: { alias: { "./load-rule.js": fileURLToPath(new URL("__tests__/support/load-rule.ts", import.meta.url)) } },
  test: {
    include: ["__tests__/**/*.test.ts"],
    globals: true,
    isolate: false,
    // Files share a process, in no fixed order, so even a test that fails must leave nothing behind.
    restoreMocks: true,
    unstubEnvs: true,
    // Only to end a test that hangs. None depends on the machine's speed.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
