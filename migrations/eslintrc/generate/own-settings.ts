import { splitRuleId } from "../../../engine/config/rule-lookup.js";
import { type LegacyProject, inheritedElements } from "../legacy/legacy-project.js";
import { type Table, legacy } from "../legacy/library.js";
import { yearOf } from "../model/behaviour.js";
import { REMOVED_RULES } from "../model/rule-changes.js";
import {
  type Collection,
  type Entry,
  type Expr,
  allComments,
  code,
  dataOf,
  entryOf,
  fromData,
  isCollection,
  object,
  ownComments,
  spread,
} from "../read/tree.js";
import type { Header } from "./header.js";
import type { Packages } from "./packages.js";
import { pluginsIn } from "./presets.js";
import type { Scope } from "./selectors.js";

const LIFTED_OPTIONS = ["ecmaVersion", "sourceType"];

/** Flat config takes severities in lower case only. */
function normalizedSetting(setting: Expr): Expr {
  if (setting.kind === "literal" && typeof setting.value === "string") return fromData(setting.value.toLowerCase());
  if (setting.kind !== "array") return setting;
  return {
    ...setting,
    entries: setting.entries.map((entry, i) => (i === 0 ? { ...entry, value: normalizedSetting(entry.value) } : entry)),
  };
}

function rulesOf(rules: Entry | undefined, { localRules }: LegacyProject): Entry[] {
  if (rules?.value.kind !== "object") return rules ? [rules] : [];
  const isRemoved = ({ key }: Entry): boolean => REMOVED_RULES.has(key ?? "");
  const { entries: all, below = [] } = rules.value;
  const entries = all
    .filter(entry => !isRemoved(entry))
    .map(entry => ({ ...entry, key: entry.key && localRules.newId(entry.key), value: normalizedSetting(entry.value) }));
  const notes = all
    .filter(isRemoved)
    .flatMap(entry => [...allComments(entry), `${entry.key} was removed in ESLint 9.`]);
  const value = { ...rules.value, entries, below: [...below, ...notes] };
  return entries.length + allComments({ ...rules, value }).length > 0 ? [{ ...rules, value }] : [];
}

const group = (key: string, entries: Entry[]): Entry[] => (entries.length > 0 ? [{ key, value: object(entries) }] : []);
const entriesOf = (tree: Collection, ...keys: string[]): Entry[] => keys.flatMap(key => entryOf(tree, key) ?? []);

/** Translates the keys of one config body that stand for themselves: all but its patterns, `extends`, `plugins` and `overrides`. */
export class OwnSettings {
  private readonly lowestVersion: number;

  constructor(
    private readonly project: LegacyProject,
    private readonly header: Header,
    private readonly packages: Packages,
  ) {
    const versions = project.elements.flatMap(({ parserOptions }) => parserOptions?.ecmaVersion ?? []);
    this.lowestVersion = Math.min(...versions.map(yearOf));
  }

  translate(tree: Collection, file: string, scope: Scope): Collection {
    const language = [...this.parser(tree, file), ...this.parserOptions(entryOf(tree, "parserOptions"))];
    const envVersion = this.versionFromEnv(tree, scope);
    if (envVersion && !language.some(({ key }) => key === "ecmaVersion")) {
      language.push({ key: "ecmaVersion", value: fromData(envVersion) });
    }
    const entries = [
      ...entriesOf(tree, "processor").map(entry => ({
        ...entry,
        value: this.processor(String(dataOf(tree, "processor")), scope),
      })),
      ...group("languageOptions", [...language, ...this.globals(tree, envVersion !== undefined, scope)]),
      ...group("linterOptions", entriesOf(tree, "noInlineConfig", "reportUnusedDisableDirectives")),
      ...entriesOf(tree, "settings"),
      ...rulesOf(entryOf(tree, "rules"), this.project),
    ];
    return { ...object(entries), below: tree.below };
  }

  /** By its name, unless flat config does not accept that, as with `markdown/.md`. */
  processor(name: string, { config }: Scope): Expr {
    const [id, key] = splitRuleId(name);
    const plugin = pluginsIn(inheritedElements(config)).find(each => each.id === id);
    return /^[\w$-]+$/u.test(key) || !plugin
      ? fromData(name)
      : this.header.member(this.packages.plugin(plugin), "processors", key);
  }

  private parser(tree: Collection, file: string): Entry[] {
    const entry = entryOf(tree, "parser");
    const name = dataOf(tree, "parser");
    if (!entry || !name) return [];
    const { parser } = this.project.factory.create({ parser: name }, { filePath: file })[0];
    if (parser!.error) throw parser!.error;
    const replacesAnother = this.project.elements.some(element => element.parser && element.parser.id !== "espree");
    return name === "espree" && !replacesAnother ? [] : [{ ...entry, value: this.packages.parser(parser!) }];
  }

  private parserOptions(entry: Entry | undefined): Entry[] {
    if (!entry) return [];
    const { value } = entry;
    if (value.kind === "code") {
      const lifted = /^[\w$.]+$/u.test(value.text)
        ? LIFTED_OPTIONS.filter(key => (value.value as Table | undefined)?.[key])
        : [];
      return [...lifted.map(key => ({ key, value: this.header.member(value, key) })), entry];
    }
    if (!isCollection(value)) return [];
    const asYear = (each: Entry): Entry =>
      each.key === "ecmaVersion" && each.value.kind === "literal" && each.value.value !== "latest"
        ? { ...each, value: fromData(yearOf(each.value.value)) }
        : each;
    const lifted = entriesOf(value, ...LIFTED_OPTIONS).map(asYear);
    const rest = { ...value, entries: value.entries.filter(({ key }) => !LIFTED_OPTIONS.includes(key ?? "")) };
    if (rest.entries.length > 0) return [...lifted, { ...entry, value: rest }];
    return lifted.map((each, i) =>
      i === 0 ? { ...each, above: [...allComments({ ...entry, value: rest }), ...(each.above ?? [])] } : each,
    );
  }

  /** An explicit `ecmaVersion` beats any environment's, and so does that of an environment further out. */
  private versionFromEnv(tree: Collection, { config, criteria }: Scope): number | undefined {
    const versionsOf = (env: unknown): number[] =>
      Object.entries(env ?? {})
        .filter(([, on]) => on)
        .flatMap(([name]) => legacy().environments.get(name)?.parserOptions?.ecmaVersion ?? [])
        .map(yearOf);
    const always = inheritedElements(config).filter(element => !element.criteria);
    const outer = criteria ? always : inheritedElements(config.parent).filter(element => !element.criteria);
    const isDecided =
      always.some(({ parserOptions }) => parserOptions?.ecmaVersion)
      || outer.some(({ env }) => versionsOf(env).length > 0);
    return isDecided ? undefined : versionsOf(dataOf(tree, "env")).at(-1);
  }

  private globals(tree: Collection, setsVersion: boolean, { config }: Scope): Entry[] {
    const [env, explicit] = [entryOf(tree, "env"), entryOf(tree, "globals")];
    const hasVersion =
      setsVersion
      || inheritedElements(config).some(({ criteria, parserOptions }) => !criteria && parserOptions?.ecmaVersion);
    const entries: Entry[] = [];
    const above = [...ownComments(env), ...ownComments(explicit)];
    for (const entry of env && isCollection(env.value) ? env.value.entries : []) {
      const version = legacy().environments.get(entry.key!)?.parserOptions?.ecmaVersion;
      // `ecmaVersion` now brings the globals of its edition.
      const isImplied =
        entry.key === "builtin" || (version !== undefined && hasVersion && yearOf(version) <= this.lowestVersion);
      const set =
        (entry.value as { value?: unknown }).value && !isImplied ? this.packages.environment(entry.key!) : undefined;
      if (set) entries.push({ ...spread(set), above: entry.above, beside: entry.beside });
      else above.push(...ownComments(entry));
    }
    if (explicit?.value.kind === "code") entries.push(spread(explicit.value));
    else if (explicit && isCollection(explicit.value)) entries.push(...explicit.value.entries);
    const below = [env, explicit].flatMap(entry =>
      entry && isCollection(entry.value) ? (entry.value.below ?? []) : [],
    );
    const [only] = entries;
    if (
      entries.length === 1
      && only.key === undefined
      && only.value.kind === "code"
      && only.value.text.startsWith("...")
    ) {
      const value = code(only.value.text.slice(3), only.value.value);
      return [{ key: "globals", above: [...above, ...(only.above ?? []), ...below], beside: only.beside, value }];
    }
    return entries.length + above.length + below.length > 0
      ? [{ key: "globals", above, value: { ...object(entries), below } }]
      : [];
  }
}
