import { testRule } from "../../support/test-rule.js";

const inFunction = body => `function f(p) {\n${body.replace(/^(?=.)/gmu, "  ")}\n}`;
const fixes = (code, output, more) => ({ code: inFunction(code), output: inFunction(output), ...more });
const stays = code => ({ code: inFunction(code) });

testRule("no-else-return", {
  valid: [
    "if (a) b(); else return c;",
    "if (a) return b; else if (c) return d;",
    "while (a) if (b) return c; else d();",
  ].map(inFunction),
  invalid: [
    fixes(
      "if (a) {\n  return 1;\n} else {\n  if (b) {\n    c();\n  }\n}",
      "if (a) {\n  return 1;\n}\nif (b) {\n  c();\n}",
    ),
    fixes(
      "if (a) {\n  return 1;\n} else /* odd */ { // rare\n  b(); // last\n}",
      "if (a) {\n  return 1;\n}\n/* odd */\n// rare\nb(); // last",
    ),
    fixes("if (a)\n  return 1;\nelse\n  return 2;", "if (a)\n  return 1;\nreturn 2;"),
    fixes("if (a) return b\nelse { [c].map(d) }\n(e || g)()", "if (a) return b;\n[c].map(d);\n(e || g)()"),
    fixes("if (a) { return 1 } else { b() } c()", "if (a) { return 1 } b(); c()"),
    fixes("if (a) {\n  return 1;\n} else {\n  // nothing\n}", "if (a) {\n  return 1;\n}\n// nothing"),
    fixes("if (a) { return 1; } else { const b = 2; return b; }", "if (a) { return 1; } const b = 2; return b;"),
    fixes(
      "if (a) {\n  return 1;\n} else if (b) {\n  return 2;\n} else {\n  return 3;\n}",
      "if (a) {\n  return 1;\n}\nif (b) {\n  return 2;\n}\nreturn 3;",
      { options: [{ allowElseIf: false }] },
    ),
    stays("if (a) { return unit; } else { const unit = 2; }"),
    stays("if (a) { return 1; } else { let p; }"),
    stays("if (a) { return 1; } else { using file = open(); }\nb();"),
  ],
});
