import path from "node:path";
import { groupBy } from "../../../engine/group-by.js";
import type { Node, Variable } from "../../../engine/source/ast.js";
import { staticString } from "../../../engine/source/names.js";
import { entriesNamed, membersNamed } from "../../../engine/source/properties.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import type { FileTree } from "../project/file-tree.js";
import { type Load, loadsOf } from "../project/loads.js";

export interface Script {
  readonly path: string;
  readonly source: SourceCode;
}

/** A node in one of the project's files. */
export interface Place {
  readonly script: Script;
  readonly node: Node;
}

/** The name under which `./lib/shape.js` and `./lib/shape/index.js` are both asked for. */
const stemOf = (file: string): string =>
  path.basename(file.replace(/\.[cm]?[jt]sx?$/u, "").replace(/[\\/]index$/u, ""));

/** For an alias or a computed path, such as `driver + "/connection"`, the last part of the name. */
function unresolvedStem({ argument, target }: Load): string | undefined {
  const last =
    argument.type === "BinaryExpression"
      ? argument.right
      : argument.type === "CallExpression"
        ? argument.arguments.at(-1)
        : argument;
  const tail = last?.type === "TemplateLiteral" ? last.quasis.at(-1)!.value.raw : last && staticString(last);
  return target === undefined && tail && (last !== argument || tail.includes("/")) ? stemOf(tail) : undefined;
}

export function readsOf(script: Script, { references }: Variable): Place[] {
  return references.filter(reference => reference.isRead()).map(({ identifier }) => ({ script, node: identifier }));
}

/** The project's scripts, with the ways in which a value gets from one to another. */
export class Program {
  private readonly loads: Map<string | undefined, (Load & Place)[]>;
  private readonly neighbours = new Map<string, Script[]>();
  private readonly packages: Map<Script, string>;

  constructor(
    readonly scripts: readonly Script[],
    private readonly tree: FileTree,
  ) {
    const loads = scripts.flatMap(script =>
      loadsOf(tree, script.path, script.source).map(load => ({ ...load, script })),
    );
    this.loads = groupBy(loads, load => load.target ?? unresolvedStem(load));
    this.packages = new Map(scripts.map(script => [script, tree.packageOf(script.path)]));
  }

  /** The `require` calls and the default imports that give a script's main export. */
  importsOf({ path: file }: Script): Place[] {
    return [file, stemOf(file)]
      .flatMap(key => this.loads.get(key) ?? [])
      .flatMap(({ script, node, kind }) => {
        if (node.type !== "ImportDeclaration") return kind === "resolve" ? [] : [{ script, node }];
        const defaults = node.specifiers.filter(({ type }) => type === "ImportDefaultSpecifier");
        return defaults.flatMap(specifier => readsOf(script, script.source.getDeclaredVariables(specifier)[0]));
      });
  }

  /** Wherever a property or an export of this name is read, on whatever object. */
  readsOfName(from: Script, name: string): Place[] {
    return this.neighboursOf(from)
      .filter(({ source }) => source.text.includes(name))
      .flatMap(script => {
        const { source } = script;
        const imported = source
          .nodesOfType("ImportSpecifier")
          .filter(({ imported: key }) => (key.type === "Identifier" ? key.name : key.value) === name);
        const unpacked = entriesNamed(source, name).filter(({ parent }) => parent.type === "ObjectPattern");
        return [
          ...[...membersNamed(source, name), ...unpacked].map(node => ({ script, node })),
          ...imported.flatMap(specifier => readsOf(script, source.getDeclaredVariables(specifier)[0])),
        ];
      });
  }

  /** The uses, in other scripts, of a name that a browser script declares at its top. */
  readsOfGlobal(from: Script, name: string): Place[] {
    return this.neighboursOf(from)
      .filter(script => script !== from && script.source.text.includes(name))
      .flatMap(script =>
        script.source.scopeManager.scopes[0].through
          .filter(({ identifier }) => identifier.name === name)
          .map(({ identifier }) => ({ script, node: identifier })),
      );
  }

  /** The scripts of the same package, and those that name it. */
  private neighboursOf(script: Script): Script[] {
    const folder = this.packages.get(script)!;
    if (!this.neighbours.has(folder)) {
      const names = [this.tree.manifestIn(folder).name, `/${path.basename(folder)}`].filter(
        name => typeof name === "string",
      );
      const isNear = (other: Script): boolean =>
        this.packages.get(other) === folder || names.some(name => other.source.text.includes(name));
      this.neighbours.set(folder, this.scripts.filter(isNear));
    }
    return this.neighbours.get(folder)!;
  }
}
