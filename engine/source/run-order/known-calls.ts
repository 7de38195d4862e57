import { findVariable } from "../scopes.js";
import type { SourceCode } from "../source-code.js";
import { type Invocation, argumentsOf, calleeOf, keyOf } from "./events.js";

/**
 * What a call does with the functions among its arguments.
 * - `defers`: runs them once the current code has ended or paused.
 * - `keeps`: runs none, though its result may hold them.
 * - `merges`: the same, and stores them in its first argument.
 * - `loads`: runs another file of the project, which may require this one back.
 */
export type CallKind = "defers" | "keeps" | "merges" | "loads";

const KINDS = new Map<string, CallKind>(
  (
    [
      [
        "defers",
        "setTimeout setInterval setImmediate queueMicrotask requestAnimationFrame requestIdleCallback process.nextTick",
      ],
      ["defers", "window.setTimeout window.setInterval window.requestAnimationFrame"],
      [
        "keeps",
        "Array Boolean Date Error Map RangeError RegExp Set Symbol TypeError WeakMap WeakSet clearInterval clearTimeout",
      ],
      [
        "keeps",
        "Array.isArray Date.now Symbol.for Object.create Object.freeze Object.getOwnPropertyNames Object.getPrototypeOf Object.keys Object.seal",
      ],
      ["merges", "Object.assign Object.defineProperties Object.defineProperty Object.setPrototypeOf"],
    ] as const
  ).flatMap(([kind, paths]) => paths.split(" ").map(path => [path, kind] as const)),
);

/** Undefined for a call that may run anything it is given. */
export function kindOfCall(source: SourceCode, call: Invocation): CallKind | undefined {
  const callee = calleeOf(call);
  const method = callee.type === "MemberExpression" ? keyOf(callee) : undefined;
  const root = callee.type === "MemberExpression" ? callee.object : callee;
  if (
    method === "bind"
    && call.type === "CallExpression"
    && !argumentsOf(call).some(({ type }) => type.endsWith("FunctionExpression"))
  ) {
    return "keeps";
  }
  if (root.type !== "Identifier") return undefined;
  const path = callee === root ? root.name : `${root.name}.${method}`;
  if (path === "util.inherits") return "merges";
  const kind = path === "require" ? kindOfRequire(call) : root.name === "Math" ? "keeps" : KINDS.get(path);
  if (!kind) return undefined;
  // AMD and bundles pass `require` as a parameter.
  const definitions = findVariable(source.getScope(root), root.name)?.defs ?? [];
  return definitions.every(({ type }) => path === "require" && type === "Parameter") ? kind : undefined;
}

function kindOfRequire(call: Invocation): CallKind | undefined {
  const [path, callback] = argumentsOf(call);
  if (callback) return undefined;
  return path?.type === "Literal" && /^[^./]|\.json$/u.test(String(path.value)) ? "keeps" : "loads";
}
