import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { type Edit, applyEdits } from "../../../engine/fix/fix.js";
import {
  type Node,
  type Range,
  type Ranged,
  type Reference,
  type Variable,
  contains,
  rangeOf,
} from "../../../engine/source/ast.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import type { Header } from "../generate/header.js";
import { RESOLUTION_PATCH, resolveFrom } from "../legacy/resolver.js";
import { commentsBetween, keyOf } from "./syntax-tree.js";

const CONSTANT_GLOBALS = new Set(["Array", "Boolean", "JSON", "Map", "Object", "Set", "String", "undefined"]);

function requestOf(node: Node | null | undefined): string | undefined {
  const isRequire =
    node?.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require";
  return isRequire && node.arguments[0]?.type === "Literal" ? String(node.arguments[0].value) : undefined;
}

/** The code of a CommonJS config, edited to live in the new ES module beside the code of other configs. */
export class ScriptCode {
  private edits: Edit[] = [];
  private readonly dropped = new Set<Node>();
  private readonly references: Reference[];
  readonly variables: Variable[];

  constructor(
    readonly source: SourceCode,
    private readonly file: string,
    private readonly header: Header,
  ) {
    const { scopes } = source.scopeManager;
    this.references = scopes.flatMap(scope => scope.references);
    this.variables = scopes
      .filter(scope => scope.block === source.ast)
      .flatMap(scope => scope.variables)
      .filter(({ defs }) => defs.length > 0);
    for (const statement of source.ast.body) {
      const isObsolete =
        statement.type === "ExpressionStatement"
        && (statement.directive || RESOLUTION_PATCH.test(requestOf(statement.expression) ?? ""));
      if (isObsolete) this.dropped.add(statement);
    }
    header.avoid(scopes.flatMap(scope => (scope.block === source.ast ? [] : scope.variables.map(({ name }) => name))));
    for (const variable of this.variables) {
      this.rename(variable, this.importOf(variable) ?? header.claim(variable.name));
    }
    for (const call of source.nodesOfType("CallExpression")) {
      header.requiredFiles.add(resolveFrom(file, requestOf(call) ?? "") ?? "");
    }
    this.supply("require", () => header.requireIn(path.dirname(file)));
    this.supply("__dirname", () => header.pathTo(path.dirname(file)));
    this.supply("__filename", () => header.pathTo(file));
  }

  /** The uses of a name that the file does not declare. */
  freeUses(name: string): Node[] {
    return this.references
      .filter(({ identifier, resolved }) => identifier.name === name && !resolved?.defs.length)
      .map(({ identifier }) => identifier);
  }

  /** Puts `text()` in the place of each use of such a name. */
  supply(name: string, text: () => string): void {
    for (const use of this.freeUses(name)) this.replaceName(use, name, text());
  }

  replace(place: Ranged | Range, text: string): void {
    const range = rangeOf(place);
    this.edits = [...this.edits.filter(edit => !contains({ range }, edit)), { range, text }].sort(
      (a, b) => a.range[0] - b.range[0],
    );
  }

  textOf(place: Ranged | Range): string {
    const range = rangeOf(place);
    return applyEdits(
      this.source.text,
      this.edits.filter(edit => contains({ range }, edit)),
      ...range,
    );
  }

  /** Whether a node has the same value on every machine: it reads nothing but constants that no statement changes. */
  isConstant(node: Node, exported: Node, seen = new Set<Variable>()): boolean {
    return this.references
      .filter(({ identifier }) => contains(node, identifier))
      .every(({ identifier, resolved }) => {
        if (!resolved?.defs.length) return CONSTANT_GLOBALS.has(identifier.name);
        if (!this.variables.includes(resolved) || seen.has(resolved)) return true;
        seen.add(resolved);
        const statements = resolved.references.map(use =>
          this.source.ast.body.find(statement => contains(statement, use.identifier))!,
        );
        return (
          statements.every(statement => statement === exported || statement.type.endsWith("Declaration"))
          && resolved.defs.every(definition => this.isConstant(definition.node, exported, seen))
        );
      });
  }

  /** The comments between a statement and the one before it. */
  commentsAbove(statement: Node): ReturnType<typeof commentsBetween> {
    const { body } = this.source.ast;
    const previous = body[body.indexOf(statement as never) - 1];
    return commentsBetween(this.source, previous ? this.endOf(previous) : 0, statement.range[0]);
  }

  /** Adds every statement to the header, each with its comments. Those in `instead` give way to other text, or to none. */
  declare(instead: Map<Node, string>): void {
    for (const statement of this.source.ast.body) {
      const start = this.commentsAbove(statement)[0]?.range[0] ?? statement.range[0];
      const comments = this.source.text.slice(start, statement.range[0]);
      const trailing = this.source.text.slice(statement.range[1], this.endOf(statement));
      if (instead.has(statement)) this.header.add(instead.get(statement)! + trailing);
      else if (this.dropped.has(statement)) this.header.add(comments + trailing);
      else this.header.add(comments + this.textOf(statement) + trailing);
    }
    const last = this.source.ast.body.at(-1);
    this.header.add(this.source.text.slice(last ? this.endOf(last) : 0));
  }

  /** After any comments on its last line. */
  private endOf(statement: Node): number {
    const { body } = this.source.ast;
    const limit = body[body.indexOf(statement as never) + 1]?.range[0] ?? this.source.text.length;
    const trailing = commentsBetween(this.source, statement.range[1], limit).findLast(comment =>
      this.source.onSameLine(statement, comment),
    );
    return (trailing ?? statement).range[1];
  }

  /** `const path = require("path")` and `const { join } = require("path")` become imports, shared by all configs. */
  private importOf({ defs: [{ node }], name, identifiers: [identifier] }: Variable): string | undefined {
    if (node.type !== "VariableDeclarator" || node.parent.declarations.length > 1) return undefined;
    const request = requestOf(node.init) ?? "";
    const isReassigned = this.source
      .getDeclaredVariables(node)
      .flatMap(each => each.references)
      .some(use => use.isWrite() && !use.init);
    if (!isBuiltin(request) || isReassigned || node.parent.parent !== this.source.ast) return undefined;
    const isExport = (part: Node): boolean =>
      part.type === "Property"
      && part.value.type === "Identifier"
      && Object.hasOwn(createRequire(this.file)(request), keyOf(part) ?? "");
    const isPlain = node.id.type === "ObjectPattern" ? node.id.properties.every(isExport) : node.id === identifier;
    if (!isPlain) return undefined;
    this.dropped.add(node.parent);
    return this.header.importNamed(
      request.replace(/^(?:node:)?/u, "node:"),
      keyOf(identifier.parent!) ?? "default",
      name,
    );
  }

  private rename(variable: Variable, name: string): void {
    for (const use of new Set([...variable.identifiers, ...variable.references.map(({ identifier }) => identifier)])) {
      this.replaceName(use, variable.name, name);
    }
  }

  private replaceName(use: Node, old: string, text: string): void {
    const holder = use.parent?.type === "AssignmentPattern" && use.parent.left === use ? use.parent.parent : use.parent;
    if (text !== old) this.replace(use, holder?.type === "Property" && holder.shorthand ? `${old}: ${text}` : text);
  }
}
