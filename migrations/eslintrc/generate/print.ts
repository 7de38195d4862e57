import { type Collection, type Entry, type Expr, isCollection, ownComments } from "../read/tree.js";

const WIDTH = 100;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/u;

export type QuoteMark = "'" | '"';

export function printLiteral(value: unknown, quote: QuoteMark): string {
  if (typeof value !== "string") return String(value);
  const json = JSON.stringify(value).replace(
    /[\u007F-\u009F\u2028\u2029]/gu,
    mark => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return quote === '"' || value.includes("'")
    ? json
    : `'${json.slice(1, -1).replace(/\\./gu, escape => (escape === '\\"' ? '"' : escape))}'`;
}

export function printMember(object: string, key: string, quote: QuoteMark): string {
  return IDENTIFIER.test(key) ? `${object}.${key}` : `${object}[${printLiteral(key, quote)}]`;
}

/** Whatever would end the comment starts a new one, so its text can never become code. */
export function printComments(lines: readonly string[]): string[] {
  return lines.flatMap(line => line.split(/\r\n|[\n\r\u2028\u2029]/u)).map(line => `// ${line}`.trimEnd());
}

export class Printer {
  constructor(private readonly quote: QuoteMark) {}

  /** `column` is where on its line the text starts. */
  print(expr: Expr, indent = "", column = indent.length): string {
    const line = this.oneLine(expr);
    if (line !== undefined && (column + line.length < WIDTH || expr.kind === "literal" || expr.kind === "code")) {
      return line;
    }
    if (expr.kind === "call") {
      const [first, ...rest] = expr.args;
      const args = [
        this.print(first, indent, column + expr.callee.length),
        ...rest.map(arg => this.print(arg, indent)),
      ];
      return `${expr.callee}(${args.join(", ")})`;
    }
    if (isCollection(expr)) return this.hugged(expr, indent, column) ?? this.tall(expr, indent);
    const { text } = expr as { text: string };
    // Indenting would change a template's value.
    return /`|\\\n/u.test(text) ? text : text.replace(/\n(?=.)/gu, `\n${indent}`);
  }

  private label({ key, value }: Entry): string {
    if (key === undefined || (value.kind === "code" && value.text === key && IDENTIFIER.test(key))) return "";
    const quoted = printLiteral(key, this.quote);
    return `${key === "__proto__" ? `[${quoted}]` : IDENTIFIER.test(key) ? key : quoted}: `;
  }

  private oneLine(expr: Expr): string | undefined {
    if (expr.kind === "literal") return printLiteral(expr.value, this.quote);
    if (expr.kind === "code") return expr.text.includes("\n") ? undefined : expr.text;
    const entries: Entry[] = expr.kind === "call" ? expr.args.map(value => ({ value })) : expr.entries;
    if (isCollection(expr) && (expr.below?.length || (expr.tall && entries.length > 0))) return undefined;
    const parts = entries.map(entry => (ownComments(entry).length > 0 ? undefined : this.oneLine(entry.value)));
    if (parts.includes(undefined)) return undefined;
    const list = parts.map((part, i) => this.label(entries[i]) + part).join(", ");
    return expr.kind === "call"
      ? `${expr.callee}(${list})`
      : expr.kind === "array"
        ? `[${list}]`
        : list
          ? `{ ${list} }`
          : "{}";
  }

  /** `["error", {` on one line and the options below it. */
  private hugged({ kind, entries, below, tall }: Collection, indent: string, column: number): string | undefined {
    const head = entries.slice(0, -1);
    const last = entries.at(-1);
    if (
      kind !== "array"
      || tall
      || below?.length
      || head.length === 0
      || last?.value.kind !== "object"
      || ownComments(last).length > 0
    ) {
      return undefined;
    }
    const start = head.some(({ value }) => isCollection(value))
      ? undefined
      : this.oneLine({ kind, entries: head })?.slice(0, -1);
    return start && column + start.length < WIDTH ? `${start}, ${this.tall(last.value, indent)}]` : undefined;
  }

  private tall({ kind, entries, below = [] }: Collection, indent: string): string {
    const inner = `${indent}  `;
    const lines = entries.flatMap(entry => {
      const label = this.label(entry);
      const text = `${label}${this.print(entry.value, inner, inner.length + label.length)},`;
      const [beside, ...more] = printComments(entry.beside === undefined ? [] : [entry.beside]);
      const fitsBeside = beside && more.length === 0 && !text.includes("\n");
      return fitsBeside
        ? [...printComments(entry.above ?? []), `${text} ${beside}`]
        : [...printComments(ownComments(entry)), text];
    });
    const [open, close] = kind === "array" ? "[]" : "{}";
    return `${open}\n${[...lines, ...printComments(below)].map(line => `${inner}${line}\n`).join("")}${indent}${close}`;
  }
}
