import type { ConfigCommentParser } from "@eslint/plugin-kit";
import { lazyPackage } from "../lazy-package.js";
import type { Token } from "../source/ast.js";

const pluginKit = lazyPackage<typeof import("@eslint/plugin-kit")>("@eslint/plugin-kit");
let parser: ConfigCommentParser | undefined;
export const commentParser = (): ConfigCommentParser => (parser ??= new (pluginKit().ConfigCommentParser)());

/** A comment that configures the linter, such as `eslint-disable-line no-var -- why`. */
export interface Directive {
  readonly label: string;
  readonly value: string;
  readonly justification: string;
  readonly comment: Token;
}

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
