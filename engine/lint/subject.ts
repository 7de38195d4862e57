import type { TextFixer } from "../fix/text-fixer.js";
import type { Location, Range } from "../source/ast.js";
import type { DisableDirectives, InlineConfigs } from "../source/directives.js";
import type { LineTable } from "../source/line-table.js";
import type { Listener } from "./dispatch.js";
import type { ReportDescriptor } from "./rule.js";

/** The part of ESLint's `SourceCode` that every language has. */
export interface CommonSourceCode {
  readonly ast: unknown;
  getLoc(node: never): Location;
  getRange(node: never): Range;
  getInlineConfigNodes?(): unknown[];
  getDisableDirectives?(): DisableDirectives<unknown>;
  applyInlineConfig?(readsEnvironments?: boolean): InlineConfigs;
}

/** One parsed text, with all that running rules on it needs to know of its language. */
export interface Subject {
  readonly text: string;
  readonly hasBOM: boolean;
  readonly lineTable: LineTable;
  readonly sourceCode: CommonSourceCode;
  readonly fixer: TextFixer;
  /** What rules see as `context.languageOptions`. */
  readonly languageOptions: object;
  /** Every fix of a layout rule counts as layout, even one that rewrites `{ a: 1 }` as a YAML block. */
  readonly trustsLayoutType: boolean;
  /** Turns a location in the language's own counting into lines from 1 and columns from 0. */
  standardLocation(location: Location): Location;
  /** The place of a plugin's report, in that counting. */
  locate(descriptor: ReportDescriptor): ReportDescriptor["loc"];
  /** Called once the comments are read, and before any rule runs. */
  prepare(hasPluginRules: boolean): void;
  traverse(listeners: Listener[]): void;
}
