import path from "node:path";
import type { Config } from "../../engine/config/config.js";
import { type SourceType, isTypeScriptFile } from "../../engine/source/language-options.js";
import { escapeGlob, extensionGlob } from "../eslintrc/model/globs.js";

/** How one file must be parsed. */
export interface Dialect {
  /** Relative to the config, with forward slashes. */
  readonly name: string;
  readonly sourceType: SourceType;
  readonly hasJSX: boolean;
}

const KINDS = ["module", "commonjs", "script"] as const;

export const globFor = (names: readonly string[]): string =>
  extensionGlob([...new Set(names.map(name => path.extname(name)))].sort());

const globOf = (files: readonly Dialect[]): string => globFor(files.map(({ name }) => name));

/** Names `chosen` by the highest folders that hold none of `others`, and the rest one by one. */
function globsApart(chosen: readonly Dialect[], others: readonly Dialect[]): string[] {
  const foldersOf = ({ name }: Dialect): string[] =>
    [...name.matchAll(/\//gu)].map(({ index }) => name.slice(0, index + 1));
  const mixed = new Set(others.flatMap(foldersOf));
  const anyOfThem = globOf(chosen);
  return [
    ...new Set(
      chosen.map(file => {
        const folder = foldersOf(file).find(each => !mixed.has(each));
        return folder === undefined ? escapeGlob(file.name) : escapeGlob(folder) + anyOfThem;
      }),
    ),
  ];
}

/** The commonest module kind for every `.js` and `.jsx` file, then the exceptions. Other extensions tell their own. */
function kindBlocks(files: readonly Dialect[]): Config[] {
  const groups = KINDS.map(kind => files.filter(({ sourceType }) => sourceType === kind)).filter(
    group => group.length > 0,
  );
  return groups
    .sort((a, b) => b.length - a.length)
    .map((group, rank) => {
      const [{ sourceType }] = group;
      const globs =
        rank === 0
          ? [globOf(files)]
          : globsApart(
              group,
              files.filter(file => file.sourceType !== sourceType),
            );
      return { files: globs, languageOptions: { sourceType } };
    });
}

/** The blocks with which ESLint finds and parses these JavaScript files. */
export function javaScriptBlocks(dialects: readonly Dialect[]): Config[] {
  const files = dialects.filter(({ name }) => !isTypeScriptFile(name));
  const blocks = kindBlocks(files.filter(({ name }) => /\.jsx?$/u.test(name)));
  const withJSX = files.filter(({ hasJSX }) => hasJSX);
  if (withJSX.length === 0) return blocks;
  const [glob, parserOptions] = [globOf(withJSX), { ecmaFeatures: { jsx: true } }];
  const [first, ...rest] = blocks;
  return first?.files!.join() === glob
    ? [{ ...first, languageOptions: { ...first.languageOptions, parserOptions } }, ...rest]
    : [...blocks, { files: [glob], languageOptions: { parserOptions } }];
}
