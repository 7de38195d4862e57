import type { ConfigCommentParser } from "@eslint/plugin-kit";
import { bundledPackage } from "../lazy-package.js";
import type { Location, Token } from "./ast.js";
import { type InlineNames, accessOf, environmentGlobals } from "./scopes.js";

const pluginKit = bundledPackage<typeof import("@eslint/plugin-kit")>("@eslint/plugin-kit");
let parser: ConfigCommentParser | undefined;
/** @internal */
export const commentParser = (): ConfigCommentParser => (parser ??= new (pluginKit().ConfigCommentParser)());

/** A comment that configures the linter, such as `eslint-disable-line no-var -- why`. */
export interface Directive {
  readonly label: string;
  readonly value: string;
  readonly justification: string;
  readonly comment: Token;
}

/** What is wrong with such a comment. This and the next two shapes are those of ESLint's language API. */
export interface CommentProblem {
  readonly ruleId: string | null;
  readonly message: string;
  readonly loc: Location;
}

export interface DisableDirectives<Comment = Token> {
  readonly directives: {
    type: "disable" | "enable" | "disable-line" | "disable-next-line";
    node: Comment;
    value: string;
    justification?: string;
  }[];
  readonly problems: CommentProblem[];
}

export interface InlineConfigs {
  readonly configs: { config: { rules: Record<string, unknown> }; loc: Location }[];
  readonly problems: CommentProblem[];
}

type Locate = (comment: Token) => Location;

const LABEL = /^\s*(?:eslint(?:-env|-enable|-disable(?:(?:-next)?-line)?)?|exported|globals?)(?:\s|$)/u;

export function findDirectives(comments: readonly Token[]): Directive[] {
  const directives: Directive[] = [];
  for (const comment of comments) {
    if (comment.type === "Shebang" || !LABEL.test(comment.value)) continue;
    const parsed = commentParser().parseDirective(comment.value);
    if (!parsed || (comment.type === "Line" && !parsed.label.endsWith("-line"))) continue;
    directives.push({ label: parsed.label, value: parsed.value, justification: parsed.justification, comment });
  }
  return directives;
}

export function readDisableDirectives(all: readonly Directive[], locate: Locate): DisableDirectives {
  const found: DisableDirectives = { directives: [], problems: [] };
  for (const { label, value, justification, comment } of all) {
    const type = label.slice("eslint-".length);
    if (type === "disable-line" && locate(comment).start.line !== locate(comment).end.line) {
      found.problems.push({
        ruleId: null,
        message: `An ${label} comment must stay on one line.`,
        loc: locate(comment),
      });
    } else if (type === "disable" || type === "enable" || type === "disable-line" || type === "disable-next-line") {
      found.directives.push({ type, node: comment, value, justification });
    }
  }
  return found;
}

/** The rule settings and the names that comments declare. `eslint-env` counts only where `readsEnvironments` says so. */
export function readInlineConfig(
  all: readonly Directive[],
  locate: Locate,
  readsEnvironments: boolean,
): InlineConfigs & { names: InlineNames } {
  const [configs, problems]: [InlineConfigs["configs"], CommentProblem[]] = [[], []];
  const names: InlineNames = { globals: new Map(), exported: new Set() };
  for (const { label, value, comment } of all) {
    const object = (message: string): number => problems.push({ ruleId: null, message, loc: locate(comment) });
    if (label === "global" || label === "globals") {
      for (const [name, setting] of Object.entries(commentParser().parseStringConfig(value))) {
        const access = accessOf(setting);
        if (access) {
          names.globals.set(name, { access, comments: [...(names.globals.get(name)?.comments ?? []), comment] });
        } else object(`The global "${name}" is set to "${setting}"; use "readonly", "writable" or "off".`);
      }
    } else if (label === "exported") {
      for (const name of Object.keys(commentParser().parseListConfig(value))) names.exported.add(name);
    } else if (label === "eslint") {
      const parsed = commentParser().parseJSONLikeConfig(value);
      if (parsed.ok) configs.push({ config: { rules: parsed.config }, loc: locate(comment) });
      else object(`This comment is not valid rule config: ${parsed.error.message}`);
    } else if (label === "eslint-env" && readsEnvironments) {
      const environments = Object.entries(commentParser().parseStringConfig(value)).filter(
        ([, setting]) => setting !== "false",
      );
      for (const [name, writable] of environments.flatMap(([environment]) =>
        Object.entries(environmentGlobals(environment)),
      )) {
        if (!names.globals.has(name)) names.globals.set(name, { access: writable ? "writable" : "readonly" });
      }
    } else if (label === "eslint-env") {
      object(
        "Flat config does not read eslint-env comments. Set languageOptions.globals for this file, or use a `global` comment.",
      );
    }
  }
  return { configs, problems, names };
}
