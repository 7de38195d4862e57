import type { ProjectESLint } from "../config/project-eslint.js";
import { Fixer } from "../fix/fixer.js";
import type { Location, Token } from "../source/ast.js";
import type { LanguageOptions } from "../source/language-options.js";
import type { LineTable } from "../source/line-table.js";
import type { SourceCode } from "../source/source-code.js";
import { withDefaultParser } from "./default-parser.js";
import { dispatchSteps } from "./dispatch-steps.js";
import { type Listener, dispatch } from "./dispatch.js";
import { addRemovedSourceMethods } from "./removed-methods.js";
import type { ReportDescriptor } from "./rule.js";
import type { Subject } from "./subject.js";

const hearsCodePaths = ({ selector }: Listener): boolean => /^on(?:Unreachable)?CodePath/u.test(selector.source);

/** A JavaScript or TypeScript text. */
export class ScriptSubject implements Subject {
  readonly text: string;
  readonly hasBOM: boolean;
  readonly fixer: Fixer;
  readonly trustsLayoutType = false;
  languageOptions: LanguageOptions;
  private hasPluginRules = false;

  constructor(
    readonly sourceCode: SourceCode,
    private readonly eslint: ProjectESLint,
  ) {
    this.text = sourceCode.text;
    this.hasBOM = sourceCode.hasBOM;
    this.fixer = new Fixer(sourceCode);
    this.languageOptions = sourceCode.languageOptions;
  }

  get lineTable(): LineTable {
    return this.sourceCode.lineTable;
  }

  standardLocation(location: Location): Location {
    return location;
  }

  locate({ loc, range, node }: ReportDescriptor): ReportDescriptor["loc"] {
    return loc ?? (range ? undefined : (node as Token | undefined)?.loc);
  }

  prepare(hasPluginRules: boolean): void {
    this.hasPluginRules = hasPluginRules;
    if (!hasPluginRules) return;
    this.sourceCode.complete();
    addRemovedSourceMethods(this.sourceCode);
    this.languageOptions = withDefaultParser(this.languageOptions);
  }

  traverse(listeners: Listener[]): void {
    const { sourceCode } = this;
    const pathListeners = this.hasPluginRules ? listeners.filter(hearsCodePaths) : [];
    if (pathListeners.length === 0) return dispatch(sourceCode.tree, listeners, sourceCode);
    const steps = this.eslint.stepsThrough(sourceCode);
    if (steps) return dispatchSteps(steps, listeners, sourceCode);
    for (const { owner } of pathListeners) owner.skipped = true;
    dispatch(
      sourceCode.tree,
      listeners.filter(({ owner }) => !owner.skipped),
      sourceCode,
    );
  }
}
