import { bundledPackage } from "../lazy-package.js";
import { timed } from "../timing.js";
import { UserError } from "../user-error.js";
import type {
  Location,
  Node,
  NodeOf,
  NodeType,
  Position,
  Range,
  Ranged,
  Scope,
  ScopeManager,
  Token,
  Variable,
  VisitorKeys,
} from "./ast.js";
import { deriveTokens } from "./derive-tokens.js";
import {
  type Directive,
  type DisableDirectives,
  type InlineConfigs,
  findDirectives,
  readDisableDirectives,
  readInlineConfig,
} from "./directives.js";
import { type FlatTree, childKeysOf, flatten, typeIdOf } from "./flat-tree.js";
import { LATEST_ECMA_VERSION, type LanguageOptions } from "./language-options.js";
import { LINE_BREAK, LineTable, isLineBreak } from "./line-table.js";
import { unlessTooDeep } from "./parse-error.js";
import { type InlineNames, analyzeScopes, declareGlobals, findVariable } from "./scopes.js";
import { collectTokenHints } from "./token-hints.js";
import { TokenStore } from "./token-store.js";

const visitorKeysPackage = bundledPackage<typeof import("eslint-visitor-keys")>("eslint-visitor-keys");
export const javaScriptKeys = (): VisitorKeys => visitorKeysPackage().KEYS;

export interface SourceCodeInit {
  text: string;
  /** An ESTree program whose nodes have `range`, with its `comments`. */
  ast: unknown;
  hasBOM?: boolean;
  parserServices?: unknown;
  scopeManager?: unknown;
  visitorKeys?: VisitorKeys | null;
  languageOptions?: LanguageOptions;
  /** @internal */ typeScript?: boolean;
  /** @internal */ earlyErrors?: readonly Error[];
}

function programOf({ ast }: SourceCodeInit): NodeOf<"Program"> {
  const program = ast as Partial<NodeOf<"Program">> | undefined;
  if (!program?.range || !Array.isArray(program.comments)) {
    throw new UserError(
      "A SourceCode needs a tree with `range` and `comments`. Parse with { range: true, comment: true }.",
    );
  }
  return program as NodeOf<"Program">;
}

/** A parsed file, with ESLint's `SourceCode` API. Tokens, lines, scopes and locations are computed on first use. */
export class SourceCode extends TokenStore {
  readonly ast: NodeOf<"Program">;
  readonly hasBOM: boolean;
  readonly parserServices: unknown;
  readonly visitorKeys: VisitorKeys;
  readonly isESTree = true;
  /** @internal */ readonly tree: FlatTree;
  /** @internal */ readonly typeScript: boolean;
  /** @internal */ readonly earlyErrors: readonly Error[];
  /** @internal */ languageOptions: LanguageOptions;
  /** @internal */ inlineNames?: InlineNames;
  private foundDirectives?: Directive[];
  /** @internal */ readonly facts = new Map<unknown, unknown>();
  private scopes?: ScopeManager;
  private declaredGlobals?: "all" | "named";
  private completed = false;
  private table?: LineTable;
  private lineTexts?: string[];

  constructor(textOrInit: string | SourceCodeInit, ast?: unknown) {
    const init = typeof textOrInit === "string" ? { text: textOrInit, ast } : textOrInit;
    const program = programOf(init);
    const startsWithBOM = !init.hasBOM && init.text.charCodeAt(0) === 0xfeff;
    super(startsWithBOM ? init.text.slice(1) : init.text, program.comments as Token[]);
    this.ast = program;
    this.hasBOM = startsWithBOM || Boolean(init.hasBOM);
    this.parserServices = init.parserServices ?? {};
    this.visitorKeys = init.visitorKeys ?? javaScriptKeys();
    this.scopes = (init.scopeManager ?? undefined) as ScopeManager | undefined;
    this.typeScript = init.typeScript ?? false;
    this.earlyErrors = init.earlyErrors ?? [];
    this.languageOptions = init.languageOptions ?? {
      ecmaVersion: LATEST_ECMA_VERSION,
      sourceType: program.sourceType ?? "module",
      parserOptions: {},
    };
    this.tree = flatten(program, this.visitorKeys);
    if (this.text.startsWith("#!") && this.comments[0]?.range[0] === 0) this.comments[0].type = "Shebang";
  }

  static splitLines(text: string): string[] {
    return text.split(LINE_BREAK);
  }

  protected makeTokens(): Token[] {
    const grammar = this.typeScript ? "typescript" : this.languageOptions.ecmaVersion > 5 ? "es6" : "es5";
    return (
      (this.ast.tokens as Token[] | undefined)
      ?? deriveTokens(this.text, collectTokenHints(this.text.length, this.tree, this.comments), grammar)
    );
  }

  /**
   * Adds what ESLint rules take for granted and built-in rules do without: every `loc`, `ast.tokens`, and unused globals.
   * @internal
   */
  complete(): void {
    if (this.completed) return;
    this.completed = true;
    (this.ast as { tokens?: unknown }).tokens = this.tokens;
    for (const items of [this.tree.nodes, this.tokens, this.comments]) {
      for (const item of items) item.loc ??= this.lineTable.locationOf(item.range);
    }
  }

  get lineTable(): LineTable {
    return (this.table ??= new LineTable(this.text));
  }

  get lines(): string[] {
    return (this.lineTexts ??= SourceCode.splitLines(this.text));
  }

  get lineStartIndices(): number[] {
    return this.lineTable.starts;
  }

  get scopeManager(): ScopeManager {
    const analyze = (): ScopeManager =>
      analyzeScopes(this.tree, this.languageOptions, this.visitorKeys, this.typeScript, this.completed);
    this.scopes ??= timed("scopes", () => unlessTooDeep(analyze));
    const wanted = this.completed ? "all" : "named";
    if (this.declaredGlobals !== wanted) {
      this.declaredGlobals = wanted;
      declareGlobals(this.scopes, this.languageOptions, this.inlineNames, wanted);
    }
    return this.scopes;
  }

  private get directives(): Directive[] {
    return (this.foundDirectives ??= findDirectives(this.comments));
  }

  getInlineConfigNodes(): Token[] {
    return this.directives.map(({ comment }) => comment);
  }

  getDisableDirectives(): DisableDirectives {
    return readDisableDirectives(this.directives, comment => this.getLoc(comment));
  }

  /** Declares the names of `global` and `exported` comments, and returns the rule settings of `eslint` comments. */
  applyInlineConfig(readsEnvironments = false): InlineConfigs {
    const { names, ...inline } = readInlineConfig(this.directives, comment => this.getLoc(comment), readsEnvironments);
    this.inlineNames = names;
    return inline;
  }

  getText(node?: Ranged, before = 0, after = 0): string {
    return node ? this.text.slice(Math.max(node.range[0] - before, 0), node.range[1] + after) : this.text;
  }

  getLines(): string[] {
    return this.lines;
  }

  /** The line of an offset, counted from 1. */
  lineOf(offset: number): number {
    return this.lineTable.lineOf(offset);
  }

  /** Whether no line break lies between two offsets. */
  isOneLine(start: number, end: number): boolean {
    if (end - start > 40) return this.lineOf(start) === this.lineOf(end);
    for (let at = start; at < end; at++) if (isLineBreak(this.text.charCodeAt(at))) return false;
    return true;
  }

  /** Whether `right` starts on the line where `left` ends. */
  onSameLine(left: Ranged, right: Ranged): boolean {
    return this.isOneLine(left.range[1], right.range[0]);
  }

  /** The spaces and tabs that start the line of an offset. */
  indentAt(offset: number): string {
    const start = this.lineTable.startOf(this.lineOf(offset));
    let end = start;
    while (this.text[end] === " " || this.text[end] === "\t") end++;
    return this.text.slice(start, end);
  }

  getLoc(node: Ranged): Location {
    return (node as Token).loc ?? this.lineTable.locationOf(node.range);
  }

  getRange(node: Ranged): Range {
    return node.range;
  }

  getLocFromIndex(index: number): Position {
    if (typeof index !== "number") throw new TypeError(`An index is a number, not ${typeof index}.`);
    if (index < 0 || index > this.text.length) {
      throw new RangeError(`Index ${index} is outside the text, whose length is ${this.text.length}.`);
    }
    return this.lineTable.positionOf(index);
  }

  getIndexFromLoc(position: Position): number {
    if (typeof position?.line !== "number" || typeof position.column !== "number") {
      throw new TypeError("A position is { line, column }, both numbers.");
    }
    const { line, column } = position;
    const index = this.lineTable.startOf(line) + column;
    const limit = line < this.lineTable.count ? this.lineTable.startOf(line + 1) - 1 : this.text.length;
    if (!(column >= 0 && index <= limit)) throw new RangeError(`The text has no line ${line}, column ${column}.`);
    return index;
  }

  /** Every node of one type, in traversal order. */
  nodesOfType<Type extends NodeType>(type: Type): NodeOf<Type>[] {
    const { nodes, typeIds } = this.tree;
    const id = typeIdOf(type);
    const found: Node[] = [];
    for (let i = typeIds.indexOf(id); i >= 0; i = typeIds.indexOf(id, i + 1)) found.push(nodes[i]);
    return found as NodeOf<Type>[];
  }

  childrenOf(node: Node): Node[] {
    const fields = childKeysOf(node, this.visitorKeys).map(
      key => (node as unknown as Record<string, Node | Node[]>)[key],
    );
    return ([] as Node[]).concat(...fields).filter(child => typeof child?.type === "string");
  }

  getNodeByRangeIndex(index: number): Node | null {
    const holdsIndex = ({ range }: Node): boolean => range[0] <= index && index < range[1];
    let found: Node | null = null;
    for (let node = [this.ast as Node].find(holdsIndex); node; node = this.childrenOf(node).findLast(holdsIndex)) {
      found = node;
    }
    return found;
  }

  getParent(node: Node): Node | undefined {
    return node.parent ?? undefined;
  }

  getAncestors(node: Node): Node[] {
    const ancestors: Node[] = [];
    for (let parent = node.parent; parent; parent = parent.parent) ancestors.push(parent);
    return ancestors.reverse();
  }

  getScope(node: Node): Scope {
    const manager = this.scopeManager;
    const inner = node.type !== "Program";
    for (let current: Node | undefined = node; current; current = current.parent) {
      const scope = manager.acquire(current, inner);
      if (scope) return scope.type === "function-expression-name" ? scope.childScopes[0] : scope;
    }
    return manager.scopes[0];
  }

  getDeclaredVariables(node: Node): Variable[] {
    return this.scopeManager.getDeclaredVariables(node);
  }

  /** Whether `node` names a known global that the file does not declare. */
  isGlobalReference(node: Node): boolean {
    if (node.type !== "Identifier") return false;
    const variable = this.scopeManager.scopes[0].set.get(node.name);
    return variable?.defs.length === 0 && variable.references.some(({ identifier }) => identifier === node);
  }

  markVariableAsUsed(name: string, from: Node = this.ast): boolean {
    const scope = this.getScope(from);
    // The top level of a module or of a CommonJS file is one scope below the global one.
    const top = scope.type === "global" && scope.childScopes[0]?.block === this.ast ? scope.childScopes[0] : scope;
    const variable = findVariable(top, name);
    if (variable) variable.eslintUsed = true;
    return variable !== undefined;
  }
}
