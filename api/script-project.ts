import type { LintTarget } from "../engine/lint/run-rules.js";
import type { Rule } from "../engine/lint/rule.js";
import type { FoundFile } from "../engine/workspace/find-files.js";
import { isScriptName } from "../migrations/codemod/project/file-tree.js";
import { Project } from "./project.js";
import type { RunOptions } from "./run-options.js";

/** A project's JavaScript and TypeScript files. Its config says which are ignored, and how they are parsed. */
export class ScriptProject extends Project {
  override async findFiles(patterns: readonly string[], errorOnUnmatchedPattern?: boolean): Promise<FoundFile[]> {
    const files = await super.findFiles(patterns, errorOnUnmatchedPattern);
    return files.filter(({ path: file, named, fault }) => named || fault || isScriptName(file));
  }
}

/** The same files, with one rule in the place of the config's. A rule cannot be sent to a thread, so there are none. */
export class OneRuleProject extends ScriptProject {
  constructor(
    options: RunOptions,
    private readonly id: string,
    private readonly rule: Rule,
  ) {
    super({ ...options, concurrency: "off", allowInlineConfig: false });
  }

  override async targetFor(file: string, text: string): Promise<LintTarget | undefined> {
    const target = await super.targetFor(file, text);
    const enabledRules = target?.config.pluginLanguage
      ? []
      : [{ id: this.id, rule: this.rule, severity: 1 as const, options: [] }];
    return target && { ...target, config: { ...target.config, enabledRules, skippedRules: [] } };
  }
}
