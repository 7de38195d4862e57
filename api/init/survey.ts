import path from "node:path";
import { FlatConfig } from "../../engine/config/flat-config.js";
import type { LintTarget } from "../../engine/lint/run-rules.js";
import { type SourceType, isTypeScriptFile } from "../../engine/source/language-options.js";
import { moduleKindOf } from "../../engine/source/module-kind.js";
import { ParseError } from "../../engine/source/parse-error.js";
import { parseSource } from "../../engine/source/parse.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import type { FoundFile } from "../../engine/workspace/find-files.js";
import { relativePath } from "../../engine/workspace/locate.js";
import { readText } from "../../engine/workspace/read-file.js";
import type { Dialect } from "../../migrations/infer/language-blocks.js";
import { type SampleFile, chooseSample } from "../../migrations/infer/sample.js";
import { coreRules } from "../core-rules.js";
import { ModuleKinds, UNCONFIGURED_BLOCKS } from "../unconfigured.js";
import { LeftOut, describeBasis } from "./findings.js";

const hasJSXNodes = (source: SourceCode): boolean =>
  source.nodesOfType("JSXElement").length + source.nodesOfType("JSXFragment").length > 0;

/** Reads a project that has no config: how each file that the config will govern is parsed, and a sample of those that vote. */
export class Survey {
  readonly leftOut = new LeftOut();
  readonly dialects: Dialect[] = [];
  /** Among the governed files. */
  readonly machineMade: string[];
  readonly sample: SampleFile[];
  readonly basis: string;
  hasDisableComments = false;
  private readonly flat: FlatConfig;
  private readonly kinds = new ModuleKinds();

  constructor(
    private readonly cwd: string,
    governedFiles: readonly FoundFile[],
    votingFiles: readonly FoundFile[],
  ) {
    this.flat = new FlatConfig(UNCONFIGURED_BLOCKS, cwd, { coreRules });
    const [governed, voting] = [governedFiles, votingFiles].map(files => new Set(files.map(file => file.path)));
    const found = new Map([...governedFiles, ...votingFiles].map(file => [file.path, file]));
    const written = [...found.keys()].filter(file => this.leftOut.read(found.get(file)!) !== undefined);
    const voters = new Set(written.filter(file => voting.has(file)));
    const sampled = new Map<string, SampleFile | undefined>(
      chooseSample(cwd, [...voters]).map(file => [file, undefined]),
    );

    for (const file of written) {
      const text = readText(file);
      this.hasDisableComments ||= /\/[/*]\s*eslint-disable/u.test(text);
      try {
        const { dialect, source } = this.examine(file, text, sampled.has(file));
        if (governed.has(file)) this.dialects.push(dialect);
        if (sampled.has(file)) sampled.set(file, { source: source!, target: this.targetFor(file, dialect.sourceType) });
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        this.leftOut.faulty.push({ path: file, reason: error.message });
        voters.delete(file);
      }
    }
    this.sample = [...sampled.values()].filter(file => file !== undefined);
    this.basis = describeBasis(this.sample.length, voters.size);
    this.machineMade = this.leftOut.machineMade.filter(file => governed.has(file));
  }

  targetFor(file: string, sourceType: SourceType): LintTarget {
    // By extension alone, since a named file may be ignored or lie elsewhere.
    const config = this.flat.configFor(path.join(this.cwd, `any${path.extname(file)}`))!;
    const languageOptions = { ...config.languageOptions, sourceType };
    return { filename: file, physicalFilename: file, cwd: this.cwd, config: { ...config, languageOptions } };
  }

  /** Parses a file once, and only if it `votes` or its name and text leave its dialect open. Throws a `ParseError`. */
  private examine(file: string, text: string, votes: boolean): { dialect: Dialect; source?: SourceCode } {
    const typeScript = isTypeScriptFile(file);
    const declared = this.kinds.declaredKind(file) ?? (typeScript ? "module" : undefined);
    const { languageOptions } = this.targetFor(file, declared ?? "script").config;
    const shown = declared ? { kind: declared } : moduleKindOf(text, file, languageOptions);
    const mayHaveJSX = !typeScript && /<\/|\/>/u.test(text);
    const needsTree = votes || mayHaveJSX || !declared;
    const source =
      shown.source ?? (needsTree ? parseSource(text, file, { ...languageOptions, sourceType: shown.kind }) : undefined);
    const hasJSX = file.endsWith(".jsx") || (mayHaveJSX && hasJSXNodes(source!));
    return { dialect: { name: relativePath(this.cwd, file), sourceType: shown.kind, hasJSX }, source };
  }
}
