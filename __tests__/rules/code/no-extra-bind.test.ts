import { testRule } from "../../support/test-rule.js";

testRule("no-extra-bind", {
  valid: ["run(function () { return () => this.id; }.bind(job));", "run(function (id) {}.bind(null, 1));"],
  invalid: [
    {
      code: "run(function () { return function () { return this; }; }.bind(job));",
      output: "run(function () { return function () { return this; }; });",
    },
    { code: "run((() => this.id).bind(/* own */ job));", output: "run((() => this.id) /* own */);" },
    { code: "run(function () {}.bind(next()));" },
    ...[
      "const label = task => task.name; label((function () {}).bind(job));",
      "const label = task => task.name; label((() => {}).bind(job));",
      "const make = kind => new kind().constructor === kind; make((function () {}).bind(job));",
      "on((function () { off(arguments.callee); }).bind(job));",
    ].map(code => ({ code, unsafeOutput: code.replace(".bind(job)", "") })),
    { code: "use((function (a) {}).bind(job).length);", output: "use((function (a) {}).length);" },
    { code: "run(function () { eval(code); }.bind(job));", unsafeOutput: "run(function () { eval(code); });" },
    { code: "on(function once() { off(once); }.bind(job));", unsafeOutput: "on(function once() { off(once); });" },
    {
      code: "const go = function () {}.bind(job); show(go.name);",
      unsafeOutput: "const go = function () {}; show(go.name);",
    },
  ],
});
