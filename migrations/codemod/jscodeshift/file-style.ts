import jscodeshift from "jscodeshift";
import type { Options as PrintOptions } from "recast";
import { type Edit, applyEdits } from "../../../engine/fix/fix.js";
import { indentUnit, shiftableLines } from "../../../engine/fix/indentation.js";
import { dominantLineEnd } from "../../../engine/source/line-table.js";
import { ParseError } from "../../../engine/source/parse-error.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { parseScript, quoteOf } from "../project/script.js";

/** The columns that recast reads a tab as. */
const TAB_WIDTH = 4;

const hasIndent = ({ tabWidth, useTabs }: PrintOptions): boolean => tabWidth !== undefined || useTabs !== undefined;

/** `j.template` keeps the quotes of the transform's own text, and JSX attributes have a habit of their own. */
function quoteEdits(before: SourceCode, after: SourceCode): Edit[] {
  const olds = before.nodesOfType("Literal");
  const known = new Set(olds.map(({ raw }) => raw));
  const attributeQuote = olds.find(({ parent }) => parent.type === "JSXAttribute")?.raw[0] ?? '"';
  return after.nodesOfType("Literal").flatMap(({ raw, range, parent }) => {
    const [quote, isNew] =
      parent.type === "JSXAttribute" ? [attributeQuote, !before.text.includes(`=${raw}`)] : ["'", !known.has(raw)];
    return isNew && /^["'][^"']*["']$/u.test(raw) ? [{ range, text: quote + raw.slice(1, -1) + quote }] : [];
  });
}

/** Even with `useTabs`, recast indents some new lines with spaces. */
function tabEdits(before: SourceCode, after: SourceCode): Edit[] {
  const known = new Set(before.lines);
  return shiftableLines(after, [0, after.text.length])
    .filter(at => !known.has(after.lines[after.lineOf(at) - 1]))
    .map(at => {
      const indent = after.indentAt(at);
      return { range: [at, at + indent.length], text: indent.replaceAll(" ".repeat(TAB_WIDTH), "\t") };
    });
}

/** Carries one file's quotes, indent and line ends into what a transform prints, unless the transform gives its own. */
export class FileStyle {
  /** The options that the transform passed to `toSource`, if it called that. */
  private given?: PrintOptions;

  /** `source` is absent where only jscodeshift's parser can read the text. */
  constructor(
    private readonly file: string,
    private readonly text: string,
    private readonly source?: SourceCode,
  ) {}

  /** Runs a transform. All collections share one prototype, so this also reaches a jscodeshift that the transform imports. */
  async during<Result>(work: () => Result): Promise<Awaited<Result>> {
    const collection = Object.getPrototypeOf(jscodeshift([])) as { toSource(options?: PrintOptions): string };
    const { toSource } = collection;
    const withStyle = (options?: PrintOptions): PrintOptions => this.printOptions(options);
    collection.toSource = function (this: { _parent?: unknown }, options) {
      // A collection with a parent only hands the options on.
      return toSource.call(this, this._parent ? options : withStyle(options));
    };
    try {
      return await work();
    } finally {
      collection.toSource = toSource;
    }
  }

  /** Mends what the printer's options do not reach. */
  finish(output: string): string {
    const isAllCRLF = this.text.includes("\r\n") && !/(?<!\r)\n/u.test(this.text);
    const onlyDropsReturns = output === this.text.replaceAll("\r\n", "\n");
    const ended =
      isAllCRLF && !onlyDropsReturns && !this.given?.lineTerminator ? output.replace(/\r?\n/gu, "\r\n") : output;
    const { given, source } = this;
    const requotes = source && given && !given.quote && quoteOf(source) === "'";
    const retabs = source && given && !hasIndent(given) && indentUnit(source) === "\t";
    const after = requotes || retabs ? parseScript(this.file, ended) : undefined;
    if (!after || after instanceof ParseError) return ended;
    const edits = [...(requotes ? quoteEdits(source, after) : []), ...(retabs ? tabEdits(source, after) : [])];
    return applyEdits(
      ended,
      edits.sort((a, b) => a.range[0] - b.range[0]),
    );
  }

  private printOptions(options?: PrintOptions): PrintOptions {
    const own = Object.fromEntries(
      Object.entries(options ?? {}).filter(([, value]) => value !== undefined),
    ) as PrintOptions;
    this.given = { ...this.given, ...own };
    const isSingle = this.source
      ? quoteOf(this.source) === "'"
      : this.text.split("'").length > this.text.split('"').length;
    const indent = hasIndent(own) ? {} : this.indentOptions();
    return { quote: isSingle ? "single" : "double", lineTerminator: dominantLineEnd(this.text), ...indent, ...own };
  }

  private indentOptions(): PrintOptions {
    const unit = this.source && indentUnit(this.source);
    if (unit === "\t") return { useTabs: true, tabWidth: TAB_WIDTH };
    // Under another width, recast would turn a stray tab into spaces.
    return unit && !/^ *\t/mu.test(this.text) ? { tabWidth: unit.length } : {};
  }
}
