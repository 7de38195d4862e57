import { Layers } from "./layers.js";
import type { IndentUnit } from "./options.js";
import { type Plan, gapCell, tokenCell } from "./plan.js";
import { MARGIN } from "./token-grid.js";

const [OPEN_PARENTHESIS, CLOSE_PARENTHESIS] = [40, 41];

/** The indentation that a plan gives each token. Anchors come before what hangs from them, so one sweep finds them all. */
export class Indentation {
  /** By token: how many indent characters it gets, after those of its base. */
  private readonly widths: Int32Array;
  /** By token: one more than the freely placed token on whose indentation its own builds, or 0. */
  private readonly bases: Int32Array;
  /** By token: the innermost grouping `(` around the gap before it. */
  private readonly groups: Int32Array;
  private readonly layerOf: Int32Array;
  private readonly opaqueOf?: Int32Array;
  private readonly runs: string[] = [];

  constructor(private readonly plan: Plan, private readonly unit: IndentUnit) {
    const count = plan.grid.tokens.length;
    this.widths = new Int32Array(count);
    this.bases = new Int32Array(count);
    this.groups = new Int32Array(count + 1).fill(MARGIN);
    for (const [token, anchor] of plan.pins) plan.hang(token, anchor, 0);
    this.layerOf = plan.layers.flatten(tokenCell(count));
    if (plan.opaque.length > 0) {
      const layers = new Layers();
      for (const [first, last] of plan.opaque) layers.add(tokenCell(first), tokenCell(last));
      this.opaqueOf = layers.flatten(tokenCell(count));
    }
    this.sweep();
  }

  /** Whether the cell lies in a node that is left alone, and would hang from something outside it. */
  private isAdrift(cell: number): boolean {
    const layer = this.opaqueOf?.[cell];
    return layer ? this.plan.anchors[this.layerOf[cell]] < this.plan.opaque[layer - 1][0] : false;
  }

  private sweep(): void {
    const { plan, widths, bases, groups, layerOf, unit: { size } } = this;
    const { grid, anchors, levels: levelsOf, free, opensList, columns } = plan;
    const { lines, marks, partners, tokens } = grid;
    const hasColumns = columns.size > 0;
    const leaders = new Map<number, number>();
    for (let token = 0, group = MARGIN, leader = 0; token < tokens.length; token++) {
      const cell = tokenCell(token);
      const adrift = this.isAdrift(cell);
      let anchor = anchors[layerOf[cell]];
      let levels = levelsOf[layerOf[cell]];
      groups[token] = group;
      if (lines[token] !== lines[leader]) leader = token;
      if (hasColumns) leaders.set(lines[token], leader);
      if (adrift && leader < token) {
        anchor = leader;
        levels = 0;
      }
      if (marks[token] === CLOSE_PARENTHESIS) {
        anchor = partners[token];
        levels = 0;
        group = groups[anchor];
      } else if (group !== MARGIN && anchor <= group) {
        anchor = group;
        levels = 1;
      }
      if (marks[token] === OPEN_PARENTHESIS && opensList[token] === 0) group = token;

      if (leader === token && (adrift || free[cell] === 1) && grid.startsLine(token)) {
        bases[token] = token + 1;
      } else if (hasColumns && columns.has(token)) {
        const model = columns.get(token)!;
        this.align(token, model, leaders.get(lines[model])!);
      } else if (anchor === MARGIN) {
        widths[token] = levels * size;
      } else {
        const counts = lines[anchor] !== lines[token] || (levels > 0 && this.opensWithBreak(token));
        widths[token] = widths[anchor] + (levels < 0 ? -levels : counts ? levels : 0) * size;
        bases[token] = bases[anchor];
      }
    }
  }

  /** JSX text starts right after its tag, but what it shows is on the next line. */
  private opensWithBreak(token: number): boolean {
    const { lines, tokens } = this.plan.grid;
    return lines[token + 1] !== lines[token] && tokens[token].type === "JSXText" && /^[^\S\n]*\n/u.test(tokens[token].value);
  }

  private align(token: number, model: number, leader: number): void {
    const { grid } = this.plan;
    const lineStart = grid.source.lineTable.startOf(grid.lines[model]);
    this.widths[token] = this.widths[leader] + grid.tokens[model].range[0] - lineStart - grid.indentOf(model).length;
    this.bases[token] = this.bases[leader];
  }

  private run(width: number): string {
    return (this.runs[width] ??= this.unit.character.repeat(width));
  }

  of(token: number): string {
    if (token === MARGIN) return "";
    const run = this.run(this.widths[token]);
    return this.bases[token] === 0 ? run : this.plan.grid.indentOf(this.bases[token] - 1) + run;
  }

  /** For a comment that starts a line in the gap before `token`; undefined where any will do. */
  ofCommentBefore(token: number): string | undefined {
    const cell = gapCell(token);
    if (this.plan.free[cell] === 1 || this.isAdrift(cell)) return undefined;
    const [anchor, group] = [this.plan.anchors[this.layerOf[cell]], this.groups[token]];
    if (group !== MARGIN && anchor <= group) return this.of(group) + this.run(this.unit.size);
    return this.of(anchor) + this.run(Math.abs(this.plan.levels[this.layerOf[cell]]) * this.unit.size);
  }
}
