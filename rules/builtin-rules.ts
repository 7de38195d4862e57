import { ownFile } from "../engine/lazy-package.js";
import type { Rule } from "../engine/lint/rule.js";
import { loadRule } from "./load-rule.js";
import { RULE_SETS } from "./sets.js";

const SET_OF = new Map(
  Object.entries(RULE_SETS).flatMap(([set, names]) => names.map((name): [string, string] => [name, set])),
);

let pagesFolder: URL | undefined;

function asBuiltin(name: string, rule: Rule): Rule {
  pagesFolder ??= ownFile("docs/rules/");
  return {
    ...rule,
    meta: { ...rule.meta, docs: { ...rule.meta?.docs, url: `${pagesFolder.href}${name}.md` } },
    native: true,
  };
}

class BuiltinRules implements ReadonlyMap<string, Rule> {
  readonly #loaded = new Map<string, Rule>();

  get size(): number {
    return SET_OF.size;
  }

  has(name: string): boolean {
    return SET_OF.has(name);
  }

  get(name: string): Rule | undefined {
    const set = SET_OF.get(name);
    if (set !== undefined && !this.#loaded.has(name)) this.#loaded.set(name, asBuiltin(name, loadRule(set, name)));
    return this.#loaded.get(name);
  }

  keys(): MapIterator<string> {
    return SET_OF.keys();
  }

  values(): MapIterator<Rule> {
    return this.#all().values();
  }

  entries(): MapIterator<[string, Rule]> {
    return this.#all().entries();
  }

  [Symbol.iterator](): MapIterator<[string, Rule]> {
    return this.entries();
  }

  forEach(visit: (rule: Rule, name: string, map: ReadonlyMap<string, Rule>) => void, thisArg?: unknown): void {
    for (const [name, rule] of this) visit.call(thisArg, rule, name, this);
  }

  #all(): Map<string, Rule> {
    return new Map([...this.keys()].map(name => [name, this.get(name)!]));
  }
}

/** The built-in rules by name. Each loads on first use. */
export const builtinRules: ReadonlyMap<string, Rule> = new BuiltinRules();
