import type { CoreRules } from "../engine/config/config.js";
import { builtinRules } from "../rules/builtin-rules.js";

export const coreRules: CoreRules = {
  get: name => builtinRules.get(name),
  names: () => builtinRules.keys(),
};
