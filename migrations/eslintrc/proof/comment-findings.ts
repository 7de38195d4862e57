import { isDeepStrictEqual } from "node:util";
import type { LocalRules } from "../legacy/local-rules.js";
import type { Behaviour } from "../model/behaviour.js";
import { declaredDefaults } from "../model/default-options.js";
import { reportingSetting } from "../model/differences.js";
import { REMOVED_RULES } from "../model/rule-changes.js";
import { inlineSettings, switchedRules } from "../project/directive-rules.js";
import type { SourceFile } from "../project/source-file.js";
import { type Finding, shown } from "./findings.js";

type Setting = Behaviour["rules"][string];

interface Inline {
  readonly id: string;
  readonly setting: Setting;
  /** The same for two settings of which only one can apply. */
  readonly key: string;
}

function settingsIn(source: SourceFile, newId = (id: string): string => id): Inline[] {
  return source.directives.flatMap(directive =>
    (inlineSettings(directive) ?? []).map(([id, severity, given]): Inline => ({
      id: newId(id),
      setting: [severity, ...[given].flat().slice(1)],
      key: `${source.sectionOf(directive)} ${newId(id)}`,
    })),
  );
}

/** Options that spell out a rule's defaults mean the same as none. */
function withoutDefaults(id: string, setting: Setting, behaviour: Behaviour): Setting {
  return isDeepStrictEqual(setting.slice(1), declaredDefaults(id, behaviour)) ? [setting[0]] : setting;
}

/** The comments in `after` that ESLint 10 rejects, or reads in another way than ESLint 8 read those in `before`. */
export function* commentFindings(
  before: SourceFile,
  after: SourceFile,
  flat: Behaviour,
  localRules: LocalRules,
): Generator<Finding> {
  if (flat.linterOptions.noInlineConfig) return;
  if (after.envDirectives.length > 0) {
    yield {
      cause: "an eslint-env comment is now an error",
      remedy: "Replace it with a global comment, or with a block for the file.",
    };
  }
  const settings = settingsIn(after);
  for (const id of new Set([...after.directives.flatMap(switchedRules), ...settings.map(each => each.id)])) {
    if (REMOVED_RULES.has(id)) {
      yield {
        cause: `a comment names the removed rule ${id}, which is now an error`,
        remedy: "Take it out of the comment.",
      };
    } else if (localRules.files.has(id)) {
      yield {
        cause: `a comment names ${id}, a rule of --rulesdir, without a prefix`,
        remedy: `Write ${localRules.newId(id)}.`,
      };
    }
  }
  const lastOnes = new Map(settingsIn(before, id => localRules.newId(id)).map(each => [each.key, each]));
  for (const { id, setting, key } of lastOnes.values()) {
    const [own, ...repeats] = settings.filter(each => each.key === key).map(each => each.setting);
    if (repeats.length > 0) {
      yield { cause: `two comments configure ${id}, which is now an error`, remedy: "Keep only the last one." };
    }
    const applied: Setting | undefined =
      own?.length === 1 ? [own[0], ...(flat.rules[id]?.slice(1) ?? [])] : (own ?? flat.rules[id]);
    const was = reportingSetting(8, id, withoutDefaults(id, setting, flat));
    const now = REMOVED_RULES.has(id) ? "off" : reportingSetting(10, id, applied && withoutDefaults(id, applied, flat));
    if (isDeepStrictEqual(was, now)) continue;
    const remedy = "Write the options out in the comment: a bare severity now keeps the config's.";
    yield { cause: `a comment set ${id} to ${shown(was)}, and now sets it to ${shown(now)}`, remedy };
  }
}
