/** A name as a glob that matches only that name. */
export function escapeGlob(name: string): string {
  return name.replace(/[\\*?[\]{}()]|^[!#]/gu, "\\$&");
}

/** The alternatives of `{a,b}`, `@(a|b)` and `[ab]`, spelled out. */
export function expandAlternatives(glob: string): string[] {
  const group = /(?<!\\)(?:\{([^{}]*,[^{}]*)\}|([@+?])\(([^()]*)\)|\[([a-z]+)\])/u.exec(glob);
  if (!group) return [glob];
  const [text, list, kind, options, letters] = group as (string | undefined)[];
  const choices = list?.split(",") ?? letters?.split("") ?? [...options!.split("|"), ...(kind === "?" ? [""] : [])];
  return choices.flatMap(choice =>
    expandAlternatives(glob.slice(0, group.index) + choice + glob.slice(group.index + text!.length)),
  );
}

/** The extensions that a glob's matches can have; undefined when it leaves them open. */
export function extensionsOf(glob: string): string[] | undefined {
  const extensions = expandAlternatives(glob).map(each => /\.[\w-]+$/u.exec(each)?.[0]);
  return glob.startsWith("!") || extensions.includes(undefined) ? undefined : [...new Set(extensions as string[])];
}

export function extensionGlob(extensions: readonly string[]): string {
  const names = extensions.map(extension => escapeGlob(extension.slice(1)));
  return names.length === 1 ? `**/*.${names[0]}` : `**/*.{${names.join(",")}}`;
}

/** A gitignore line as a flat-config glob, relative to the same folder. Undefined for a line that matches nothing. */
export function ignoreGlob(line: string): string | undefined {
  const negation = line.startsWith("!") ? "!" : "";
  const pattern = line.slice(negation.length).replace(/(?<!\\)\s+$/u, "");
  // In gitignore syntax `./dist` is no way to say `/dist`: it never matched.
  if (pattern === "" || pattern === "/" || line.startsWith("#") || /^\/?\.\//u.test(pattern)) return undefined;
  const body = pattern.replace(/^\//u, "").replace(/\\.|[{(]|^[!#]/gu, text => (text.length > 1 ? text : `\\${text}`));
  const anywhere = !pattern.slice(0, -1).includes("/") && !/^\*\*\/?$/u.test(pattern);
  // `gen/**` would match the folder itself, and then no negation could bring a file in it back.
  return `${negation}${anywhere ? "**/" : ""}${body.replace(/(^|\/)\*\*(\/?)$/u, "$1**/*$2").replaceAll("/**/**/", "/**/")}`;
}

/** Such globs only narrow a block down; any other also makes ESLint lint the files that it matches. */
export const isUniversal = (glob: string): boolean => /^\*$|^!|\/\*{1,2}$/u.test(glob);

export const isWholeType = (glob: string): boolean => /^\*\*\/\*\.(?:[\w-]+|\{[\w,-]+\})$/u.test(glob);
