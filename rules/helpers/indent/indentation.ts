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
  /** The freely placed lines that move along with the code they continue, by their first token. */
  private readonly carried = new Map<number, string>();
  hasFreeLines = false;

  /** Freely placed lines are taken as they are, unless `asFound` is given: then they keep their distance from their anchor's line. */
  constructor(
    readonly plan: Plan,
    readonly unit: IndentUnit,
    private readonly asFound?: Indentation,
  ) {
    const count = plan.grid.tokens.length;
    this.widths = new Int32Array(count);
    this.bases = new Int32Array(count);
    this.groups = new Int32Array(count + 1).fill(MARGIN);
    this.layerOf = asFound?.layerOf ?? plan.layers.flatten(tokenCell(count));
    if (plan.opaque.length > 0) {
      const layers = new Layers();
      for (const [first, last] of plan.opaque) layers.add(tokenCell(first), tokenCell(last));
      this.opaqueOf = layers.flatten(tokenCell(count));
    }
    this.sweep();
  }

  /** Whether the cell lies in a node that is left alone, and would hang from something outside it. */
  isAdrift(cell: number): boolean {
    const layer = this.opaqueOf?.[cell];
    return layer ? this.plan.anchors[this.layerOf[cell]] < this.plan.opaque[layer - 1][0] : false;
  }

  private sweep(): void {
    const {
      plan,
      widths,
      bases,
      groups,
      layerOf,
      unit: { size },
    } = this;
    const { grid, anchors, levels: levelsOf, free, opensList, columns } = plan;
    const { lines, marks, partners, tokens } = grid;
    const hasColumns = columns.size > 0;
    for (let token = 0, group = MARGIN, leader = 0; token < tokens.length; token++) {
      const cell = tokenCell(token);
      const adrift = this.isAdrift(cell);
      let anchor = anchors[layerOf[cell]];
      let levels = levelsOf[layerOf[cell]];
      groups[token] = group;
      if (lines[token] !== lines[leader]) leader = token;
      if (adrift) {
        // The line may start inside a template.
        const head =
          leader > 0 && grid.endLine(leader - 1) === lines[token] && !grid.startsLine(leader) ? leader - 1 : leader;
        if (head < token) [anchor, levels] = [head, 0];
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
        this.hasFreeLines = true;
        if (this.asFound && !adrift && anchor !== MARGIN) this.carry(token, grid.leaderOf(anchor));
      } else if (hasColumns && columns.has(token)) {
        this.align(token, columns.get(token)!);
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
    return (
      lines[token + 1] !== lines[token] && tokens[token].type === "JSXText" && /^[^\S\n]*\n/u.test(tokens[token].value)
    );
  }

  private align(token: number, model: number): void {
    const { grid } = this.plan;
    const leader = grid.leaderOf(model);
    const lineStart = grid.source.lineTable.startOf(grid.lines[model]);
    this.widths[token] = this.widths[leader] + grid.tokens[model].range[0] - lineStart - grid.indentOf(model).length;
    this.bases[token] = this.bases[leader];
  }

  private carry(token: number, leader: number): void {
    const { grid } = this.plan;
    const [own, old, now] = [grid.indentOf(token), grid.indentOf(leader), this.of(leader)];
    if (old === now || !own.startsWith(old) || !grid.startsLine(leader) || this.tolerates(old)) return;
    const level = this.run(this.unit.size);
    this.carried.set(token, now + own.slice(old.length).replace(this.unit.character === " " ? /\t/gu : / +/gu, level));
  }

  private run(width: number): string {
    return (this.runs[width] ??= this.unit.character.repeat(width));
  }

  /** Tabs followed by spaces are a way to align, and are not reported. Where lines move to spaces, though, these go along. */
  tolerates(indent: string, token?: number): boolean {
    if (
      this.asFound
      && (this.unit.character === " " || (token !== undefined && this.carried.has(this.bases[token] - 1)))
    ) {
      return false;
    }
    return indent.includes(" ") && indent.includes("\t");
  }

  of(token: number): string {
    if (token === MARGIN) return "";
    const run = this.run(this.widths[token]);
    const base = this.bases[token] - 1;
    return base < 0 ? run : (this.carried.get(base) ?? this.plan.grid.indentOf(base)) + run;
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
