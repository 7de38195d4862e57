import { isRecord } from "../../../engine/config/deep-merge.js";
import type { Table } from "../legacy/library.js";

// A config as it is written, old or new. Every node knows both its text and its value, so one tree can be printed and tried out.

export interface Comments {
  /** Lines, without comment markers. */
  above?: string[];
  beside?: string;
}

/** An array's item has no key. In an object, an entry without one is code that adds its value's keys, such as a spread. */
export interface Entry extends Comments {
  key?: string;
  value: Expr;
}

export interface Literal {
  kind: "literal";
  value: unknown;
}
export interface Code {
  kind: "code";
  readonly text: string;
  value: unknown;
}
export interface Call {
  kind: "call";
  callee: string;
  args: Expr[];
  apply: (...args: never[]) => unknown;
}
export interface Collection {
  kind: "object" | "array";
  entries: Entry[];
  /** Comment lines after the last entry. */
  below?: string[];
  /** One entry a line, however short. */
  tall?: boolean;
}

export type Expr = (Literal | Code | Call | Collection) & {
  /** The code that a constant value came from. */
  written?: Code;
};

export const code = (text: string, value?: unknown): Code => ({ kind: "code", text, value });
export const object = (entries: Entry[] = []): Collection => ({ kind: "object", entries });
export const array = (items: Expr[]): Collection => ({ kind: "array", entries: items.map(value => ({ value })) });
export const spread = ({ text, value }: Code): Entry => ({ value: code(`...${text}`, value) });
export const isCollection = (expr: Expr): expr is Collection => expr.kind === "object" || expr.kind === "array";

export function fromData(data: unknown): Expr {
  if (Array.isArray(data)) return array(data.map(fromData));
  if (typeof data === "function" || data instanceof RegExp) return code(String(data), data);
  if (data instanceof Date) return code(`new Date(${data.getTime()})`, data);
  if (!isRecord(data)) return { kind: "literal", value: data };
  return object(Object.entries(data).map(([key, value]) => ({ key, value: fromData(value) })));
}

export function evaluate(expr: Expr): unknown {
  if (expr.kind === "call") return expr.apply(...(expr.args.map(evaluate) as never[]));
  if (!isCollection(expr)) return expr.value;
  if (expr.kind === "array") return expr.entries.map(entry => evaluate(entry.value));
  return Object.fromEntries(
    expr.entries.flatMap(({ key, value }) =>
      key === undefined ? Object.entries((evaluate(value) ?? {}) as Table) : [[key, evaluate(value)]],
    ),
  );
}

/** Whether it is data through and through. */
export function isPlain(expr: Expr): boolean {
  return isCollection(expr) ? expr.entries.every(entry => isPlain(entry.value)) : expr.kind === "literal";
}

export function entryOf(expr: Expr | undefined, key: string): Entry | undefined {
  return expr?.kind === "object" ? expr.entries.findLast(entry => entry.key === key) : undefined;
}

export function dataOf(expr: Expr, key: string): unknown {
  const entry = entryOf(expr, key);
  return entry && evaluate(entry.value);
}

/** The entries of a value that may be one item or a list of them. */
export function itemsOf(entry: Entry | undefined): Entry[] {
  if (!entry) return [];
  return entry.value.kind === "array" ? entry.value.entries : [{ value: entry.value }];
}

export function ownComments({ above = [], beside }: Comments = {}): string[] {
  return beside === undefined ? above : [...above, beside];
}

/** The comments on an entry and everywhere inside it, for an entry that has no counterpart to carry them. */
export function allComments(entry: Entry | undefined): string[] {
  if (!entry) return [];
  const { value } = entry;
  return [
    ...ownComments(entry),
    ...(isCollection(value) ? [...value.entries.flatMap(allComments), ...(value.below ?? [])] : []),
  ];
}

/** An entry's value as an object that can take more entries. */
export function objectAt(parent: Collection, key: string): Collection {
  let entry = entryOf(parent, key);
  const last = parent.entries.findLast(each => each.key === undefined);
  if (!entry || (last && parent.entries.indexOf(last) > parent.entries.indexOf(entry))) {
    const inherited = (evaluate(parent) as Table)[key];
    parent.entries.push((entry = { key, value: isRecord(inherited) ? fromData(inherited) : object() }));
  }
  if (entry.value.kind !== "object") entry.value = object(entry.value.kind === "code" ? [spread(entry.value)] : []);
  return entry.value as Collection;
}

/** Sets a value so that it wins over whatever else the object holds. The comments on an old value stay. */
export function setAt(root: Collection, path: readonly string[], value: Expr, note?: string): void {
  const parent = path.slice(0, -1).reduce(objectAt, root);
  const key = path.at(-1)!;
  const old = entryOf(parent, key);
  const entry = {
    ...old,
    key,
    value,
    above: [
      ...(old?.above ?? []),
      ...(note && !parent.entries.some(({ above }) => above?.includes(note)) ? [note] : []),
    ],
  };
  const staysInPlace = old && parent.entries.slice(parent.entries.indexOf(old)).every(each => each.key !== undefined);
  parent.entries = staysInPlace
    ? parent.entries.map(each => (each === old ? entry : each))
    : [...parent.entries.filter(each => each !== old), entry];
}
