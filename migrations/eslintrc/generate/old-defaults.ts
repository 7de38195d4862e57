import type { LegacyProject } from "../legacy/legacy-project.js";
import { CHANGED_DEFAULTS, withDefaultsOf } from "../model/rule-changes.js";
import { fromData, object, setAt } from "../read/tree.js";
import { type Block, EVERYWHERE } from "./block.js";
import type { Region } from "./regions.js";

/** The rules with a changed default that get a bare severity somewhere, or that code may give one. */
function rulesOnDefaults(project: LegacyProject, regions: readonly Region[]): string[] {
  const conditional = project.ownScripts().filter(text => /\bprocess\b/u.test(text));
  return [...CHANGED_DEFAULTS.keys()].filter(id =>
    regions.some(({ wanted: { rules } }) => rules[id]?.[0] && rules[id].length === 1) || conditional.some(text => text.includes(id)));
}

/** The first block: those defaults of ESLint 8 that some file relies on. */
export function oldDefaults(project: LegacyProject, regions: readonly Region[]): Block {
  const body = object();
  const someFile = (test: (wanted: Region["wanted"]) => boolean): boolean => regions.some(({ wanted }) => test(wanted));
  if (someFile(({ ecmaVersion }) => ecmaVersion === 5)) setAt(body, ["languageOptions", "ecmaVersion"], fromData(5));
  if (someFile(({ sourceType }) => sourceType === "script")) setAt(body, ["languageOptions", "sourceType"], fromData("script"));
  if (someFile(({ linterOptions }) => linterOptions.reportUnusedDisableDirectives === "off")) {
    setAt(body, ["linterOptions", "reportUnusedDisableDirectives"], fromData("off"));
  }
  for (const id of rulesOnDefaults(project, regions)) {
    setAt(body, ["rules", id], fromData(["off", ...withDefaultsOf(8, id, [])]), "Options only: a later block that gives a bare severity inherits them.");
  }
  return { name: "ESLint 8 defaults", comments: [], selector: EVERYWHERE, body };
}
