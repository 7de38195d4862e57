import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("no-implicit-coercion", {
  valid: [
    "+Number(text) + size * 1 / 3;",
    "`${size}`;",
    { code: "!!size + +text;", options: [{ allow: ["!!", "+"] }] },
  ],
  invalid: [
    { code: "open = !!(socket && ready);", output: "open = Boolean(socket && ready);" },
    { code: "Boolean => !!socket;" },
    { code: "kind = typeof+text;", errors: suggesting("kind = typeof Number(text);") },
    { code: "label = size + '';", errors: suggesting("label = String(size);") },
    { code: "row.size += '';", errors: suggesting("row.size = String(row.size);") },
    { code: "rows[at++] += '';", errors: suggesting() },
    { code: "~rows.indexOf(row);", errors: suggesting() },
    {
      code: "label = `${size}`;",
      options: [{ disallowTemplateShorthand: true }],
      errors: suggesting("label = String(size);"),
    },
    { code: "open = !!socket;", filename: "input.ts", unsafeOutput: "open = Boolean(socket);" },
  ],
});
