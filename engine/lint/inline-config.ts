import { mergeRuleSetting } from "../config/config-schema.js";
import type { EnabledRule, ResolvedConfig } from "../config/config.js";
import { findRule, unknownRule } from "../config/rule-lookup.js";
import { resolveOptions } from "../config/rule-options.js";
import type { Token } from "../source/ast.js";
import { type InlineNames, accessOf } from "../source/scopes.js";
import { UserError } from "../user-error.js";
import { type Directive, commentParser } from "./directives.js";

export interface InlineFault {
  readonly comment: Token;
  readonly ruleId: string | null;
  readonly message: string;
}

/** A file's config after its own comments have had their say. */
export interface InlineConfig {
  readonly enabledRules: readonly EnabledRule[];
  readonly names: InlineNames;
  readonly faults: InlineFault[];
}

function readGlobals({ value, comment }: Directive, names: InlineNames, faults: InlineFault[]): void {
  for (const [name, setting] of Object.entries(commentParser().parseStringConfig(value))) {
    const access = accessOf(setting);
    if (access) names.globals.set(name, { access, comments: [...(names.globals.get(name)?.comments ?? []), comment] });
    else faults.push({ comment, ruleId: null, message: `The global "${name}" is set to "${setting}"; use "readonly", "writable" or "off".` });
  }
}

function applySetting(id: string, setting: unknown, config: ResolvedConfig, rules: Map<string, EnabledRule>): void {
  if (config.ruleFilter?.(id) === false) return;
  const rule = findRule(id, config);
  if (!rule) throw unknownRule(id, config);
  const [severity, ...given] = mergeRuleSetting(id, config.rules[id], setting);
  if (severity === 0 || rule === "unavailable") rules.delete(id);
  else rules.set(id, { id, rule, severity, options: resolveOptions(id, rule, given) });
}

export function applyInlineConfig(directives: readonly Directive[], config: ResolvedConfig): InlineConfig {
  const names: InlineNames = { globals: new Map(), exported: new Set() };
  const faults: InlineFault[] = [];
  const configured = new Set<string>();
  let rules: Map<string, EnabledRule> | undefined;

  for (const directive of directives) {
    const { label, value, comment } = directive;
    if (label === "global" || label === "globals") {
      readGlobals(directive, names, faults);
    } else if (label === "exported") {
      for (const name of Object.keys(commentParser().parseListConfig(value))) names.exported.add(name);
    } else if (label === "eslint") {
      const parsed = commentParser().parseJSONLikeConfig(value);
      if (!parsed.ok) faults.push({ comment, ruleId: null, message: `This comment is not valid rule config: ${parsed.error.message}` });
      rules ??= new Map(config.enabledRules.map(enabled => [enabled.id, enabled]));
      for (const [ruleId, setting] of Object.entries(parsed.ok ? parsed.config : {})) {
        try {
          if (configured.has(ruleId)) throw new UserError(`An earlier comment already configures "${ruleId}", so this one is ignored.`);
          applySetting(ruleId, setting, config, rules);
          configured.add(ruleId);
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          faults.push({ comment, ruleId, message: error.message });
        }
      }
    }
  }
  return { enabledRules: rules ? [...rules.values()] : config.enabledRules, names, faults };
}
