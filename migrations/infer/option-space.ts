import { deepMerge, isRecord } from "../../engine/config/deep-merge.js";
import type { Schema } from "../../engine/config/option-schema.js";
import type { Rule } from "../../engine/lint/rule.js";
import {
  CUSTOMARY_VALUES,
  INDENT_WIDTHS,
  LEVELS,
  STARTING_OPTIONS,
  isStyle,
  isTriedKey,
  isTwoSided,
} from "./conventions.js";

/** A rule's options as a config holds them, without the severity. */
export type Options = readonly unknown[];

/** One value for one sub-option. */
export interface Refinement {
  readonly key: string;
  applyTo(options: Options): Options;
}

type Shape = Record<string, Schema>;

const branchesOf = (schema: Schema): Schema[] =>
  (schema.anyOf as Schema[] | undefined)?.flatMap(branchesOf) ?? [schema];

const shapesOf = (schema: Schema): Shape[] =>
  branchesOf(schema).flatMap(({ properties }) => (properties ? [properties as Shape] : []));

function merged(options: Options, position: number, value: unknown): Options {
  return Object.assign([...options], { [position]: deepMerge(options[position], value) });
}

/** The settings of one rule that are worth trying, read from its schema. */
export class OptionSpace {
  private readonly schemas: readonly Schema[];
  private readonly usual: unknown;
  /** The keys that the first option may have. */
  private readonly mainShape: Shape;
  /** The values of the first option, with the default first so that it wins a tie. */
  private readonly mainValues: unknown[];

  constructor(
    private readonly ruleId: string,
    { meta }: Rule,
  ) {
    this.schemas = Array.isArray(meta?.schema) ? meta.schema : [];
    this.usual = meta?.defaultOptions?.[0];
    this.mainShape = Object.assign({}, ...shapesOf(this.schemas[0] ?? {}));
    this.mainValues = this.usualFirst(this.valuesOf(this.schemas[0] ?? {}, INDENT_WIDTHS), this.usual);
  }

  get start(): Options {
    return STARTING_OPTIONS[this.ruleId] ?? [];
  }

  /** The independent choices that make the rule's style, each as the settings that differ from `options` in that choice alone. */
  choicesAt(options: Options): Options[][] {
    const [first] = options;
    if (this.mainValues.length > 1 && !isRecord(first)) {
      return [this.mainValues.map(value => merged(options, 0, value))];
    }
    const keys = this.mainValues.length > 1 ? this.kindsOf(options) : Object.keys(this.mainShape).filter(isTwoSided);
    return keys.map(key => this.choiceOf(key, options));
  }

  choiceOf(key: string, options: Options): Options[] {
    const values = this.usualFirst(
      this.valuesOf(this.mainShape[key], LEVELS),
      isRecord(this.usual) ? this.usual[key] : undefined,
    );
    return values.map(value => merged(options, 0, { [key]: value }));
  }

  /** The kinds of node that have a style of their own, as `named` functions do in `{ named: "never" }`. */
  kindsOf([first]: Options): string[] {
    return isRecord(first) ? Object.keys(first).filter(key => this.mainValues.includes(first[key])) : [];
  }

  /** The setting that does not check one kind. */
  withoutKind(kind: string, [first, ...rest]: Options): Options {
    const unchecked = (this.mainShape[kind].enum as unknown[] | undefined)?.find(
      value => value === "ignore" || value === "off",
    );
    const entries = Object.entries(first as object).map(([key, value]) => [key, key === kind ? unchecked : value]);
    return [Object.fromEntries(entries.filter(([, value]) => value !== undefined)), ...rest];
  }

  /** Every single step from a setting to a more detailed one. */
  refinements(): Refinement[] {
    const step = (position: number, key: string, value: unknown): Refinement => ({
      key,
      applyTo: options => merged(options, position, { [key]: value }),
    });
    const listed = this.schemas.flatMap((schema, position) =>
      shapesOf(schema).flatMap(shape =>
        position === 0 && this.mainValues.length > 1
          ? this.stepsByKind(shape)
          : this.leavesOf(shape)
              .filter(([key]) => !isTwoSided(key))
              .map(([key, value]) => step(position, key, value)),
      ),
    );
    return [...listed, ...(CUSTOMARY_VALUES[this.ruleId] ?? []).map(custom => step(...custom))];
  }

  /** From `"never"` to `{ anonymous: "always", named: "never", asyncArrow: "never" }`. A key left out would not mean "never". */
  private stepsByKind(shape: Shape): Refinement[] {
    const leaves = this.leavesOf(shape).filter(([, value]) => this.mainValues.includes(value));
    return leaves.map(([key, value]) => ({
      key,
      applyTo: ([first, ...rest]) => {
        const byKind = isRecord(first) ? first : Object.fromEntries(leaves.filter(leaf => leaf[1] === first));
        return [key in byKind && byKind[key] !== value ? { ...byKind, [key]: value } : first, ...rest];
      },
    }));
  }

  private leavesOf(shape: Shape): [key: string, value: unknown][] {
    return Object.entries(shape)
      .filter(([key]) => isTriedKey(key))
      .flatMap(([key, schema]) => {
        const plain = this.valuesOf(schema, LEVELS);
        const nested = shapesOf(schema).flatMap(inner => this.leavesOf(inner).map(leaf => Object.fromEntries([leaf])));
        const values = plain.length > 0 ? plain : nested;
        return values.map((value): [string, unknown] => [key, value]);
      });
  }

  private valuesOf(schema: Schema, integers: readonly number[]): unknown[] {
    const byType: Record<string, readonly unknown[] | undefined> = { boolean: [true, false], integer: integers };
    return branchesOf(schema)
      .flatMap(branch => (branch.enum as unknown[] | undefined) ?? byType[String(branch.type)] ?? [])
      .filter(value => isStyle(this.ruleId, value));
  }

  private usualFirst(values: unknown[], usual: unknown): unknown[] {
    return [...values.filter(value => value === usual), ...values.filter(value => value !== usual)];
  }
}
