import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("logical-assignment-operators", {
  valid: [
    "name = other || name;",
    "if (!name) name = 'you';",
    { code: "if (name === null) name = 'you';", options: ["always", { enforceForIfStatements: true }] },
  ],
  invalid: [
    { code: "name => { name = name || nick || 'you'; }", output: "name => { name ||= nick || 'you'; }" },
    { code: "name => { name = name ?? /* guest */ 'you'; }", output: "name => { name ??= /* guest */ 'you'; }" },
    { code: "user => ok && (user.name || (user.name = 'you'));", output: "user => ok && (user.name ||= 'you');" },
    { code: "done => { done = done || (() => {}); }", unsafeOutput: "done => { done ||= (() => {}); }" },
    { code: "const size = 1; size = size || 2;", unsafeOutput: "const size = 1; size ||= 2;" },
    { code: "location = location || home;", unsafeOutput: "location ||= home;" },
    { code: "user.name = user.name || 'you';", errors: suggesting("user.name ||= 'you';") },
    {
      code: "var name; with (user) name = name || 'you';",
      languageOptions: { sourceType: "script" },
      errors: suggesting("var name; with (user) name ||= 'you';"),
    },
    { code: "name => { name = name || 'you'; }", languageOptions: { ecmaVersion: 2020, sourceType: "script" } },
    {
      code: "if (name == null) { name = 'you' } greet();",
      options: ["always", { enforceForIfStatements: true }],
      output: "name ??= 'you'; greet();",
    },
    {
      code: "start()\nif (name) (name) = trim(name)",
      options: ["always", { enforceForIfStatements: true }],
      output: "start()\n;(name) &&= trim(name)",
    },
    {
      code: "if (!app.user.name) app.user.name = 'you';",
      options: ["always", { enforceForIfStatements: true }],
      errors: suggesting("app.user.name ||= 'you';"),
    },
    {
      code: "name => { name ??= nick || 'you'; }",
      options: ["never"],
      output: "name => { name = name ?? (nick || 'you'); }",
    },
    {
      code: "done => { done ||= () => {}; }",
      options: ["never"],
      unsafeOutput: "done => { done = done || (() => {}); }",
    },
    { code: "next().name ||= 'you';", options: ["never"], errors: suggesting() },
  ],
});
