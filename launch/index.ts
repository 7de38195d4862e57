import { entries } from "./load.js";

export const {
  Fixpoint,
  Linter,
  RuleTester,
  SourceCode,
  builtinRules,
  defineConfig,
  definePlugin,
  defineRule,
  presets,
  rewriteRule,
} = entries.api();
