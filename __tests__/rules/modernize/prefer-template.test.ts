import { testRule } from "../../support/test-rule.js";

const long = "word ".repeat(16);

testRule("prefer-template", {
  valid: ["s = 'a' + 'b';", "s = a + b;", "s = `a` + 'b';"],
  invalid: [
    { code: "s = 'half: ' + n / 2 + '%';", output: "s = `half: ${n / 2}%`;" },
    { code: "const a = 1, b = 2; s = a + b + 'px';", output: "const a = 1, b = 2; s = `${a + b}px`;" },
    { code: "s = 'total: ' + money;", unsafeOutput: "s = `total: ${money}`;" },
    { code: "s = 'it\\'s `${a}` ' + -n;", output: "s = `it's \\`\\${a}\\` ${-n}`;" },
    {
      code: "s = '\\033[' + +n + 'm\\0';",
      languageOptions: { sourceType: "script" },
      output: "s = `\\x1b[${+n}m\\0`;",
    },
    { code: "s = 'a' + (+n + '$') + '{b}';", output: "s = `a${+n}$` + `{b}`;" },
    { code: "s = `a${b}` + +n + /* unit */ 'px';", output: "s = `a${b}${+n /* unit */}px`;" },
    { code: "s = 'a' +\n  +n + 'b';", output: "s = `a${+n}b`;" },
    { code: "s = (+n + '@') + // fixed\n  'host';", output: "s = `${+n}@` + // fixed\n  'host';" },
    {
      code: `s = '${long}' + -n +\n  '${long}' +\n  -m + '.';`,
      output: `s = \`${long}\${-n}\` +\n  '${long}' +\n  \`\${-m}.\`;`,
    },
    { code: "start()\n'a' + -n", output: "start()\n;`a${-n}`" },
    {
      code: "const f = () => 1; f.valueOf = f; s = 'n' + f;",
      unsafeOutput: "const f = () => 1; f.valueOf = f; s = `n${f}`;",
    },
    { code: "class Money { valueOf() {} } s = 'total: ' + new Money();" },
    { code: "const money = { valueOf: () => 1 }; s = 'total: ' + money;" },
  ],
});
