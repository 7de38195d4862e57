import type { Location, Range } from "../source/ast.js";
import { type DisableDirectives, commentParser } from "../source/directives.js";
import type { Problem } from "./problem.js";
import type { Subject } from "./subject.js";

/** One `eslint-disable` or `eslint-enable` directive. */
export interface DisableComment {
  readonly type: DisableDirectives["directives"][number]["type"];
  /** The list of rules as written. */
  readonly value: string;
  readonly justification: string;
  readonly range: Range;
  /** In the language's own counting. */
  readonly location: Location;
  readonly switches: Switch[];
}

/** One rule, or all rules, turned off or on by one comment. */
export interface Switch {
  readonly comment: DisableComment;
  readonly ruleId: string | null;
  /** The same for all ids of one rule. */
  readonly key: string | null;
  used: boolean;
}

/** What the `eslint-disable` and `eslint-enable` comments of one text silence. */
export class Suppressions {
  readonly comments: DisableComment[] = [];
  private readonly regions: Switch[] = [];
  private readonly byLine = new Map<number, Switch[]>();

  constructor(
    directives: DisableDirectives<unknown>["directives"],
    subject: Subject,
    private readonly ruleKey: (ruleId: string) => string,
  ) {
    for (const { type, value, justification = "", node } of directives) {
      const [range, location] = [subject.sourceCode.getRange(node as never), subject.sourceCode.getLoc(node as never)];
      const comment: DisableComment = { type, value, justification, range, location, switches: [] };
      const ruleIds = Object.keys(commentParser().parseListConfig(value));
      for (const ruleId of ruleIds.length > 0 ? ruleIds : [null]) {
        comment.switches.push({ comment, ruleId, key: ruleId && ruleKey(ruleId), used: false });
      }
      this.comments.push(comment);
      if (type.endsWith("-line")) {
        const line = subject.standardLocation(location).end.line + (type === "disable-next-line" ? 1 : 0);
        this.byLine.set(line, [...(this.byLine.get(line) ?? []), ...comment.switches]);
      } else {
        this.regions.push(...comment.switches);
      }
    }
    this.markUsedEnables();
  }

  /** The comments that silence a problem; none if it stands. The one that decides counts as used. */
  silencing(problem: Problem, ruleId: string | null): DisableComment[] {
    const key = ruleId && this.ruleKey(ruleId);
    const applies = (item: Switch): boolean => item.key === null || item.key === key;
    let active: Switch[] = [];
    for (const item of this.regions) {
      if (item.comment.range[0] > problem.range[0]) break;
      if (applies(item)) active = item.comment.type === "enable" ? [] : [...active, item];
    }
    const onLine = this.byLine.size === 0 ? [] : (this.byLine.get(problem.location.start.line)?.filter(applies) ?? []);
    const deciding = active.at(-1) ?? onLine.at(-1);
    if (deciding) deciding.used = true;
    return [...active, ...onLine].map(({ comment }) => comment);
  }

  /** An `eslint-enable` is used where something that it names is off. */
  private markUsedEnables(): void {
    let allOff = false;
    const exceptions = new Set<string>();
    for (const item of this.regions) {
      const { key } = item;
      const disables = item.comment.type === "disable";
      if (!disables) item.used = key === null ? allOff || exceptions.size > 0 : allOff !== exceptions.has(key);
      if (key === null) {
        allOff = disables;
        exceptions.clear();
      } else if (disables === allOff) {
        exceptions.delete(key);
      } else {
        exceptions.add(key);
      }
    }
  }
}
