import path from "node:path";
import { type Node, type NodeOf, closest, isFunction } from "../../../engine/source/ast.js";
import { staticName } from "../../../engine/source/names.js";
import { ParseError } from "../../../engine/source/parse-error.js";
import { COMMONJS_WRAPPER_NAMES } from "../../../engine/verify/declarations.js";
import { lineOfError, parseScript } from "../project/script.js";
import { isWritten, sloppyUseIn } from "../project/sloppy.js";
import { type ModuleFile, type ParsedFile, mainTestAround, memberOn, wrapperUses } from "./module-file.js";

/** Why a file stays CommonJS. */
export interface Obstacle {
  readonly reason: string;
  readonly line?: number;
}

const TOOL_CONFIG = /^\..*rc\.js$|\.conf(?:ig)?\.js$|^gruntfile\.js$/iu;

function wrapperObstacle(file: ParsedFile): [Node, string] | undefined {
  const { source } = file;
  const top = source.scopeManager.scopes[1];
  for (const name of COMMONJS_WRAPPER_NAMES) {
    const [declared] = top.set.get(name)?.identifiers ?? [];
    if (declared) return [declared, `it declares its own \`${name}\``];
    for (const use of wrapperUses(file, name)) {
      if (use.parent.type === "UnaryExpression" && use.parent.operator === "typeof") {
        return [use, `it tests \`typeof ${name}\`, so it may also run elsewhere`];
      }
      if (name !== "exports" && isWritten(use)) return [use, `it assigns to \`${name}\``];
      const isKnown =
        name === "module" ? memberOn(use, "exports") : name !== "require" || memberOn(use, "resolve") || isCalled(use);
      if (!isKnown && !mainTestAround(use)) {
        return [use, `it uses \`${source.getText(memberOn(use) ?? use)}\` in a way that an ES module cannot`];
      }
    }
  }
  const ownsThis = (node: Node): boolean =>
    (isFunction(node) && node.type !== "ArrowFunctionExpression") || node.type === "ClassBody";
  const outer =
    source.nodesOfType("ThisExpression").find(node => !closest(node, ownsThis))
    ?? top.set.get("arguments")?.references[0]?.identifier;
  return outer && [outer, `it uses \`${source.getText(outer)}\` at its top level`];
}

function isCalled(node: Node): boolean {
  return node.parent?.type === "CallExpression" && node.parent.callee === node && node.parent.arguments.length === 1;
}

/** What keeps a CommonJS file from becoming an ES module, as far as the file itself shows. */
export function ownObstacle(file: ModuleFile): Obstacle | undefined {
  const { source, text } = file;
  if (!source) return { reason: "it does not parse" };
  if (!file.isChosen) return { reason: "it is not among the files given" };
  if (source.typeScript) return { reason: "its compiler decides what kind of module it is" };
  if (!/\.jsx?$/u.test(file.path)) return { reason: "its extension says so" };
  if (TOOL_CONFIG.test(path.basename(file.path))) {
    return { reason: "it is a tool's config, which the tool may load with `require`" };
  }
  const strict = parseScript(file.path, text, "module");
  if (strict instanceof ParseError) {
    return { reason: `it is not valid as an ES module: ${strict.message}`, line: lineOfError(strict, text) };
  }
  const sloppy = sloppyUseIn(source, source.ast);
  const [node, reason] =
    wrapperObstacle(file as ParsedFile)
    ?? (sloppy ? [sloppy.node, `an ES module is strict code, and ${sloppy.reason}`] : []);
  return node && { reason: reason!, line: source.lineOf(node.range[0]) };
}

/** What a file does that also depends on how the files above it are loaded. */
export function relianceOnLoader(file: ParsedFile): string | undefined {
  const members = [
    ...wrapperUses(file, "module").map(use => memberOn(use, "parent")),
    ...wrapperUses(file, "require").map(use => memberOn(use, "main")),
  ];
  const member = members.find(node => node && !mainTestAround(node.object));
  if (member) return `reads \`${file.source.getText(member)}\``;
  const isTick = (call: NodeOf<"CallExpression">): boolean =>
    staticName(call.callee) === "nextTick" && !closest(call, isFunction);
  return file.source.nodesOfType("CallExpression").some(isTick)
    ? "calls `process.nextTick` as it loads, which promises would overtake"
    : undefined;
}
