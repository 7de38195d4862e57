import { testRule } from "../../support/test-rule.js";

testRule("object-property-newline", {
  valid: ["use({ x,\ny });", { code: "use({ x, y });", options: [{ allowAllPropertiesOnSameLine: true }] }],
  invalid: [
    { code: "use({ x, ...rest });", output: "use({ x,\n...rest });" },
    { code: "use({ x, y,\nz });", options: [{ allowMultiplePropertiesPerLine: true }], output: "use({ x,\ny,\nz });" },
    { code: "use({ x, /* which? */ y });", output: null },
  ],
});
