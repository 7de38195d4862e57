import { testRule } from "../../support/test-rule.js";

testRule("lines-around-comment", {
  valid: [
    "go();\n\n/* then */\nstop();",
    "go(); /* then */\nstop();",
    "go();\n/* istanbul ignore next */\nstop();",
    { code: "if (on) {\n/* first */\ngo();\n}", options: [{ allowBlockStart: true }] },
    {
      code: "interface Shop {\n/** Its name. */\nname: string;\n}",
      options: [{ allowBlockStart: true }],
      filename: "input.ts",
    },
  ],
  invalid: [
    { code: "go();\n  /* then */\nstop();", output: "go();\n\n  /* then */\nstop();" },
    { code: "// first\ngo();", options: [{ afterLineComment: true }], output: "// first\n\ngo();" },
    {
      code: "class Shop {\n/* first */\n}",
      options: [{ allowBlockStart: true, allowClassStart: false }],
      output: "class Shop {\n\n/* first */\n}",
    },
    { code: "// prettier-ignore\n\n// @ts-ignore\ngo();", options: [{ afterLineComment: true }], output: null },
  ],
});
