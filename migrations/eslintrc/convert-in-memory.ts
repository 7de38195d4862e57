import type { Config, CoreRules } from "../../engine/config/config.js";
import { convert } from "./generate/generate.js";
import { type LegacyProject, openProject } from "./legacy/legacy-project.js";
import { type Table, legacy } from "./legacy/library.js";
import { yearOf } from "./model/behaviour.js";
import { forInstalledEslint } from "./model/older-eslint.js";
import { readSource } from "./project/linted-sources.js";
import { installedVersion } from "./project/tool-packages.js";

/**
 * What `eslint-env` comments did beyond the built-in globals, which the engine declares itself. Each block looks at a file only when
 * the run asks for that file's config.
 */
function commentBlocks(project: LegacyProject): Config[] {
  const known = new Map<string, string[]>();
  const envsOf = (file: string): string[] => {
    if (!known.has(file)) known.set(file, readSource(project, file).envs);
    return known.get(file)!;
  };
  const where = (test: (file: string, envs: string[]) => boolean, languageOptions: Table): Config => {
    const matches = (file: string): boolean =>
      envsOf(file).length > 0 && project.isLinted(file) && test(file, envsOf(file));
    return { name: "eslint-env comments", files: [matches as never], languageOptions };
  };
  const years = new Set(
    [...legacy().environments.values()].flatMap(({ parserOptions }) => parserOptions?.ecmaVersion ?? []).map(yearOf),
  );
  const fromPlugins = new Map(project.configs.flatMap(({ elements }) => [...elements.pluginEnvironments]));
  const isReturning = (file: string, envs?: string[]): boolean =>
    project.behaviourOf(file, envs).sourceType === "commonjs";
  return [
    ...[...years].map(year =>
      where((file, envs) => project.behaviourOf(file, envs).ecmaVersion === year, { ecmaVersion: year }),
    ),
    where((file, envs) => isReturning(file, envs) && !isReturning(file), {
      parserOptions: { ecmaFeatures: { globalReturn: true } },
    }),
    ...[...fromPlugins].map(([name, { globals = {} }]) => where((_, envs) => envs.includes(name), { globals })),
  ];
}

/** A flat config that does what the project's eslintrc files did, made without reading any source file. */
export function convertInMemory(root: string, coreRules: CoreRules): Config[] {
  const project = openProject(root);
  const { localRules } = project;
  // Their disable comments still lack the prefix, so they would report and fix what they were told to leave.
  const rules = Object.fromEntries([...localRules.files.keys()].map(name => [localRules.newId(name), "off" as const]));
  const configs = [...convert(project).configs, ...commentBlocks(project), { rules }];
  return forInstalledEslint(configs, installedVersion(root, "eslint"), coreRules);
}
