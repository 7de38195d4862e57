/* eslint-disable @typescript-eslint/no-require-imports -- the bundler evaluates a required module on first use, and synchronously */
export const cli = (): typeof import("../cli/main.js") => require("../cli/main.ts");
export const api = (): typeof import("../api/index.js") => require("../api/index.ts");
export const worker = (): typeof import("../api/worker.js") => require("../api/worker.ts");
