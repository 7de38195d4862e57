import { type Directive, commentParser, findDirectives } from "../../../engine/source/directives.js";
import type { Token } from "../../../engine/source/ast.js";
import { LATEST_ECMA_VERSION } from "../../../engine/source/language-options.js";
import { ParseError } from "../../../engine/source/parse-error.js";
import { parseSource } from "../../../engine/source/parse.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import type { Behaviour } from "../model/behaviour.js";

const COMMENT = /\/\*(\s*(?:eslint|global)[^]*?)\*\/|<!--(\s*(?:eslint|global)[^]*?)-->|\/\/(\s*eslint.*)/gu;
const OF_INTEREST = /(?:\/\*|<!--)\s*(?:eslint(?:-env)?|globals?)\s|(?:valid|require)-jsdoc/u;
const ENV_COMMENT = /(?:\/\*|<!--)\s*eslint-env\s([^]*?)(?:\s-{2,}\s[^]*?)?(?:\*\/|-->)/gu;
/** Such a file may happen to parse as JSX or as tagged templates, which would hide its comments. */
const MARKUP_FILE = /\.(?:astro|html?|markdown|mdx?|svelte|vue)$/u;
const FENCE = /^[ \t>]*(?:```|~~~)/gmu;
const WORD = /(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*/gu;

/** The names in a file that a global can affect. */
interface Names {
  readonly read: Set<string>;
  readonly written: Set<string>;
  readonly topLevel: Set<string>;
  readonly declared: Set<string>;
}

function parseLeniently(text: string, file: string): SourceCode | undefined {
  for (const sourceType of ["module", "commonjs"] as const) {
    try {
      return parseSource(text, file, {
        ecmaVersion: LATEST_ECMA_VERSION,
        sourceType,
        parserOptions: { ecmaFeatures: { jsx: true } },
      });
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
    }
  }
  return undefined;
}

/** For Vue, Markdown and syntax that we cannot parse. */
function guessComments(text: string): Token[] {
  return [...text.matchAll(COMMENT)].map(
    ({ 0: whole, 1: block, 2: html, 3: line, index }) =>
      ({ type: line ? "Line" : "Block", value: block ?? html ?? line, range: [index, index + whole.length] }) as Token,
  );
}

function namesIn({ scopeManager: { scopes } }: SourceCode): Names {
  const names: Names = { read: new Set(), written: new Set(), topLevel: new Set(), declared: new Set() };
  for (const scope of scopes) {
    for (const reference of scope.references) {
      if (!reference.resolved?.defs.length) {
        (reference.isWrite() ? names.written : names.read).add(reference.identifier.name);
      }
    }
    for (const { name } of scope.variables.filter(variable => variable.defs.length > 0)) {
      names.declared.add(name);
      if (scope.block.type === "Program") names.topLevel.add(name);
    }
  }
  return names;
}

/** A linted file, as far as a migration cares: its directive comments and the globals that it names. Parses only when it must. */
export class SourceFile {
  readonly bom: string;
  /** Without the byte-order mark. */
  readonly text: string;
  private facts?: { comments: readonly Token[]; names?: Names };
  private words?: Set<string>;

  /** Comments that name one of `renamedRules` have to be looked at too. */
  constructor(
    readonly path: string,
    content: string,
    private readonly renamedRules: readonly string[],
  ) {
    this.bom = content.startsWith("\uFEFF") ? "\uFEFF" : "";
    this.text = content.slice(this.bom.length);
  }

  withContent(content: string): SourceFile {
    return new SourceFile(this.path, content, this.renamedRules);
  }

  /** Tells apart the code blocks of a Markdown file, which are linted one by one. A comment above a block belongs to it. */
  sectionOf({ comment }: Directive): number {
    return /\.(?:mdx?|markdown)$/u.test(this.path)
      ? (this.text.slice(0, comment.range[0]).match(FENCE)?.length ?? 0) >> 1
      : 0;
  }

  /** Empty for a file with no comment that a migration has to look at. */
  get directives(): Directive[] {
    const matters = OF_INTEREST.test(this.text) || this.renamedRules.some(name => this.text.includes(name));
    return matters ? findDirectives(this.parsed().comments) : [];
  }

  /** The environments of its `eslint-env` comments. ESLint 8 looked for them before it parsed, and so found them in strings too. */
  get envs(): string[] {
    const lists = this.text.includes("eslint-env") ? [...this.text.matchAll(ENV_COMMENT)] : [];
    return [...new Set(lists.flatMap(([, list]) => Object.keys(commentParser().parseListConfig(list))))].map(name =>
      name.split(":")[0].trim(),
    );
  }

  get envDirectives(): Directive[] {
    return this.directives.filter(({ label }) => label === "eslint-env");
  }

  /** What its `global` comments declare. */
  get commentGlobals(): Record<string, string | null> {
    const comments = this.directives.filter(({ label }) => label === "global" || label === "globals");
    return Object.assign({}, ...comments.map(({ value }) => commentParser().parseStringConfig(value)));
  }

  /** Whether findings in this file can depend on `name` being a global. */
  uses(name: string, { rules, sourceType }: Behaviour): boolean {
    if (!(this.words ??= new Set(this.text.match(WORD))).has(name)) return false;
    const { names } = this.parsed();
    if (!names || names.read.has(name) || names.written.has(name) || Object.hasOwn(this.commentGlobals, name)) {
      return true;
    }
    const shadowing = ["no-shadow", "@typescript-eslint/no-shadow"].some(
      id => rules[id]?.[0] && (rules[id][1] as { builtinGlobals?: boolean })?.builtinGlobals,
    );
    const redeclaring = sourceType === "script" || Boolean(rules["@typescript-eslint/no-redeclare"]?.[0]);
    return shadowing ? names.declared.has(name) : redeclaring && names.topLevel.has(name);
  }

  /** Whether a `global` comment for `name` would draw no finding of its own, such as "never used" or "already declared". */
  onlyReads(name: string): boolean {
    const { names } = this.parsed();
    return (
      names !== undefined
      && names.read.has(name)
      && !names.declared.has(name)
      && !Object.hasOwn(this.commentGlobals, name)
    );
  }

  private parsed(): NonNullable<SourceFile["facts"]> {
    if (!this.facts) {
      const source = MARKUP_FILE.test(this.path) ? undefined : parseLeniently(this.text, this.path);
      this.facts = source
        ? { comments: source.ast.comments as Token[], names: namesIn(source) }
        : { comments: guessComments(this.text) };
    }
    return this.facts;
  }
}
