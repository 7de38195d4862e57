import type { Edit } from "../fix/fix.js";
import { TextFixer } from "../fix/text-fixer.js";
import { dispatchSteps } from "../lint/dispatch-steps.js";
import type { Listener } from "../lint/dispatch.js";
import type { ReportDescriptor } from "../lint/rule.js";
import type { LintTarget } from "../lint/run-rules.js";
import type { Subject } from "../lint/subject.js";
import type { Location, Position, Ranged, Token } from "../source/ast.js";
import { LineTable } from "../source/line-table.js";
import { ParseError, TooDeepError, isStackOverflow } from "../source/parse-error.js";
import { messageOf } from "../user-error.js";
import type { Language, LanguageSourceCode } from "./language.js";

/** The nodes of other languages need not have a `range`. */
class LanguageFixer extends TextFixer {
  constructor(private readonly sourceCode: LanguageSourceCode) {
    super();
  }

  override insertTextBefore(node: Ranged, text: string): Edit {
    return this.insertTextBeforeRange(this.sourceCode.getRange(node as never), text);
  }

  override insertTextAfter(node: Ranged, text: string): Edit {
    return this.insertTextAfterRange(this.sourceCode.getRange(node as never), text);
  }

  override replaceText(node: Ranged, text: string): Edit {
    return this.replaceTextRange(this.sourceCode.getRange(node as never), text);
  }

  override remove(node: Ranged): Edit {
    return this.replaceText(node, "");
  }
}

/** A text in a plugin's language. The constructor throws a `ParseError`. */
export class LanguageSubject implements Subject {
  readonly text: string;
  readonly hasBOM: boolean;
  readonly lineTable: LineTable;
  readonly sourceCode: LanguageSourceCode;
  readonly fixer: TextFixer;
  readonly languageOptions: object;
  readonly trustsLayoutType = true;

  constructor(
    input: string,
    private readonly language: Language,
    { filename, physicalFilename, config }: LintTarget,
  ) {
    this.hasBOM = input.startsWith("\uFEFF");
    this.text = this.hasBOM ? input.slice(1) : input;
    // Only JavaScript ends a line at U+2028.
    this.lineTable = new LineTable(this.text.replace(/[\u2028\u2029]/gu, " "));
    this.languageOptions = config.languageOptions;
    const file = { path: filename, physicalPath: physicalFilename, bom: this.hasBOM, body: this.text, rawBody: input };
    const context = { languageOptions: this.languageOptions };
    try {
      const parsed = language.parse(file, context);
      if (!parsed.ok) {
        const [{ message, line = 1, column = 1 }] = parsed.errors;
        throw new ParseError(message, this.lineTable.offsetOf({ line, column: column - 1 }));
      }
      this.sourceCode = language.createSourceCode(file, parsed, context);
    } catch (error) {
      if (error instanceof ParseError) throw error;
      throw isStackOverflow(error) ? new TooDeepError() : new ParseError(messageOf(error));
    }
    this.sourceCode.applyLanguageOptions?.(this.languageOptions);
    this.fixer = new LanguageFixer(this.sourceCode);
  }

  get comments(): Token[] {
    const { sourceCode } = this;
    return (sourceCode.comments ?? (sourceCode.ast as { comments?: unknown[] }).comments ?? []).map(comment => {
      const [start, end] = sourceCode.getRange(comment as never);
      const { value = this.text.slice(start, end).replace(/^\/[/*]|\*\/$/gu, "") } = comment as Partial<Token>;
      return { type: "Line", value, range: [start, end] } as Token;
    });
  }

  standardLocation({ start, end }: Location): Location {
    return { start: this.standardPosition(start), end: end && this.standardPosition(end) };
  }

  locate({ loc, range, node }: ReportDescriptor): ReportDescriptor["loc"] {
    const given = loc ?? (node && !range ? this.sourceCode.getLoc(node as never) : undefined);
    return given && ("start" in given ? this.standardLocation(given) : this.standardPosition(given));
  }

  prepare(): void {
    this.sourceCode.finalize?.();
  }

  traverse(listeners: Listener[]): void {
    const { language, sourceCode } = this;
    dispatchSteps(sourceCode.traverse(), listeners, {
      visitorKeys: sourceCode.visitorKeys ?? language.visitorKeys ?? {},
      nodeTypeKey: language.nodeTypeKey,
      matchClass: (name, node, ancestors) => language.matchesSelectorClass?.(name, node, ancestors) ?? false,
    });
  }

  private standardPosition({ line, column }: Position): Position {
    return { line: line + 1 - this.language.lineStart, column: column - this.language.columnStart };
  }
}
