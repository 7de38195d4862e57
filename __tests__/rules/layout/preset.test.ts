import { Linter } from "../../../api/linter.js";
import { presets } from "../../../rules/presets.js";

const restyle = (code, filename) =>
  new Linter().verifyAndFix(code, [{ files: [filename] }, presets.layout], { filename });

it.each([
  [
    "input.js",
    "\nvar shop={name:'Corner'\n\t,open:function(){\n\n\t\tif(late)\n\t\t{\n\t\t\treturn door.\n\t\t\t\tlock( 1 )\n\t\t}\n\t}\n}",
    'var shop = { name: "Corner",\n  open: function () {\n    if (late) {\n      return door\n        .lock(1);\n    }\n  },\n};\n',
  ],
  [
    "input.ts",
    "export class Shop<T>{\n    *items ():Iterable<T>{\n        switch(kind){\n        case 1 :yield* list.map(x=>x)\n        }\n    }\n}",
    "export class Shop<T> {\n  *items():Iterable<T> {\n    switch (kind) {\n      case 1: yield* list.map((x) => x);\n    }\n  }\n}\n",
  ],
])("the layout preset settles %s with nothing left", (filename, code, output) => {
  expect(restyle(code, filename)).toMatchObject({ output, messages: [], withheld: [] });
});
