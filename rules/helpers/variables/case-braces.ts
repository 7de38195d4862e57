import type { FixResult } from "../../../engine/fix/fix.js";
import { startsLine } from "../../../engine/fix/indentation.js";
import type { Node, NodeOf } from "../../../engine/source/ast.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { commentEndingLine } from "./declarator-layout.js";

/** Braces keep the declarations of a `case` out of the others. They close after `last`. */
export function bracesAround(source: SourceCode, clause: NodeOf<"SwitchCase">, last: Node = clause): FixResult {
  const colon = source.getTokenBefore(clause.consequent[0])!;
  const isInline = !startsLine(source, clause.range[0]) || source.isOneLine(clause.range[0], clause.range[1]);
  const end = ((!isInline && commentEndingLine(source, last.range[1])) || last).range[1];
  return [
    { range: [colon.range[1], colon.range[1]], text: " {" },
    { range: [end, end], text: isInline ? " }" : `\n${source.indentAt(clause.range[0])}}` },
  ];
}
