import { testRule } from "../../support/test-rule.js";

testRule("sort-imports", {
  valid: [
    "import 'setup'; import * as fs from 'fs'; import { B, a } from 'x'; import c from 'y';",
    {
      code: "import { b, C } from 'x';\n\nimport { a, d } from 'y';",
      options: [{ ignoreCase: true, allowSeparatedGroups: true }],
    },
  ],
  invalid: [
    {
      code: "import main, { stop, go as run, end } from 'x';",
      output: "import main, { end, go as run, stop } from 'x';",
    },
    { code: "import { stop, /* first */ end } from 'x';" },
    { code: "import zip from 'zip'; import tar from 'tar';" },
    { code: "import zip from 'zip'; import 'setup';" },
  ],
});
