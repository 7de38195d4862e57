import jscodeshift from "jscodeshift";
import type { Options as PrintOptions } from "recast";
import { type Edit, applyEdits } from "../../../engine/fix/fix.js";
import { indentUnit } from "../../../engine/fix/indentation.js";
import { dominantLineEnd } from "../../../engine/source/line-table.js";
import { ParseError } from "../../../engine/source/parse-error.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { parseScript, quoteOf } from "../project/script.js";

/** Carries one file's quotes, indent and line ends into what a transform prints, unless the transform gives its own. */
export class FileStyle {
  /** The options that the transform passed to `toSource`, if it called that. */
  private given?: PrintOptions;

  /** `source` is absent where only jscodeshift's parser can read the text. */
  constructor(private readonly file: string, private readonly text: string, private readonly source?: SourceCode) {}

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
    const ended = isAllCRLF && !onlyDropsReturns && !this.given?.lineTerminator ? output.replace(/\r?\n/gu, "\r\n") : output;
    return this.given && !this.given.quote && this.source && quoteOf(this.source) === "'" ? this.requoted(ended, this.source) : ended;
  }

  private printOptions(options?: PrintOptions): PrintOptions {
    const own = Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)) as PrintOptions;
    this.given = { ...this.given, ...own };
    const isSingle = this.source ? quoteOf(this.source) === "'" : this.text.split("'").length > this.text.split('"').length;
    const indent = own.tabWidth === undefined && own.useTabs === undefined ? this.indentOptions() : {};
    return { quote: isSingle ? "single" : "double", lineTerminator: dominantLineEnd(this.text), ...indent, ...own };
  }

  private indentOptions(): PrintOptions {
    const unit = this.source && indentUnit(this.source);
    if (unit === "\t") return { useTabs: true, tabWidth: 4 };
    // recast has read each tab as four columns, and would turn it into spaces under another width.
    return unit && !/^ *\t/mu.test(this.text) ? { tabWidth: unit.length } : {};
  }

  /** `j.template` keeps the quotes of the transform's own text, and JSX attributes have a habit of their own. */
  private requoted(output: string, before: SourceCode): string {
    const after = parseScript(this.file, output);
    if (after instanceof ParseError) return output;
    const olds = before.nodesOfType("Literal");
    const known = new Set(olds.map(({ raw }) => raw));
    const attributeQuote = olds.find(({ parent }) => parent.type === "JSXAttribute")?.raw[0] ?? '"';
    const edits = after.nodesOfType("Literal").flatMap(({ raw, range, parent }): Edit[] => {
      const quote = parent.type === "JSXAttribute" ? attributeQuote : "'";
      const isNew = parent.type === "JSXAttribute" ? !before.text.includes(`=${raw}`) : !known.has(raw);
      return isNew && /^["'][^"']*["']$/u.test(raw) ? [{ range, text: quote + raw.slice(1, -1) + quote }] : [];
    });
    return applyEdits(output, edits);
  }
}
