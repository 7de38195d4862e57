import { either, fields, flag } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { variableOf } from "../../engine/source/names.js";
import type { SourceCode } from "../../engine/source/source-code.js";

type Member = NodeOf<"MemberExpression">;
type Place = "VariableDeclarator" | "AssignmentExpression";
interface Kinds {
  array?: boolean;
  object?: boolean;
}

const kinds = fields({ array: flag, object: flag });

function kindsAt(place: Place, given: (Kinds & Partial<Record<Place, Kinds>>) | undefined): Kinds {
  if (!given) return { array: true, object: true };
  return ("array" in given || "object" in given ? given : given[place]) ?? {};
}

function readsSameName(target: Node, { computed, property }: Member): boolean {
  if (target.type !== "Identifier") return false;
  return property.type === "Literal" ? property.value === target.name : !computed && property.name === target.name;
}

function isConstEnum(source: SourceCode, node: Node): boolean {
  const variable = node.type === "Identifier" ? variableOf(source, node) : undefined;
  return variable?.defs.some(each => each.type === "TSEnumName" && each.node.const) ?? false;
}

function destructure(
  source: SourceCode,
  fixer: Fixer,
  { id, parent }: NodeOf<"VariableDeclarator">,
  member: Member,
): FixResult {
  if (id.typeAnnotation) return fixer.refuse("the type annotation would be lost");
  if (parent.parent.type === "ForInStatement" && parent.parent.left === parent) {
    return fixer.refuse("a pattern there cannot have a value");
  }
  if (source.typeScript && isConstEnum(source, member.object)) {
    return fixer.refuse("a `const enum` cannot be destructured");
  }
  const isReplacedInBuilds = /^(?:process\.env|import\.meta(?:\.env)?)$/u.test(source.getText(member.object));
  return [
    fixer.insertTextBefore(id, "{ "),
    fixer.insertTextAfter(id, " }"),
    fixer.replaceExpression(member, member.object),
    fixer.unsafe(isReplacedInBuilds && "bundlers replace this expression only where it is written in full"),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    schema: [
      either(kinds, fields({ VariableDeclarator: kinds, AssignmentExpression: kinds })),
      fields({ enforceForRenamedProperties: flag }),
    ],
    docs: {
      description: "Take a property or an element with destructuring.",
      options: {
        array: "Report `const first = list[0]`. On if no options are given.",
        object: "Report `const size = box.size`. On if no options are given.",
        VariableDeclarator: "`array` and `object`, for declarations alone.",
        AssignmentExpression: "`array` and `object`, for assignments alone.",
        enforceForRenamedProperties: "In a second object: also report a property that gets another name.",
      },
      safety:
        "Safe for a declaration that keeps the property's name, and unsafe for `process.env` and `import.meta`, which bundlers "
        + "replace by their text. Elements are not fixed, since destructuring needs an iterator, and neither are annotated variables.",
      examples: [{ code: "const port = settings.port;" }],
    },
    messages: { destructure: "Use {{kind}} destructuring." },
  },
  create(context) {
    const source = context.sourceCode;
    const [given, extra] = context.options;
    const wanted = {
      VariableDeclarator: kindsAt("VariableDeclarator", given),
      AssignmentExpression: kindsAt("AssignmentExpression", given),
    };

    function check(node: NodeOf<Place>, target: Node, member: Member): void {
      const { object, property } = member;
      if (object.type === "Super" || property.type === "PrivateIdentifier") return;
      const kind = property.type === "Literal" && Number.isInteger(property.value) ? "array" : "object";
      const keepsName = readsSameName(target, member);
      if (!wanted[node.type][kind] || (kind === "object" && !keepsName && !extra?.enforceForRenamedProperties)) return;
      context.report({
        node,
        messageId: "destructure",
        data: { kind },
        fix: keepsName && node.type === "VariableDeclarator" && (fixer => destructure(source, fixer, node, member)),
      });
    }

    return {
      VariableDeclarator(node) {
        if (node.init?.type === "MemberExpression" && !node.parent.kind.endsWith("using")) {
          check(node, node.id, node.init);
        }
      },
      AssignmentExpression(node) {
        if (node.operator === "=" && node.right.type === "MemberExpression") check(node, node.left, node.right);
      },
    };
  },
});
