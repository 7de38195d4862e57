import fs from "node:fs";
import type { Rule } from "../../../engine/lint/rule.js";
import type { LegacyPlugin } from "../legacy/library.js";
import { moduleCache } from "../legacy/resolver.js";
import { eslintRangeOf, manifestAbove, semver } from "../project/manifest.js";

const REMOVED_API = [
  /\b(?:context|ctx|ruleContext)\.get(?:Source|Filename|PhysicalFilename|Cwd|Scope|Ancestors|Declared|\w*Token|\w*Comment)/u,
  /\b(?:context|ctx|ruleContext)\.(?:markVariableAsUsed|parser(?:Options|Path|Services))/u,
  /\.(?:getSourceCode|getJSDocComment|isSpaceBetweenTokens|getTokenOrComment(?:Before|After))\(/u,
  /\.get(?:Filename|Scope|Ancestors|Cwd)\(\)/u,
];
const NO_PLUGIN_CODE =
  /[\\/]node_modules[\\/](?:eslint|typescript|@babel|@eslint(?:-community)?|@typescript-eslint)[\\/]/u;

function usesRemovedApi(file: string, seen: Set<string>): boolean {
  if (seen.has(file) || (seen.size > 0 && NO_PLUGIN_CODE.test(file))) return false;
  seen.add(file);
  const text = fs.readFileSync(file, "utf8");
  return (
    REMOVED_API.some(call => call.test(text))
    || (moduleCache[file]?.children ?? []).some(
      child => fs.existsSync(child.filename) && usesRemovedApi(child.filename, seen),
    )
  );
}

const verdicts = new WeakMap<LegacyPlugin, boolean>();

/** Whether a plugin's rules call what ESLint 9 and 10 removed. Such a plugin loads, and then crashes on some file. */
export function needsFixup(plugin: LegacyPlugin, file: string): boolean {
  if (!verdicts.has(plugin)) {
    const range = eslintRangeOf(manifestAbove(file));
    // An open range such as ">=7" was written before ESLint 10 and promises nothing.
    const supportsTen = range !== undefined && semver().intersects(range, "10.x") && /(?<![\d.])10(?!\d)/u.test(range);
    const rules = supportsTen ? [] : Object.values(plugin.rules ?? {});
    verdicts.set(
      plugin,
      rules.length > 0 && (rules.some(rule => typeof rule === "function") || usesRemovedApi(file, new Set())),
    );
  }
  return verdicts.get(plugin)!;
}

/** A rule without a schema used to take any options, and now takes none. */
export function lacksSchema(rule: unknown): boolean {
  return (
    rule !== undefined
    && (rule as Rule).meta?.schema === undefined
    && (rule as { schema?: unknown }).schema === undefined
  );
}
