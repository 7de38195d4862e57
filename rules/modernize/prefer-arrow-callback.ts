import { fields, flag } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { type RuleContext, defineRule } from "../../engine/lint/rule.js";
import { type Node, type NodeOf, isFunction } from "../../engine/source/ast.js";
import { repeatsParameter, usesArguments, usesNewTarget, usesThis } from "../../engine/source/function-context.js";
import { staticName, variableOf, withoutChain } from "../../engine/source/names.js";
import { isParenthesized, outerRange } from "../../engine/source/parentheses.js";
import { perFile } from "../../engine/source/per-file.js";
import { Precedence, fitsPlaceOf } from "../../engine/source/precedence.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import type { Call } from "../helpers/calls.js";
import { type ArrowBodyOptions, makeConcise, prefersConciseBody, soleReturn } from "../helpers/concise-body.js";
import { candidatesFor } from "../helpers/function-mentions.js";
import { isConstructed, isNameRead, looksLikeConstructor } from "../helpers/function-uses.js";
import { localFunction } from "../helpers/local-functions.js";
import { calleeName, isPlainCaller } from "../helpers/value-flows.js";

type Context = Pick<RuleContext, "sourceCode" | "filename" | "optionsOf">;

interface Callback {
  node: NodeOf<"FunctionExpression">;
  /** The call that is given the function, and the argument that holds it. */
  receiver: Call;
  argument: Node;
  /** The innermost `.bind(...)` on the way. */
  binding?: NodeOf<"CallExpression">;
}

function asCallback(node: NodeOf<"FunctionExpression">): Callback | undefined {
  let binding: Callback["binding"];
  for (let argument: Node = node; ;) {
    const parent: Node = argument.parent!;
    if (parent.type === "CallExpression" || parent.type === "NewExpression") {
      return parent.callee === argument ? undefined : { node, receiver: parent, argument, binding };
    }
    if (
      parent.type === "MemberExpression"
      && parent.object === argument
      && !parent.computed
      && staticName(parent) === "bind"
    ) {
      const callee: Node = parent.parent.type === "ChainExpression" ? parent.parent : parent;
      const call: Node = callee.parent;
      if (call.type !== "CallExpression" || call.callee !== callee) return undefined;
      binding ??= call;
      argument = call;
    } else if (
      parent.type === "LogicalExpression"
      || parent.type === "ConditionalExpression"
      || parent.type === "ChainExpression"
    ) {
      argument = parent;
    } else {
      return undefined;
    }
  }
}

const bindsThis = ({ binding }: Callback): boolean =>
  binding?.arguments.length === 1 && binding.arguments[0].type === "ThisExpression";

/** The `.bind(this)` that an arrow makes needless. */
function needlessBinding(callback: Callback): Node | undefined {
  const member = bindsThis(callback) ? withoutChain(callback.binding!.callee) : undefined;
  return member === callback.node.parent ? callback.binding : undefined;
}

function refusalOf(source: SourceCode, callback: Callback): string | undefined {
  const { node } = callback;
  const [first] = node.params;
  if (first?.type === "Identifier" && first.name === "this") return "an arrow function cannot declare `this`";
  if (usesThis(source, node) && !needlessBinding(callback)) return "an arrow function would see another `this`";
  if (repeatsParameter(node)) return "an arrow function cannot repeat a parameter name";
  if (isConstructed(source, node)) return "this file may construct the function or use its prototype";
  return (node.id ?? callback.binding) && isNameRead(source, node)
    ? "this file may read the function's name"
    : undefined;
}

/** Whether the function goes to a local function that does nothing with it but call it. */
function isOnlyCalled(source: SourceCode, { receiver, argument }: Callback): boolean {
  const target = localFunction(source, receiver.callee);
  const param = target?.params[receiver.arguments.indexOf(argument as Call["arguments"][number])];
  if (!target || param?.type !== "Identifier" || usesArguments(source, target)) return false;
  return Boolean(
    variableOf(source, param)?.references.every(
      ({ identifier }) => identifier.parent.type === "CallExpression" && identifier.parent.callee === identifier,
    ),
  );
}

/** The name that a call's result is stored under. */
function resultName({ parent }: Node): string | undefined {
  const holder =
    parent?.type === "VariableDeclarator"
      ? parent.id
      : parent?.type === "AssignmentExpression"
        ? parent.left
        : undefined;
  if (holder) return holder.type === "Identifier" ? holder.name : staticName(holder);
  return parent?.type === "Property" ? staticName(parent) : undefined;
}

// AngularJS constructs what `service`, `controller` and `provider` are given.
const CONSTRUCTING_CALLEE =
  /^(?:extends?|mixin|subclass|service|controller|provider)$|^[a-z]+(?:Constructor|Ctor)$|^(?:create|define)Class$/u;

function doubtAbout(source: SourceCode, callback: Callback): string | undefined {
  const {
    node: { id },
    receiver,
  } = callback;
  // A function of this file that is called `on` need not be as plain as its namesakes.
  const isOwn = id !== null && candidatesFor(source, receiver.callee).some(isFunction);
  if ((isPlainCaller(receiver) && !isOwn) || isOnlyCalled(source, callback)) return undefined;
  if (id) return `\`${id.name}\` would lose its name, which the callee may read`;
  if (CONSTRUCTING_CALLEE.test(calleeName(receiver))) return `\`${calleeName(receiver)}\` may construct the function`;
  const name = receiver.type === "CallExpression" ? resultName(receiver) : undefined;
  return looksLikeConstructor(name) ? `\`${name}\` may be this function, used as a constructor` : undefined;
}

function rewriteHead({ sourceCode: source, filename }: Context, fixer: Fixer, node: Callback["node"]): FixResult {
  const keyword = source.getFirstToken(node, node.async ? 1 : 0)!;
  const open = source.getTokenAfter(node.id ?? keyword)!;
  const comments = source.commentsIn(keyword.range[1], open.range[0]);
  if (comments.length > 0 && !source.onSameLine(keyword, open)) {
    return fixer.refuse("a comment breaks the line before the parameters");
  }
  const typeParameters = node.typeParameters?.params;
  // In TSX, `<T>(` opens an element.
  const readsAsElement =
    typeParameters?.length === 1
    && filename.endsWith("x")
    && source.getTokenAfter(typeParameters[0].name)!.value === ">";
  return [
    fixer.replaceTextRange(
      [keyword.range[0], open.range[0]],
      comments.map(comment => `${source.getText(comment)} `).join(""),
    ),
    readsAsElement && fixer.insertTextAfter(typeParameters[0], ","),
  ];
}

/** A directive comment may turn that rule off for part of the file. */
const mentionsBodyStyle = perFile(source => source.comments.some(({ value }) => value.includes("arrow-body-style")));

/** Whether arrow-body-style would take the braces off next; doing that now saves a pass. */
function losesBraces(context: Context, { body }: Callback["node"]): boolean {
  const source = context.sourceCode;
  const options = soleReturn(body)?.argument && context.optionsOf("arrow-body-style");
  return (
    Boolean(options)
    && prefersConciseBody(body, options as unknown as ArrowBodyOptions)
    && source.getCommentsInside(body).length === 0
    && !mentionsBodyStyle(source)
  );
}

function toArrow(context: Context, fixer: Fixer, callback: Callback): FixResult {
  const source = context.sourceCode;
  const refusal = refusalOf(source, callback);
  if (refusal) return fixer.refuse(refusal);
  const { node } = callback;
  const binding = needlessBinding(callback);
  const whole = binding?.parent?.type === "ChainExpression" ? binding.parent : (binding ?? node);
  const end = outerRange(source, node)[1];
  if (
    binding
    && (source.commentsIn(end, binding.range[1]).length > 0 || isParenthesized(source, (binding as Call).callee))
  ) {
    return fixer.refuse("`.bind(this)` cannot be removed cleanly");
  }
  const wrap =
    !fitsPlaceOf(Precedence.assignment, whole) && !isParenthesized(source, whole) && !isParenthesized(source, node);
  const beforeBody = source.getTokenBefore(node.body)!;
  const gap = source.text.slice(beforeBody.range[1], node.body.range[0]);
  const space = gap === "" ? " " : "";
  const concise = callback.argument === node && losesBraces(context, node) && gap + space === " ";
  return [
    wrap && fixer.insertTextBefore(node, "("),
    rewriteHead(context, fixer, node),
    fixer.insertTextAfter(beforeBody, concise ? " =>" : ` =>${space}`),
    concise && makeConcise(source, node.body, space),
    wrap && fixer.insertTextAfter(node, ")"),
    binding && fixer.removeRange([end, binding.range[1]]),
    fixer.unsafe(doubtAbout(source, callback)),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    ignoresLayout: true,
    docs: {
      description: "Pass arrow functions as callbacks.",
      options: {
        allowNamedFunctions: "Allow callbacks that have a name.",
        allowUnboundThis: "Allow callbacks that use `this` and are not bound to it. On by default.",
      },
      safety:
        "Unsafe where the function has a name that the callee may read, or where names suggest that it is constructed. "
        + "There is no fix where it has its own `this`, or where the file may construct it, use its prototype or read its name.",
      examples: [{ code: "items.forEach(function (item) {\n  this.add(item);\n}.bind(this));" }],
    },
    schema: [fields({ allowNamedFunctions: flag, allowUnboundThis: flag })],
    defaultOptions: [{ allowNamedFunctions: false, allowUnboundThis: true }],
    messages: { useArrow: "Write this callback as an arrow function." },
  },
  create: context => ({
    FunctionExpression(node) {
      const source = context.sourceCode;
      const [{ allowNamedFunctions, allowUnboundThis }] = context.options;
      const callback = node.generator || (allowNamedFunctions && node.id) ? undefined : asCallback(node);
      if (!callback || (allowUnboundThis && usesThis(source, node) && !bindsThis(callback))) return;
      if (usesNewTarget(source, node) || usesArguments(source, node)) return;
      if (node.id && source.getDeclaredVariables(node)[0].references.length > 0) return;
      context.report({ node, messageId: "useArrow", fix: fixer => toArrow(context, fixer, callback) });
    },
  }),
});
