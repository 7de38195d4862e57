import { testRule } from "../../support/test-rule.js";

testRule("no-extra-semi", {
  valid: [
    "for (;;); if (a); else; b: ;",
    { code: "abstract class A { b(): void; abstract c: 1; [d: string]: any; }", filename: "input.ts" },
  ],
  invalid: [
    { code: "function a() {};;", errors: 2, output: "function a() {}" },
    { code: "class A { ; b() {}; c;; }", errors: 3, output: "class A {  b() {} c; }" },
    { code: "function a() { ;;'use strict'; }", errors: 2, output: "function a() { ;'use strict'; }" },
    { code: "a();;'b';", output: "a();'b';" },
  ],
});
