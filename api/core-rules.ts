import type { CoreRules } from "../engine/config/config.js";
import { BORROWED_RULES } from "../rules/borrowed-rules.js";
import { builtinRules } from "../rules/builtin-rules.js";

export const coreRules: CoreRules = {
  get: name => builtinRules.get(name) ?? (BORROWED_RULES.includes(name) ? "unavailable" : undefined),
  names: () => [...builtinRules.keys(), ...BORROWED_RULES],
};
