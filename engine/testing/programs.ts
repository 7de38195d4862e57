import { applyEdits } from "../fix/fix.js";
import { lazyPackage } from "../lazy-package.js";
import type { Node } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { Random } from "./random.js";

const eslump = lazyPackage<{ generateRandomJS(options: object): string }>("eslump");

/** Undefined for text that does not parse. */
export type TryParse = (text: string) => SourceCode | undefined;

function eslumpProgram(random: Random, sourceType: string): string {
  // eslump takes no seed.
  const original = Math.random;
  Math.random = () => random.next();
  try {
    const options = { maxDepth: 3 + random.below(5), comments: random.chance(0.3), whitespace: random.chance(0.2) };
    return eslump().generateRandomJS({ ...options, sourceType: sourceType === "module" ? "module" : "script" });
  } finally {
    Math.random = original;
  }
}

const isExpression = ({ type }: Node): boolean => /(?:Expression|Literal|^Identifier)$/u.test(type);
const isStatement = ({ type }: Node): boolean => /(?:Statement|Declaration)$/u.test(type);

const TRIVIA = ["\n", "\n\n", " ", "/* a */", " // b\n", "/* c\n */"];
const OPERANDS = [
  "(a, b)",
  "a ?? b",
  "a in b",
  "-1",
  "1",
  "/r/",
  "`t`",
  "{}",
  "[]",
  "function () {}",
  "class {}",
  "() => a",
  "a?.b",
  "new A",
  "a = b",
  "a ? b : c",
  "this",
  "++a",
];
const AROUND_EXPRESSION = [
  "($)",
  "$.p",
  "$()",
  "new $",
  "-$",
  "typeof $",
  "$ ** 2",
  "1 + $",
  "a ?? $",
  "$ ? 1 : 2",
  "() => $",
  "[...$]",
  "`${$}`",
  "$`t`",
];
const AROUND_STATEMENT = [
  "{ $ }",
  "if (a) $",
  "if (a) $\nelse b",
  "if (a) b; else $",
  "l: $",
  "while (a) $",
  "do $\nwhile (a)",
  "switch (a) { case 1: $\ndefault: b }",
  "function f() { $\n'use strict' }",
  "a\n$",
  "$\n[a].b",
  "$\n(a)",
  "$\n`t`",
  "$\n/r/.a",
  "$\n++a",
  "try { $ } finally { b }",
];

/** One random change of the kinds that trip fixes: comments and line breaks in odd places, no semicolons, other operands and contexts. */
function mutated(source: SourceCode, donor: SourceCode, random: Random): string {
  const replace = (range: readonly [number, number], text: string): string =>
    applyEdits(source.text, [{ range, text }]);
  const token = random.pick(source.tokens);
  const choice = random.below(8);
  if (!token) return donor.text;
  if (choice < 2) return replace([token.range[1], token.range[1]], random.pick(TRIVIA));
  if (choice === 2) return source.text.replaceAll(";", random.pick(["", "\n"]));
  if (choice === 3) return source.text.replace(/ +/gu, space => (random.chance(0.3) ? "" : space));

  const kind = random.chance(0.6) ? isExpression : isStatement;
  const node = random.pick(source.tree.nodes.filter(kind));
  const donated = random.pick(donor.tree.nodes.filter(kind));
  if (!node) return source.text;
  if (choice === 4 && donated) return replace(node.range, donor.getText(donated));
  if (choice === 5 && kind === isExpression) return replace(node.range, random.pick(OPERANDS));
  const around = random.pick(kind === isExpression ? AROUND_EXPRESSION : AROUND_STATEMENT);
  return replace(
    node.range,
    around.replace(/\$(?!\{)/u, () => source.getText(node)),
  );
}

/** A program that parses: random syntax from eslump, or one of `samples`, which the rules are known to report, with mutations. */
export function generateProgram(
  random: Random,
  samples: readonly string[],
  sourceType: string,
  parse: TryParse,
): SourceCode | undefined {
  const start = (): SourceCode | undefined =>
    parse(samples.length > 0 && random.chance(0.75) ? random.pick(samples) : eslumpProgram(random, sourceType));
  let source = start();
  const donor = start() ?? source;
  for (let left = random.below(9); source && donor && left > 0; left--) {
    source = parse(mutated(source, donor, random)) ?? source;
  }
  return source;
}
