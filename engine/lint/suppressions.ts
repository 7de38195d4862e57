import type { Range } from "../source/ast.js";
import type { LineTable } from "../source/line-table.js";
import { type Directive, commentParser } from "./directives.js";
import type { Problem } from "./problem.js";

/** One rule, or all rules, turned off or on by one comment. */
interface Switch {
  readonly directive: Directive;
  readonly ruleId: string | null;
}

/** What the `eslint-disable` and `eslint-enable` comments of one text silence. */
export class Suppressions {
  private readonly regions: Switch[] = [];
  private readonly byLine = new Map<number, Switch[]>();

  constructor(directives: readonly Directive[], private readonly lines: () => LineTable) {
    for (const directive of directives) {
      const { label, value, comment } = directive;
      if (!/^eslint-(?:dis|en)able/u.test(label)) continue;
      const ruleIds = Object.keys(commentParser().parseListConfig(value));
      const switches = (ruleIds.length > 0 ? ruleIds : [null]).map(ruleId => ({ directive, ruleId }));
      if (!label.endsWith("-line")) {
        this.regions.push(...switches);
        continue;
      }
      const line = lines().lineOf(comment.range[1]) + (label === "eslint-disable-next-line" ? 1 : 0);
      this.byLine.set(line, [...(this.byLine.get(line) ?? []), ...switches]);
    }
  }

  get isEmpty(): boolean {
    return this.regions.length === 0 && this.byLine.size === 0;
  }

  /** The comments that silence a problem; none if it stands. */
  silencing({ ruleId, range }: Pick<Problem, "ruleId"> & { range: Range }): Directive[] {
    const applies = (item: Switch): boolean => item.ruleId === null || item.ruleId === ruleId;
    let active: Switch[] = [];
    for (const item of this.regions) {
      if (item.directive.comment.range[0] > range[0]) break;
      if (applies(item)) active = item.directive.label === "eslint-enable" ? [] : [...active, item];
    }
    const onLine = this.byLine.get(this.lines().lineOf(range[0]))?.filter(applies) ?? [];
    return [...active, ...onLine].map(({ directive }) => directive);
  }
}
