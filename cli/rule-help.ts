import { didYouMean } from "../engine/nearest-name.js";
import { UserError } from "../engine/user-error.js";
import { builtinRules } from "../rules/builtin-rules.js";
import { presets } from "../rules/presets.js";
import { RULE_SETS, type RuleSet } from "../rules/sets.js";
import { stdout, wrapped } from "./terminal.js";

const HEADINGS: Record<RuleSet, string> = {
  modernize: "Modern syntax",
  code: "Code style",
  suggest: "Likely mistakes, with suggestions",
  layout: "Layout",
};

const presetsWith = (name: string): string[] =>
  Object.entries(presets)
    .filter(([, { rules }]) => rules?.[name])
    .map(([preset]) => preset);

export function listRules(): void {
  const { bold, cyan } = stdout.colors;
  for (const [set, names] of Object.entries(RULE_SETS)) {
    const width = Math.max(...names.map(name => name.length));
    stdout.line(bold(HEADINGS[set as RuleSet]));
    for (const name of names) {
      stdout.line(
        `${presetsWith(name).length > 0 ? "*" : " "} ${cyan(name.padEnd(width))}  ${builtinRules.get(name)!.meta?.docs?.description ?? ""}`,
      );
    }
    stdout.line();
  }
  stdout.line("* is in a preset. Explain a rule with: fixpoint rules NAME");
}

export function explainRule(name: string): void {
  const rule = builtinRules.get(name);
  if (!rule) {
    throw new UserError(
      `There is no built-in rule "${name}".${didYouMean(name, builtinRules.keys())} List them with: fixpoint rules`,
    );
  }
  const { bold, cyan } = stdout.colors;
  const { docs = {}, fixable, hasSuggestions, defaultOptions = [] } = rule.meta ?? {};
  const section = (title: string, body: string): void => void (body && stdout.line(`\n${bold(title)}\n${body}`));
  const offers = [fixable && "fixes", hasSuggestions && "suggestions"].filter(Boolean).join(" and ") || "no fix";
  const settings = presetsWith(name).map(
    preset => `  ${preset}: ${JSON.stringify(presets[preset as keyof typeof presets].rules![name])}`,
  );

  stdout.line(`${bold(name)} (${offers})\n${wrapped(docs.description ?? "", "")}`);
  section("Presets", settings.join("\n"));
  section(
    "Options",
    Object.entries(docs.options ?? {})
      .map(([option, meaning]) => `  ${cyan(option)}\n${wrapped(meaning, "    ")}`)
      .join("\n"),
  );
  section("Defaults", defaultOptions.length > 0 ? `  ${JSON.stringify(defaultOptions)}` : "");
  section("Fix safety", wrapped(docs.safety ?? "", "  "));
  for (const { code, options } of docs.examples ?? []) {
    section(options ? `Reported with ${JSON.stringify(options)}` : "Reported", code.replace(/^/gmu, "  "));
  }
  if (docs.url) stdout.line(`\n${docs.url}`);
}
