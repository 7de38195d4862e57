import type { Node, NodeOf, Variable } from "../../../engine/source/ast.js";
import { staticName } from "../../../engine/source/names.js";
import { ParseError } from "../../../engine/source/parse-error.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { COMMONJS_WRAPPER_NAMES } from "../../../engine/verify/declarations.js";
import type { FileTree } from "../project/file-tree.js";
import { type Load, loadsOf, resolveSpecifier } from "../project/loads.js";
import { parseScript } from "../project/script.js";

export type Identifier = NodeOf<"Identifier">;

/** One script of the project, as it is before the migration. */
export interface ModuleFile {
  readonly path: string;
  readonly text: string;
  /** Absent where it does not parse. */
  readonly source?: SourceCode;
  readonly error?: ParseError;
  readonly isChosen: boolean;
  readonly isEsm: boolean;
  readonly loads: readonly Load[];
  /** The files that it loads in any way. */
  readonly targets: readonly string[];
}

export type ParsedFile = ModuleFile & { readonly source: SourceCode };

export function readModule(tree: FileTree, path: string, isChosen: boolean): ModuleFile {
  const text = tree.read(path) ?? "";
  const first = parseScript(path, text);
  const source =
    first instanceof ParseError || first.languageOptions.sourceType !== "script"
      ? first
      : parseScript(path, text, "commonjs");
  if (source instanceof ParseError) {
    const targets = [...text.matchAll(/["'](\.\.?\/[^"'\n]*)["']/gu)].flatMap(
      ([, specifier]) => resolveSpecifier(tree, path, specifier) ?? [],
    );
    return { path, text, error: source, isChosen, isEsm: false, loads: [], targets };
  }
  const loads = loadsOf(tree, path, source);
  return {
    path,
    text,
    source,
    isChosen,
    isEsm: source.ast.sourceType === "module",
    loads,
    targets: loads.flatMap(({ target }) => target ?? []),
  };
}

/** The uses of one of the names that Node gives a CommonJS file. */
export function wrapperUses({ source }: ParsedFile, name: string): Identifier[] {
  const { set, through } = source.scopeManager.scopes[0];
  return (set.get(name)?.references ?? through.filter(({ identifier }) => identifier.name === name)).map(
    ({ identifier }) => identifier as Identifier,
  );
}

export function usesCommonJs(file: ModuleFile): boolean {
  return (
    !file.isEsm
    && (!file.source || [...COMMONJS_WRAPPER_NAMES].some(name => wrapperUses(file as ParsedFile, name).length > 0))
  );
}

/** `object.name`, where `object` is the given node. */
export function memberOn(object: Node, name?: string): NodeOf<"MemberExpression"> | undefined {
  const { parent } = object;
  return parent?.type === "MemberExpression"
    && parent.object === object
    && (name === undefined || staticName(parent) === name)
    ? parent
    : undefined;
}

export function isConstant({ defs, references }: Variable): boolean {
  return defs.length === 1 && references.every(reference => !reference.isWrite() || reference.init);
}

/** The comparison `require.main === module`, given either of its names. */
export function mainTestAround(use: Node): NodeOf<"BinaryExpression"> | undefined {
  const test = (memberOn(use, "main") ?? use).parent;
  if (test?.type !== "BinaryExpression" || !/^[!=]==?$/u.test(test.operator)) return undefined;
  const nameOf = (side: Node): string | false =>
    side.type === "MemberExpression"
      ? `${nameOf(side.object)}.${staticName(side)}`
      : side.type === "Identifier" && side.name;
  return [nameOf(test.left), nameOf(test.right)].sort().join() === "module,require.main" ? test : undefined;
}
