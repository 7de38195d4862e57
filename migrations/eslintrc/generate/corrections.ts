import { isDeepStrictEqual } from "node:util";
import { severityOf } from "../../../engine/config/config-schema.js";
import { LATEST_ECMA_VERSION } from "../../../engine/source/language-options.js";
import { dependsOnUse } from "../legacy/legacy-behaviour.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import type { Table } from "../legacy/library.js";
import { type Behaviour, yearOf } from "../model/behaviour.js";
import { explicitDefaults } from "../model/default-options.js";
import { type Mismatch, mismatchesOf } from "../model/differences.js";
import { type FlatBehaviour, FlatModel } from "../model/flat-behaviour.js";
import { CHANGED_DEFAULTS, pinnedSetting, withDefaultsOf } from "../model/rule-changes.js";
import {
  type Code,
  type Collection,
  type Expr,
  code,
  entryOf,
  fromData,
  object,
  objectAt,
  setAt,
  spread,
} from "../read/tree.js";
import { type Block, configsOf } from "./block.js";
import type { Header } from "./header.js";
import type { Packages } from "./packages.js";
import type { Region } from "./regions.js";
import { keyOf } from "./selectors.js";

const GLOBALS = ["languageOptions", "globals"];
const PARSER_OPTIONS = ["languageOptions", "parserOptions"];
const WITH_DEFAULTS = `(setting, index, defaults) => (Array.isArray(setting) && setting.length > 1
  ? [...setting.slice(0, index), { ...defaults, ...setting[index] }]
  : setting)`;

function restatedSetting(ruleId: string, effective: unknown, wanted: Behaviour, now: Behaviour): unknown {
  const [severity] = [effective].flat();
  if (severity === "off") return severity;
  const options = withDefaultsOf(8, ruleId, wanted.rules[ruleId].slice(1));
  const inherited = now.rules[ruleId]?.slice(1) ?? [];
  const given = options.length > 0 || inherited.length === 0 ? options : (explicitDefaults(ruleId, inherited) ?? []);
  return given.length > 0 ? [severity, ...given] : severity;
}

/**
 * Makes up for where flat config merges differently: environments that explicit settings beat or that are switched off, arrays in
 * `settings`, defaults. It tries the blocks on each region and adds what is missing, to the region's own block if that comes last.
 */
export class Corrections {
  private readonly configs = new Map<Block, unknown[]>();
  private model?: FlatModel;

  constructor(
    private readonly project: LegacyProject,
    private readonly header: Header,
    private readonly packages: Packages,
    readonly blocks: Block[],
  ) {}

  correct(region: Region): void {
    const steps = [this.correctSettings, this.correctEnvironments, this.correctGlobals];
    let target: Block | undefined;
    let now: FlatBehaviour | undefined;
    let mismatches: Mismatch[] = [];
    const body = (): Collection => {
      target ??= this.targetFor(region);
      this.configs.delete(target);
      this.model = now = undefined;
      return target.body as Collection;
    };
    for (const step of steps) {
      if (!now) {
        now = this.behaviourOf(region.sample);
        if (!now) return;
        mismatches = mismatchesOf(region.wanted, now);
      }
      step.call(this, region, mismatches, now, body);
    }
  }

  flatConfigs(): unknown[] {
    for (const block of this.blocks) if (!this.configs.has(block)) this.configs.set(block, configsOf(block));
    return this.blocks.flatMap(block => this.configs.get(block)!);
  }

  private behaviourOf(file: string): FlatBehaviour | undefined {
    return (this.model ??= new FlatModel(this.flatConfigs(), this.project.root)).behaviourOf(file);
  }

  private targetFor({ name, keys, ownKey, selector, sample, isListed }: Region): Block {
    const index = this.blocks.findLastIndex(({ scope }) => scope && keys.has(keyOf(scope)));
    const later = this.blocks
      .slice(index + 1)
      .filter(({ scope }) => !scope)
      .flatMap(configsOf) as Table[];
    const marked = later.map(({ files, ignores }) => ({
      ...(files ? { files } : {}),
      ...(ignores ? { ignores } : {}),
      settings: { applies: true },
    }));
    const isLast = !new FlatModel([{ files: [() => true] }, marked], this.project.root).behaviourOf(sample)?.settings
      .applies;
    if (index >= 0 && isLast && keyOf(this.blocks[index].scope!) === ownKey) return this.blocks[index];
    const comments = [
      isListed
        ? "What the eslint-env comments in these files did."
        : "What eslintrc's way of merging gave these files.",
    ];
    this.blocks.push({ name, comments, selector, body: object() });
    return this.blocks.at(-1)!;
  }

  private correctSettings(
    { wanted }: Region,
    mismatches: Mismatch[],
    now: FlatBehaviour,
    body: () => Collection,
  ): void {
    const set = (path: string[], value: unknown, note?: string): void => setAt(body(), path, fromData(value), note);
    for (const { aspect, path, was } of mismatches) {
      if (aspect === "rules") this.correctRule(path[0], restatedSetting(path[0], was, wanted, now), body());
      else if (aspect === "settings") {
        set(["settings", ...path], was, Array.isArray(was) ? "eslintrc merged arrays by index." : undefined);
      } else if (aspect === "linterOptions") set(["linterOptions", ...path], was);
      else if (aspect === "parserOptions") set([...PARSER_OPTIONS, ...path], was);
      else if (aspect === "ecmaVersion") this.correctVersion(wanted.ecmaVersion, now, set);
      else if (aspect === "sourceType") this.correctSourceType(wanted, now, set);
    }
  }

  /** A setting that code computes stays code where only an old default is missing, so that its conditions are not frozen. */
  private correctRule(id: string, setting: unknown, body: Collection): void {
    const written = entryOf(entryOf(body, "rules")?.value, id)?.value;
    const change = CHANGED_DEFAULTS.get(id);
    let value: Expr = fromData(setting);
    if (change && written?.kind === "code" && Array.isArray(written.value) && Array.isArray(setting)) {
      const normalized = ([severity, ...options]: unknown[]): unknown[] => [severityOf(severity, id), ...options];
      const [index, pinned] = [change.leading.length + 1, pinnedSetting(id, written.value) as unknown[]];
      if (typeof written.value[index] !== "string" && isDeepStrictEqual(normalized(pinned), normalized(setting))) {
        const helper = this.header.constant("with defaults", code(WITH_DEFAULTS), [
          "Adds a default of ESLint 8 to a rule's options.",
        ]);
        const defaults = this.header.printer.print(fromData({ [change.option]: change[8] }));
        value = code(`${helper.text}(${written.text}, ${index}, ${defaults})`, pinned);
      }
    }
    setAt(body, ["rules", id], value);
  }

  private correctVersion(
    year: number,
    { writtenParserOptions: written }: FlatBehaviour,
    set: (path: string[], value: unknown) => void,
  ): void {
    const version = year === LATEST_ECMA_VERSION ? "latest" : year;
    set(["languageOptions", "ecmaVersion"], version);
    if (written.ecmaVersion !== undefined && yearOf(written.ecmaVersion) !== year) {
      set([...PARSER_OPTIONS, "ecmaVersion"], version);
    }
  }

  private correctSourceType(
    wanted: Behaviour,
    { writtenParserOptions: written }: FlatBehaviour,
    set: (path: string[], value: unknown) => void,
  ): void {
    // "commonjs" also declares `require`, and not every parser knows it.
    const sourceType =
      wanted.sourceType === "commonjs" && (wanted.parser || !wanted.globals.has("require"))
        ? "script"
        : wanted.sourceType;
    const globalReturn = wanted.sourceType === "commonjs";
    set(["languageOptions", "sourceType"], sourceType);
    if (written.sourceType !== undefined && written.sourceType !== sourceType) {
      set([...PARSER_OPTIONS, "sourceType"], sourceType);
    }
    if (
      sourceType === "script"
      && Boolean((written.ecmaFeatures as Table | undefined)?.globalReturn) !== globalReturn
    ) {
      set([...PARSER_OPTIONS, "ecmaFeatures", "globalReturn"], globalReturn);
    }
  }

  /** Whole environments, so that the config does not list their names one by one. */
  private correctEnvironments(
    { wanted }: Region,
    mismatches: Mismatch[],
    _: FlatBehaviour,
    body: () => Collection,
  ): void {
    const certain = mismatches.filter(
      mismatch =>
        mismatch.aspect === "globals"
        && !dependsOnUse(wanted, mismatch)
        && !wanted.explicitGlobals.has(mismatch.path[0]),
    );
    if (certain.length === 0) return;
    const missing = new Set(certain.filter(({ now }) => now === "off").map(({ path }) => path[0]));
    const surplus = certain.filter(({ was }) => was === "off").map(({ path }) => path[0]);
    const sets = Object.entries(wanted.env)
      .map(([name, on]) => ({ on, set: this.packages.environment(name) }))
      .filter(({ set }) => set);
    const namesOf = (set?: Code): string[] => Object.keys(set!.value as Table);
    for (const { set } of sets.filter(
      ({ on, set: each }) => !on && surplus.some(name => namesOf(each).includes(name)),
    )) {
      const helper = this.header.constant(
        "without",
        code(`names => Object.fromEntries(Object.keys(names).map(name => [name, ${this.header.literal("off")}]))`),
        ["Flat config cannot switch an environment off, only its globals."],
      );
      GLOBALS.reduce(objectAt, body()).entries.push(
        spread(code(`${helper.text}(${set!.text})`, Object.fromEntries(namesOf(set).map(name => [name, "off"])))),
      );
      for (const name of namesOf(set)) if (wanted.globals.has(name)) missing.add(name);
    }
    for (const { set } of sets.filter(({ on }) => on).reverse()) {
      if (!namesOf(set).some(name => missing.has(name))) continue;
      const globals = GLOBALS.reduce(objectAt, body());
      const entry = spread(set!);
      const same = globals.entries.find(
        ({ value }) => value.kind === "code" && value.text === (entry.value as Code).text,
      );
      globals.entries = [...globals.entries.filter(each => each !== same), same ?? entry];
      for (const name of namesOf(set)) missing.delete(name);
    }
  }

  private correctGlobals(
    { wanted, uses }: Region,
    mismatches: Mismatch[],
    _: FlatBehaviour,
    body: () => Collection,
  ): void {
    for (const mismatch of mismatches.filter(({ aspect }) => aspect === "globals")) {
      const [name] = mismatch.path;
      const drifted = dependsOnUse(wanted, mismatch);
      if (drifted && !uses(name)) continue;
      setAt(
        body(),
        [...GLOBALS, name],
        fromData(mismatch.was),
        drifted ? "As in ESLint 8, whose lists of globals differed on these." : undefined,
      );
    }
  }
}
