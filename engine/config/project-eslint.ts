import { createRequire } from "node:module";
import path from "node:path";
import type { TraversalStep } from "../languages/language.js";
import type { Rule } from "../lint/rule.js";
import type { SourceCode } from "../source/source-code.js";
import { UserError, messageOf } from "../user-error.js";

interface ESLintSourceCode {
  new (init: object): { traverse?(): Iterable<TraversalStep> };
}

/** The ESLint that a project has installed, if any. It lends what is not built in, and loads only when that is asked for. */
export class ProjectESLint {
  private readonly entries = new Map<string, unknown>();

  constructor(private readonly directory: string) {}

  rule(name: string): Rule | undefined {
    return this.load<{ builtinRules: ReadonlyMap<string, Rule> }>("eslint/use-at-your-own-risk")?.builtinRules.get(
      name,
    );
  }

  /** The visits to a tree's nodes, with code-path events between them. */
  stepsThrough({ text, ast, visitorKeys }: SourceCode): Iterable<TraversalStep> | undefined {
    const eslint = this.load<{ SourceCode: ESLintSourceCode }>("eslint");
    return eslint && new eslint.SourceCode({ text, ast, visitorKeys }).traverse?.();
  }

  private load<Exports>(entry: string): Exports | undefined {
    if (!this.entries.has(entry)) this.entries.set(entry, this.requireIfInstalled(entry));
    return this.entries.get(entry) as Exports | undefined;
  }

  private requireIfInstalled(entry: string): unknown {
    const require = createRequire(path.resolve(this.directory, "package.json"));
    let file: string;
    try {
      file = require.resolve(entry);
    } catch {
      return undefined;
    }
    try {
      return require(file);
    } catch (error) {
      throw new UserError(
        `The project's ESLint (${file}) does not load: ${messageOf(error).split("\n")[0]}. Install it again.`,
      );
    }
  }
}
