import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("no-useless-escape", {
  valid: [
    "text = 'it\\'s\\n' + `\\${a} $\\{b}` + tag`\\d`;",
    "found = /[\\^a\\-z]\\.\\//.test(text) || /[a\\&&b]/v.test(text);",
    { code: "range = /1\\-9/;", options: [{ allowRegexCharacters: ["-"] }] },
    { code: "<input pattern='\\d' />;", filename: "input.jsx" },
  ],
  invalid: [
    { code: "mark = /[\\-!]/;", errors: suggesting("mark = /[-!]/;") },
    { code: "version = '1\\.2';", errors: suggesting("version = '1.2';", "version = '1\\\\.2';") },
    { code: "line = `${a}\n\\q`;", errors: suggesting("line = `${a}\nq`;", "line = `${a}\n\\\\q`;") },
    { code: "dot = /[\\.]/;", errors: suggesting("dot = /[.]/;", "dot = /[\\\\.]/;") },
    { code: "rest = /[\\w--\\.]/v;", errors: suggesting("rest = /[\\w--.]/v;") },
  ],
});
