import { choice, fields, flag, pattern } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type FunctionNode, type NodeOf, type Range, contains, isFunction } from "../../engine/source/ast.js";
import {
  repeatsParameter,
  usesArguments,
  usesNewTarget,
  usesSuper,
  usesThis,
} from "../../engine/source/function-context.js";
import { staticName } from "../../engine/source/names.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { isConstructed, looksLikeConstructor } from "../helpers/function-uses.js";
import { punctuatorAfter, punctuatorBefore } from "../helpers/tokens.js";

type Property = NodeOf<"Property">;

const COMMENT = "a comment is in the way";

const isShort = ({ method, shorthand }: Property): boolean => method || shorthand;
const isQuoted = ({ key }: Property): boolean => key.type === "Literal" && typeof key.value === "string";
/** `__proto__: value` sets the prototype, and its short forms do not. */
const isProto = (property: Property): boolean => !property.computed && staticName(property) === "__proto__";

function keyRange(source: SourceCode, { key, computed }: Property): Range {
  return computed
    ? [punctuatorBefore(source, key, "[").range[0], punctuatorAfter(source, key, "]").range[1]]
    : key.range;
}

function setsOwnFields(source: SourceCode, value: FunctionNode): boolean {
  return (
    usesThis(source, value)
    && source
      .nodesOfType("AssignmentExpression")
      .some(
        ({ left }) =>
          left.type === "MemberExpression" && left.object.type === "ThisExpression" && contains(value, left),
      )
  );
}

function methodRefusal(source: SourceCode, property: Property, value: FunctionNode): string | undefined {
  if (value.type === "ArrowFunctionExpression" || value.async || value.generator) return undefined;
  if (repeatsParameter(value)) return "a method cannot repeat a parameter name";
  const name = staticName(property);
  const isConstructor =
    name === "constructor"
    || source.getText(property.key) === "Symbol.species"
    || usesNewTarget(source, value)
    || isConstructed(source, value)
    || (looksLikeConstructor(name) && setsOwnFields(source, value));
  return isConstructor ? "the function is used as a constructor, which a method cannot be" : undefined;
}

function toMethod(source: SourceCode, fixer: Fixer, property: Property, value: FunctionNode): FixResult {
  const refusal = methodRefusal(source, property, value);
  if (refusal) return fixer.refuse(refusal);
  const isArrow = value.type === "ArrowFunctionExpression";
  const head = source.getFirstToken(value, Number(value.async) + Number(!isArrow) + Number(value.generator))!;
  const arrow = isArrow ? punctuatorBefore(source, value.body, "=>") : undefined;
  const lead = source.getTokenBefore(head)!;
  // The comment in `a: function /* why */ () {}` stays before the parameters.
  const headStart = !isArrow && source.commentsExistBetween(lead, head) ? lead.range[1] : head.range[0];
  const dropped: Range[] = [
    [keyRange(source, property)[1], headStart],
    [value.range[1], property.range[1]],
  ];
  if (arrow) dropped.push([source.getTokenBefore(arrow)!.range[1], arrow.range[1]]);
  if (dropped.some(range => source.commentsIn(...range).length > 0)) return fixer.refuse(COMMENT);
  const prefix = (value.async ? "async " : "") + (value.generator ? "*" : "");
  const name = staticName(property);
  const mayBeConstructor = !isArrow && !prefix && looksLikeConstructor(name);
  return [
    prefix && fixer.insertTextBefore(property, prefix),
    dropped.filter(([start, end]) => start < end).map(range => fixer.removeRange(range)),
    head.type !== "Punctuator" && fixer.replaceText(head, `(${source.getText(head)})`),
    fixer.unsafe(mayBeConstructor && `the name \`${name}\` suggests a constructor, which a method cannot be`),
  ];
}

function fromMethod(source: SourceCode, fixer: Fixer, property: Property, value: FunctionNode): FixResult {
  if (usesSuper(source, value)) return fixer.refuse("only a method can use `super`");
  const [start, end] = keyRange(source, property);
  if (source.commentsIn(property.range[0], start).length > 0) return fixer.refuse(COMMENT);
  return [
    start > property.range[0] && fixer.removeRange([property.range[0], start]),
    fixer.insertTextAfterRange([start, end], `: ${value.async ? "async " : ""}function${value.generator ? "*" : ""}`),
  ];
}

function toShortProperty(source: SourceCode, fixer: Fixer, property: Property): FixResult {
  if (source.getCommentsInside(property).length > 0) return fixer.refuse(COMMENT);
  return fixer.replaceText(property, source.getText(property.value));
}

function couldBeShort(property: Property): boolean {
  const { value } = property;
  if (isProto(property)) return false;
  return value.type === "FunctionExpression"
    ? !value.id
    : value.type === "Identifier" && value.name === staticName(property);
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Use the short forms of properties and methods in object literals, or avoid them.",
      options: {
        always: "Use both short forms.",
        methods: "Use the short form for methods.",
        properties: "Use the short form for properties.",
        never: "Use neither.",
        consistent: "An object uses short forms for all its entries or for none.",
        "consistent-as-needed": "As `consistent`, and for all wherever that is possible.",
        avoidQuotes: "Use the long form where the key is quoted.",
        ignoreConstructors: "Allow the long form for a function whose key starts with a capital.",
        methodsIgnorePattern: "Allow the long form for a function whose key matches this regular expression.",
        avoidExplicitReturnArrows: "Write an arrow function that has a block body as a method too.",
      },
      safety:
        "A method cannot be constructed, so the fix is unsafe where the key starts with a capital. "
        + "There is no fix for `constructor`, or a function that the file may construct. `__proto__` is left alone.",
      examples: [
        {
          code: "const shape = {\n  radius: radius,\n  area: function () {\n    return 3 * this.radius ** 2;\n  },\n};",
        },
      ],
    },
    schema: [
      choice("always", "methods", "properties", "never", "consistent", "consistent-as-needed"),
      fields({
        avoidQuotes: flag,
        ignoreConstructors: flag,
        methodsIgnorePattern: pattern,
        avoidExplicitReturnArrows: flag,
      }),
    ],
    defaultOptions: ["always"],
    messages: {
      shortProperty: "Write this property in its short form.",
      shortMethod: "Write this function as a method.",
      longProperty: "Write this property as `key: value`.",
      longMethod: "Write this method as `key: function`.",
      mixed: "Use short forms for all entries of this object, or for none.",
      allShort: "Every entry of this object has a short form; use it.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const [style, { avoidQuotes, ignoreConstructors, methodsIgnorePattern, avoidExplicitReturnArrows } = {}] =
      context.options;
    const ignored = methodsIgnorePattern ? new RegExp(methodsIgnorePattern, "u") : undefined;

    function wantsMethod(property: Property, value: FunctionNode): boolean {
      if (value.id || (style !== "always" && style !== "methods") || (avoidQuotes && isQuoted(property))) return false;
      if (ignoreConstructors && looksLikeConstructor(staticName(property))) return false;
      if (ignored && staticName(property) !== undefined && ignored.test(staticName(property)!)) return false;
      if (value.type !== "ArrowFunctionExpression") return true;
      return (
        Boolean(avoidExplicitReturnArrows)
        && value.body.type === "BlockStatement"
        && ![usesThis, usesSuper, usesArguments, usesNewTarget].some(uses => uses(source, value))
      );
    }

    function wantsShortProperty(property: Property): boolean {
      if ((style !== "always" && style !== "properties") || property.computed || !couldBeShort(property)) return false;
      // `a: /** @type {T} */ (a)` is a cast.
      return (
        !(avoidQuotes && isQuoted(property))
        && !source.getCommentsInside(property).some(({ value }) => value.startsWith("*") && value.includes("@type"))
      );
    }

    function checkEntry(node: Property): void {
      const { value } = node;
      if (node.kind !== "init" || node.parent.type !== "ObjectExpression" || isProto(node)) return;
      if (!isFunction(value)) {
        if (node.shorthand && style === "never") {
          context.report({
            node,
            messageId: "longProperty",
            fix: fixer => fixer.insertTextAfter(node, `: ${source.getText(value)}`),
          });
        } else if (!node.shorthand && value.type === "Identifier" && wantsShortProperty(node)) {
          context.report({ node, messageId: "shortProperty", fix: fixer => toShortProperty(source, fixer, node) });
        }
      } else if (!node.method) {
        if (wantsMethod(node, value)) {
          context.report({ node, messageId: "shortMethod", fix: fixer => toMethod(source, fixer, node, value) });
        }
      } else if (style === "never" || (avoidQuotes && isQuoted(node))) {
        context.report({ node, messageId: "longMethod", fix: fixer => fromMethod(source, fixer, node, value) });
      }
    }

    function checkConsistency(node: NodeOf<"ObjectExpression">): void {
      const entries = node.properties.filter(entry => entry.type === "Property").filter(({ kind }) => kind === "init");
      if (entries.every(isShort)) return;
      if (entries.some(isShort)) context.report({ node, messageId: "mixed" });
      else if (style === "consistent-as-needed" && entries.every(couldBeShort)) {
        context.report({ node, messageId: "allShort" });
      }
    }

    return style.startsWith("consistent") ? { ObjectExpression: checkConsistency } : { Property: checkEntry };
  },
});
