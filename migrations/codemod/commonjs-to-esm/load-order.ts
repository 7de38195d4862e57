import { isBuiltin } from "node:module";
import { type Node, closest, isFunction } from "../../../engine/source/ast.js";
import { variableOf } from "../../../engine/source/names.js";
import { hasSideEffects, isAction } from "../../../engine/source/side-effects.js";
import { type Load, isPathSpecifier } from "../project/loads.js";
import { isWritten } from "../project/sloppy.js";
import { bindingOf } from "./bindings.js";
import type { ModuleFile, ParsedFile } from "./module-file.js";

const ALWAYS_EVALUATES = new RegExp(
  `^(?:${[
    "Program|ExpressionStatement|VariableDeclarat(?:ion|or)|ClassDeclaration|Property|SpreadElement|TemplateLiteral",
    "(?:Call|New|Member|Assignment|Object|Array|Binary|Unary|Sequence|Class)Expression",
  ].join("|")})$`,
  "u",
);
const PURE_CALLEE =
  /^(?:Symbol|Map|Set|WeakMap|WeakSet|RegExp|Error|Number|String|Object\.(?:freeze|create|keys)|Math\.\w+)$/u;
const PURE_MODULE = /^(?:node:)?(?:path|url|util|events)$/u;

/** Whether a `require` runs exactly once, as its file loads. */
export function isUnconditional({ node }: Load): boolean {
  return !closest(node.parent, ({ type }) => !ALWAYS_EVALUATES.test(type));
}

function rootOf(node: Node): Node {
  return node.type === "MemberExpression" ? rootOf(node.object) : node;
}

/** Imports run before all of a file's code. This says where that could show. */
export class LoadOrder {
  private readonly events = new Map<ModuleFile, Node[]>();
  private readonly quiet = new Map<ModuleFile, boolean>();
  private readonly mutated: Set<string | undefined>;
  private readonly writesGlobals: boolean;

  constructor(private readonly files: ReadonlyMap<string, ModuleFile>) {
    const parsed = [...files.values()].filter((file): file is ParsedFile => file.source !== undefined);
    const writes = parsed.flatMap(file =>
      file.source
        .nodesOfType("MemberExpression")
        .filter(isWritten)
        .map(node => ({ file, node })),
    );
    const isLateExport = ({ file, node }: { file: ParsedFile; node: Node }): boolean =>
      /^(?:exports|module)$/u.test(file.source.getText(rootOf(node))) && closest(node, isFunction) !== undefined;
    this.mutated = new Set([
      ...parsed.flatMap(file =>
        file.loads.filter(load => bindingOf(file, load).mutates).map(({ target, specifier }) => target ?? specifier),
      ),
      ...writes.filter(isLateExport).map(({ file }) => file.path),
    ]);
    this.writesGlobals =
      writes.some(({ file, node }) => /^(?:process\.env|global|globalThis)\b/u.test(file.source.getText(node)))
      || parsed.some(({ loads }) => loads.some(({ specifier }) => specifier?.includes("dotenv")));
  }

  /** Whether some file assigns to a property of what this load gives. */
  isMutated({ target, specifier }: Load): boolean {
    return this.mutated.has(target ?? specifier);
  }

  /** The first code above a load that could tell if the load came first. `kept` are the loads that stay calls. */
  blockerOf(file: ParsedFile, load: Load, kept: readonly Load[]): Node | undefined {
    const isRepeat = file.loads.some(
      other =>
        other.target === load.target
        && other.specifier === load.specifier
        && other.node.range[0] < load.node.range[0]
        && isUnconditional(other)
        && !kept.includes(other),
    );
    if (isRepeat || this.isQuiet(load)) return undefined;
    const calls = kept
      .filter(other => !closest(other.node, isFunction) && !this.isQuiet(other))
      .map(({ node }) => node);
    return [...this.eventsOf(file), ...calls]
      .filter(({ range }) => range[1] <= load.node.range[0])
      .sort((a, b) => a.range[0] - b.range[0])[0];
  }

  /** Whether loading it neither acts nor reads what others may change. */
  private isQuiet({ specifier = "", target = "" }: Load): boolean {
    if (isBuiltin(specifier) || target.endsWith(".json")) return true;
    const file = this.files.get(target) as ParsedFile | undefined;
    if (!file?.source) return false;
    if (!this.quiet.has(file)) {
      this.quiet.set(file, false);
      this.quiet.set(
        file,
        this.eventsOf(file).length === 0
          && file.loads.every(load => closest(load.node, isFunction) || this.isQuiet(load)),
      );
    }
    return this.quiet.get(file)!;
  }

  private eventsOf(file: ParsedFile): Node[] {
    if (!this.events.has(file)) {
      this.events.set(
        file,
        file.source.tree.nodes.filter(node => this.isEvent(file, node) && !closest(node, isFunction)),
      );
    }
    return this.events.get(file)!;
  }

  /** The load that gave the value at the root of `a.b.c`. */
  private originOf({ source, loads }: ParsedFile, node: Node): Load | undefined {
    const root = rootOf(node);
    const declarator = root.type === "Identifier" ? variableOf(source, root)?.defs[0]?.node : undefined;
    const call = declarator?.type === "VariableDeclarator" && declarator.init ? rootOf(declarator.init) : root;
    return loads.find(load => load.node === call);
  }

  private isEvent(file: ParsedFile, node: Node): boolean {
    const { source } = file;
    const isOuter = (part: Node): boolean =>
      part.type === "Identifier" && !variableOf(source, part)?.defs.length && !/^(?:module|exports)$/u.test(part.name);
    switch (node.type) {
      case "ThrowStatement":
        return true;
      case "AssignmentExpression": {
        const root = rootOf(node.left);
        const value =
          root.type === "Identifier"
            ? (variableOf(source, root)?.defs[0]?.node as { init?: Node } | undefined)?.init
            : undefined;
        const isAlias =
          root !== node.left
          && value
          && (/^(?:Identifier|MemberExpression)$/u.test(value.type) || hasSideEffects(source, value));
        return isOuter(root) || root.type === "CallExpression" || Boolean(isAlias);
      }
      case "MemberExpression": {
        if (isWritten(node)) return false;
        const origin = this.originOf(file, node);
        if (!origin) return this.writesGlobals && isOuter(node.object);
        return this.isMutated(origin) || (rootOf(node) !== origin.node && this.files.has(origin.target ?? ""));
      }
      case "CallExpression":
      case "NewExpression": {
        const load = file.loads.find(each => each.node === node);
        if (load) {
          return (
            this.isMutated(load) && node.parent.type === "VariableDeclarator" && node.parent.id.type !== "Identifier"
          );
        }
        const { specifier = "." } = this.originOf(file, node.callee) ?? {};
        // `express()` and `require("debug")("app")` only make something.
        const isFactory =
          !isPathSpecifier(specifier)
          && !isBuiltin(specifier)
          && node.callee.type !== "MemberExpression"
          && node.parent.type === "VariableDeclarator";
        return !isFactory && !PURE_MODULE.test(specifier) && !PURE_CALLEE.test(source.getText(node.callee));
      }
      default:
        return isAction(node);
    }
  }
}
