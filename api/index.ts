export type { Config, Plugin } from "../engine/config/config.js";
export type { WithheldFix } from "../engine/lint-text.js";
export type { LintMessage } from "../engine/lint/lint-message.js";
export { type Rule, type RuleContext, defineRule } from "../engine/lint/rule.js";
export { SourceCode } from "../engine/source/source-code.js";
export { RuleTester } from "../engine/testing/rule-tester.js";
export { builtinRules } from "../rules/builtin-rules.js";
export { type FixReport, Linter } from "./linter.js";
