import type { OptionsOf } from "../config/option-schema.js";
import type { FixResult } from "../fix/fix.js";
import type { Fixer } from "../fix/fixer.js";
import type { Location, NodeOf, NodeType, Position, Range, Ranged } from "../source/ast.js";
import type { LanguageOptions } from "../source/language-options.js";
import type { SourceCode } from "../source/source-code.js";

export interface RuleExample {
  code: string;
  options?: readonly unknown[];
  /** Its extension picks the syntax. */
  filename?: string;
}

export interface RuleDocs {
  description?: string;
  url?: string;
  /** One sentence for each option or value. */
  options?: Record<string, string>;
  /** When the fix is safe, unsafe or not offered. */
  safety?: string;
  /** Code that the rule reports. */
  examples?: readonly RuleExample[];
  [extra: string]: unknown;
}

export interface RuleMeta<MessageId extends string = string, S = object | false, Defaults = readonly unknown[]> {
  type?: "problem" | "suggestion" | "layout";
  docs?: RuleDocs;
  fixable?: "code" | "whitespace" | null;
  hasSuggestions?: boolean;
  /** The rule's fixes reword or restructure comments, so that a changed comment is not a lost one. */
  editsComments?: boolean;
  /**
   * The rule reports the result of its own fix, so each place is fixed once in a run.
   * @internal
   */
  fixesOnce?: boolean;
  /**
   * No layout fix can give the rule something to report, so it need not run again after one.
   * @internal
   */
  ignoresLayout?: boolean;
  schema?: S;
  defaultOptions?: Defaults;
  messages?: Record<MessageId, string>;
  /** `messages` by language tag, as in `{ de: { useOperator: "..." } }`. */
  messageTranslations?: Record<string, Partial<Record<NoInfer<MessageId>, string>>>;
  /** The languages that the rule is for, such as `json/jsonc` or `json/*`. Without it, any. */
  languages?: readonly string[];
  deprecated?: unknown;
}

export type FixFunction = (fixer: Fixer) => FixResult;
export type MessageData = Record<string, unknown>;

export interface SuggestionDescriptor<MessageId extends string = string> {
  messageId?: MessageId;
  desc?: string;
  data?: MessageData;
  fix: FixFunction;
}

export interface ReportDescriptor<MessageId extends string = string> {
  /** A node, a token or a comment. */
  node?: Ranged;
  /** The place as offsets, where it is not that of `node`. ESLint does not have this. */
  range?: Range;
  loc?: Location | Position;
  messageId?: MessageId;
  message?: string;
  data?: MessageData;
  fix?: FixFunction | null | false;
  suggest?: readonly SuggestionDescriptor<MessageId>[] | null | false;
}

export interface RuleContext<MessageId extends string = string, Options = unknown[]> {
  readonly id: string;
  readonly options: Options;
  readonly sourceCode: SourceCode;
  readonly languageOptions: LanguageOptions;
  readonly settings: Record<string, unknown>;
  readonly filename: string;
  readonly physicalFilename: string;
  readonly cwd: string;
  report(descriptor: ReportDescriptor<MessageId>): void;
  /** The options of another rule, if it is on for this file. ESLint does not have this. */
  optionsOf(ruleId: string): readonly unknown[] | undefined;
  /** The absolute paths of all files that this file's config lints, ignores honoured. ESLint does not have this. */
  lintedFiles(): readonly string[];
}

export type RuleListeners = { [Type in NodeType as Type | `${Type}:exit`]?: (node: NodeOf<Type>) => void } & {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only its author knows what a selector matches
  [selector: string]: ((node: any, ...rest: any[]) => void) | undefined;
};

export interface Rule<
  MessageId extends string = string,
  S = object | false,
  Defaults = readonly unknown[],
  Options = never,
> {
  meta?: RuleMeta<MessageId, S, Defaults>;
  create(context: RuleContext<MessageId, Options>): RuleListeners;
  /**
   * Written for this engine: it works on offsets and never reads `loc`, and its edits may interleave with other fixes'.
   * @internal
   */
  native?: boolean;
}

/** Types a rule: message ids come from `meta.messages`, and options from `meta.schema` and `meta.defaultOptions`. */
export function defineRule<
  MessageId extends string,
  const S extends object | false = [],
  const Defaults extends readonly unknown[] = [],
>(rule: Rule<MessageId, S, Defaults, OptionsOf<S, Defaults>>): Rule {
  return rule as unknown as Rule;
}

/** Layout rules run after code rules have settled. */
export function isLayoutRule({ meta }: Rule): boolean {
  return meta?.type === "layout" || meta?.fixable === "whitespace";
}
