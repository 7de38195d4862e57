import path from "node:path";
import { type Edit, applyEdits } from "../../../engine/fix/fix.js";
import type { NodeOf } from "../../../engine/source/ast.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import { ignoreGlob } from "../model/globs.js";
import { parseJson, propertyOf } from "../read/syntax-tree.js";
import { FLAT_CONFIG_SWITCH, type Flag, eslintCallsIn, extensionsIn } from "./lint-scripts.js";
import { quoteWord } from "./shell-words.js";

const REMOVED_FLAGS = ["--env", "--ignore-path", "--no-eslintrc", "--resolve-plugins-relative-to", "--rulesdir"];

/** Whether the new config does what the flag did. */
function isAbsorbed({ name, value }: Flag, folder: string, { root, flags, configs }: LegacyProject): boolean {
  const file = path.resolve(folder, value);
  switch (name) {
    case FLAT_CONFIG_SWITCH:
    case "--resolve-plugins-relative-to":
      return true;
    case "--no-eslintrc":
      return !flags.useEslintrc;
    case "--ext":
      return extensionsIn(value).every(extension => flags.extensions.includes(extension));
    case "--env":
      return value.split(",").every(env => flags.envs.includes(env));
    case "--config":
      return configs.some(config => config.file === file);
    case "--ignore-path":
      return file === (flags.ignoreFile ?? path.join(root, ".eslintignore"));
    case "--rulesdir":
      return flags.rulesFolders.includes(file);
    default:
      return false;
  }
}

function rewriteScript(script: string, folder: string, project: LegacyProject): { script: string; stale: string[] } {
  const edits: Edit[] = [];
  const stale: string[] = [];
  for (const flag of eslintCallsIn(script).flatMap(call => call.flags)) {
    const {
      name,
      value,
      range: [start, end],
    } = flag;
    if (isAbsorbed(flag, folder, project)) {
      const range =
        name === FLAT_CONFIG_SWITCH
          ? ([start, script.length - script.slice(end).trimStart().length] as const)
          : ([script.slice(0, start).trimEnd().length, end] as const);
      edits.push({ range, text: "" });
    } else if (name === "--ignore-pattern" && !value.includes("$") && (ignoreGlob(value) ?? value) !== value) {
      edits.push({ range: [start, end], text: `${name} ${quoteWord(ignoreGlob(value)!)}` });
    } else if (
      REMOVED_FLAGS.includes(name)
      || (name === "--config" && !path.basename(value).startsWith("eslint.config."))
    ) {
      stale.push(script.slice(start, end));
    }
  }
  return { script: applyEdits(script, edits), stale };
}

/** A key goes with the comma before it, or else with the one after. */
function withoutKey(text: string, key: string): string {
  const manifest = parseJson(text).value as NodeOf<"ObjectExpression">;
  const property = propertyOf(manifest, key);
  if (!property) return text;
  const index = manifest.properties.findIndex(each => each === property);
  const [previous, next] = [manifest.properties[index - 1], manifest.properties[index + 1]];
  const [start, end] = previous
    ? [previous.range[1], property.range[1]]
    : next
      ? [property.range[0], next.range[0]]
      : [manifest.range[0] + 1, manifest.range[1] - 1];
  return text.slice(0, start - 1) + text.slice(end - 1);
}

/** A package.json with its scripts updated and `keys` taken out, and otherwise byte for byte as it was. */
export function rewriteManifest(
  project: LegacyProject,
  file: string,
  text: string,
  keys: readonly string[],
): { text: string; stale: [script: string, flag: string][] } {
  const scripts = propertyOf(parseJson(text).value, "scripts")?.value;
  const edits: Edit[] = [];
  const stale: [string, string][] = [];
  for (const property of scripts?.type === "ObjectExpression" ? scripts.properties : []) {
    if (property.type !== "Property" || property.value.type !== "Literal" || typeof property.value.value !== "string") {
      continue;
    }
    const {
      value: before,
      range: [start, end],
    } = property.value;
    const after = rewriteScript(before, path.dirname(file), project);
    if (after.script !== before) edits.push({ range: [start - 1, end - 1], text: JSON.stringify(after.script) });
    stale.push(
      ...after.stale.map((flag): [string, string] => [String((property.key as { value?: unknown }).value), flag]),
    );
  }
  return { text: keys.reduce(withoutKey, applyEdits(text, edits)), stale };
}
