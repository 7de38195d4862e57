import { testRule } from "../../support/test-rule.js";

testRule("no-trailing-spaces", {
  valid: [
    "s = `a  \nb`;",
    { code: "a();\n  \nb();", options: [{ skipBlankLines: true }] },
    { code: "/* a \n */ // b ", options: [{ ignoreComments: true }] },
  ],
  invalid: [
    { code: "#!/bin/node\na(); ", output: "#!/bin/node\na();", languageOptions: { ecmaVersion: 2015 } },
    { code: "a(); \t\n  \nb(); // c ", errors: 3, output: "a();\n\nb(); // c" },
    { code: "s = `${a  \n}`;", output: "s = `${a\n}`;" },
    { code: "/* a */ \nb();", options: [{ ignoreComments: true }], output: "/* a */\nb();" },
    { code: "#!/bin/node ", output: "#!/bin/node" },
    { code: "p = <p>a  \n</p>;", filename: "input.jsx", output: "p = <p>a\n</p>;" },
    { code: "p = <p title='a \n'>b\u00a0\n</p>;", filename: "input.jsx", errors: 2 },
  ],
});
