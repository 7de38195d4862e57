import { FlatConfig } from "../../engine/config/flat-config.js";
import { UserError } from "../../engine/user-error.js";
import { builtinRules } from "../../rules/builtin-rules.js";
import { randomOptions } from "./random-options.js";

const coreRules = { get: name => builtinRules.get(name), names: () => builtinRules.keys() };

/** A random kind of file with these rules on, at random options. */
export function randomTarget(names, random) {
  const filename = random.pick(["a.js", "a.js", "a.jsx", "a.ts"]);
  const rules = Object.fromEntries(names.map(name => [name, [2, ...randomOptions(builtinRules.get(name), random)]]));
  const block = {
    languageOptions: { sourceType: random.pick(["module", "commonjs", "script"]) },
    linterOptions: { noInlineConfig: true },
    rules,
  };
  try {
    return {
      filename,
      physicalFilename: filename,
      cwd: "/",
      config: new FlatConfig(block, "/", { coreRules }).configFor(`/${filename}`),
    };
  } catch (error) {
    // A schema may rule out a combination, such as a repeated list item.
    if (error instanceof UserError) return randomTarget(names, random);
    throw error;
  }
}
