import { testRule } from "../../support/test-rule.js";

testRule("prefer-destructuring", {
  valid: [
    "const number = settings.port, host = settings?.host;",
    { code: "const port = settings.port;", options: [{ AssignmentExpression: { object: true } }] },
  ],
  invalid: [
    { code: "const port = (given || defaults).port;", output: "const { port } = given || defaults;" },
    { code: "const port = /* tcp */ settings['port'];", output: "const { port } = /* tcp */ settings;" },
    { code: "const HOME = process.env.HOME;", unsafeOutput: "const { HOME } = process.env;" },
    { code: "const first = rows[0];" },
    { code: "port = settings.port;" },
    { code: "const number = settings.port;", options: [{ object: true }, { enforceForRenamedProperties: true }] },
    { code: "const port: number = settings.port;", filename: "input.ts" },
    { code: "const enum Level { low } const low = Level.low;", filename: "input.ts" },
  ],
});
