import { testRule } from "../../support/test-rule.js";

testRule("no-useless-rename", {
  valid: [
    "const { port: number, [host]: host2 } = settings;",
    { code: "import { join as join } from 'node:path';", options: [{ ignoreImport: true }] },
  ],
  invalid: [
    { code: "const { 'port': port = 80 } = settings;", output: "const { port = 80 } = settings;" },
    { code: "const { port: /* tcp */ port } = settings;", output: "const { /* tcp */ port } = settings;" },
    { code: "({ port: (port) } = settings);", output: "({ port } = settings);" },
    { code: "({ done: (done) = () => {} } = settings);", unsafeOutput: "({ done = () => {} } = settings);" },
    {
      code: "import { join as join } from 'node:path'; export { join as join };",
      errors: 2,
      output: "import { join } from 'node:path'; export { join };",
    },
    {
      code: "import { type Row as Row } from './row.js';",
      filename: "input.ts",
      output: "import { type Row } from './row.js';",
    },
  ],
});
