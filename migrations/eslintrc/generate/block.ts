import { isDeepStrictEqual } from "node:util";
import { lazyPackage } from "../../../engine/lazy-package.js";
import { isUniversal } from "../model/globs.js";
import {
  type Code,
  type Collection,
  type Entry,
  type Expr,
  entryOf,
  evaluate,
  fromData,
  object,
} from "../read/tree.js";
import type { Selector } from "./file-patterns.js";
import type { Scope } from "./selectors.js";

export const configHelpers = lazyPackage<typeof import("@eslint/config-helpers")>("@eslint/config-helpers");

const KEY_ORDER = ["plugins", "extends", "processor", "languageOptions", "linterOptions", "settings", "rules"];
const LANGUAGE_ORDER = ["parser", "ecmaVersion", "sourceType", "globals", "parserOptions"];

/** One item of the new config's list. */
export interface Block {
  readonly name: string;
  readonly comments: string[];
  /** Its keys, but for `name`, `files` and `ignores`. Anything else than an object is listed as it is. */
  readonly body: Expr;
  readonly selector: Selector;
  /** Where it came from, for a block that holds a config's own settings and so may take corrections. */
  readonly scope?: Scope;
  /** A constant of the user's that may already say what `files` has to say. */
  readonly writtenFiles?: Code;
}

export const EVERYWHERE: Selector = { terms: [[]], ignores: [] };

const isEverywhere = ({ terms, ignores }: Selector): boolean =>
  ignores.length === 0 && terms.some(term => term.length === 0);

function sorted(entries: readonly Entry[], order: readonly string[]): Entry[] {
  return entries.toSorted((a, b) => order.indexOf(a.key!) - order.indexOf(b.key!));
}

function layOut(entry: Entry): Entry {
  const { key, value } = entry;
  if (key === "extends" && value.kind === "array") {
    return { ...entry, value: { ...value, tall: value.entries.some(item => item.value.kind === "object") } };
  }
  if (value.kind !== "object") return entry;
  if (key === "rules") return { ...entry, value: { ...value, tall: true } };
  return key === "languageOptions"
    ? { ...entry, value: { ...value, entries: sorted(value.entries, LANGUAGE_ORDER), tall: value.entries.length > 1 } }
    : entry;
}

function selectorEntries({ selector: { terms, ignores }, writtenFiles }: Block): Entry[] {
  const files = terms.map(term => (term.length === 1 ? term[0] : term));
  return [
    ...(terms.some(term => term.length === 0)
      ? []
      : [{ key: "files", value: isDeepStrictEqual(writtenFiles?.value, files) ? writtenFiles! : fromData(files) }]),
    ...(ignores.length === 0 ? [] : [{ key: "ignores", value: fromData(ignores) }]),
  ];
}

/** Undefined for a block that would do nothing. */
function expressionOf(block: Block): Expr | undefined {
  const { name, body, selector, scope } = block;
  if (selector.terms.length === 0) return undefined;
  if (body.kind !== "object") return body;
  // An empty override still makes ESLint lint its files; a block of nothing but `ignores` would hide files from every other block.
  const namesFiles = (!scope || scope.criteria) && !selector.terms.every(term => term.every(isUniversal));
  if (body.entries.length === 0 && !namesFiles) return undefined;
  const [only, ...others] = (entryOf(body, "extends")?.value as Collection | undefined)?.entries ?? [];
  if (only && others.length === 0 && body.entries.length === 1 && isEverywhere(selector)) return only.value;
  const entries = [
    { key: "name", value: fromData(name) },
    ...selectorEntries(block),
    ...sorted(body.entries, KEY_ORDER).map(layOut),
  ];
  return { ...object(entries), below: body.below, tall: true };
}

/** The blocks as a list. The comments of one that is left out go to the next. */
export function listOfBlocks(blocks: readonly Block[]): Collection {
  const entries: Entry[] = [];
  let above: string[] = [];
  for (const block of blocks) {
    const value = expressionOf(block);
    above = [...above, ...block.comments, ...(value ? [] : ((block.body as Collection).below ?? []))];
    if (!value) continue;
    entries.push({ value, above });
    above = [];
  }
  return { kind: "array", entries, below: above, tall: true };
}

/** The config objects that ESLint gets from a block. */
export function configsOf(block: Block): unknown[] {
  const expr = expressionOf(block);
  return expr ? configHelpers().defineConfig([evaluate(expr) as never]) : [];
}
