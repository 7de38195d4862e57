import { choice, fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf } from "../../engine/source/ast.js";
import { replaceWithWord } from "../helpers/gaps.js";
import { ES3_RESERVED_WORDS } from "../helpers/reserved-words.js";

type Key = NodeOf<"Identifier" | "Literal">;

const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u;

const isQuoted = (key: Key): key is Key & { value: string } => key.type === "Literal" && typeof key.value === "string";
const nameOf = (key: Key): string => (key.type === "Identifier" ? key.name : String(key.value));

/** Whether the bare number would name the same property: `1.5` does, and `1.50` does not. */
const isPlainNumber = (name: string): boolean => /^\d/u.test(name) && String(Number(name)) === name;

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    docs: {
      description: "Keep the quotes around property names consistent.",
      options: {
        always: "Every name is quoted.",
        "as-needed": "Only names that need quotes have them.",
        consistent: "In one object, all names are quoted or none is.",
        "consistent-as-needed": "In one object, all names are quoted if one needs it, and otherwise none is.",
        keywords: "Counts the reserved words of ES3 as needing quotes.",
        unnecessary: "With `as-needed`, false allows quotes that are not needed.",
        numbers: "With `as-needed`, counts numbers as needing quotes.",
      },
      examples: [{ code: "const point = { x: 1 };" }, { code: 'const point = { "x": 1 };', options: ["as-needed"] }],
    },
    schema: [
      choice("always", "as-needed", "consistent", "consistent-as-needed"),
      fields({ keywords: flag, unnecessary: flag, numbers: flag }),
    ],
    defaultOptions: ["always", { keywords: false, unnecessary: true, numbers: false }],
    messages: { quote: "Put quotes around `{{name}}`.", unquote: "Remove the quotes around `{{name}}`." },
  },
  create(context) {
    const [style, { keywords, unnecessary, numbers }] = context.options;
    const isReserved = (name: string): boolean => keywords && ES3_RESERVED_WORDS.has(name);
    const quotesNumbers = numbers && style === "as-needed";

    function needsQuotes(key: Key): boolean {
      const name = nameOf(key);
      if (!isQuoted(key)) return key.type === "Identifier" ? isReserved(name) : quotesNumbers;
      return NAME.test(name) ? isReserved(name) : quotesNumbers || !isPlainNumber(name);
    }

    function expectQuotes(key: Key, wanted: boolean): void {
      if (isQuoted(key) === wanted) return;
      const name = nameOf(key);
      const mark = context.optionsOf("quotes")?.[0] === "single" ? "'" : '"';
      context.report({
        node: key.parent,
        messageId: wanted ? "quote" : "unquote",
        data: { name },
        fix: fixer =>
          wanted ? fixer.replaceText(key, mark + name + mark) : replaceWithWord(context.sourceCode, key, name),
      });
    }

    function check({ type, properties }: NodeOf<"ObjectExpression" | "ObjectPattern">): void {
      const keys = (properties as Node[]).flatMap(member =>
        member.type === "Property" && !member.method && !member.computed && !member.shorthand
          ? [member.key as Key]
          : [],
      );
      if (style === "always") {
        for (const key of keys) expectQuotes(key, true);
      } else if (style === "as-needed") {
        for (const key of keys) if (unnecessary || !isQuoted(key)) expectQuotes(key, needsQuotes(key));
      } else if (type === "ObjectExpression") {
        const wanted = keys.some(style === "consistent" ? isQuoted : needsQuotes);
        for (const key of keys) expectQuotes(key, wanted);
      }
    }

    return { ObjectExpression: check, ObjectPattern: check };
  },
});
