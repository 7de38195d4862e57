import type { LegacyProject } from "../legacy/legacy-project.js";
import { moduleCache } from "../legacy/resolver.js";

const MOST_VARIANTS = 8;
const READ = /(?:(\w+)\s*=\s*)?\bprocess\.env(?:\.(\w+)|\[["'](\w+)["']\])(?:\s*[!=]==?\s*["']([\w.-]*)["'])?/gu;
const DESTRUCTURING = /\{([^{}]*)\}\s*=\s*process\.env\b(?![.[])/gu;

/** An environment variable with another value than it has now; undefined unsets it. */
export interface Variant {
  readonly name: string;
  readonly value: string | undefined;
  /** What the config compares it with, if with anything. */
  readonly tested?: string;
}

export function labelOf({ name, value }: Variant): string {
  return value === undefined ? `${name} unset` : `${name}=${value}`;
}

/** The variables that a config reads, with each value that it compares them with, at once or under another name. */
function readsIn(text: string): Omit<Variant, "value">[] {
  const through = (name: string, alias: string | undefined): Omit<Variant, "value">[] => {
    const tests = alias ? [...text.matchAll(new RegExp(`\\b${alias}\\s*[!=]==?\\s*["']([\\w.-]*)["']`, "gu"))] : [];
    return tests.length > 0 ? tests.map(([, tested]) => ({ name, tested })) : [{ name }];
  };
  const destructured = [...text.matchAll(DESTRUCTURING)].flatMap(([, list]) => [
    ...list.matchAll(/(?:^|,)\s*(\w+)(?:\s*:\s*(\w+))?/gu),
  ]);
  return [
    ...[...text.matchAll(READ)].flatMap(([, alias, dotted, quoted, tested]) =>
      tested === undefined ? through(dotted ?? quoted, alias) : [{ name: dotted ?? quoted, tested }],
    ),
    ...destructured.flatMap(([, name, alias]) => through(name, alias ?? name)),
  ];
}

/** One for each value that the project's JavaScript configs test a variable for. */
export function variantsOf(project: LegacyProject): Variant[] {
  const variants = [...project.scripts.values()].flatMap(readsIn).map(({ name, tested }): Variant => {
    const holds = tested === undefined ? Boolean(process.env[name]) : process.env[name] === tested;
    return { name, tested, value: holds ? undefined : (tested ?? "1") };
  });
  return [...new Map(variants.map(variant => [labelOf(variant), variant])).values()].slice(0, MOST_VARIANTS);
}

/** Runs `work` under a variant. The project's scripts read the variable when they load, so they load again. */
export async function under<Result>(
  { name, value }: Variant,
  { scripts }: LegacyProject,
  work: () => Promise<Result>,
): Promise<Result> {
  const actual = process.env[name];
  const switchTo = (text: string | undefined): void => {
    if (text === undefined) delete process.env[name];
    else process.env[name] = text;
    for (const file of scripts.keys()) delete moduleCache[file];
  };
  switchTo(value);
  try {
    return await work();
  } finally {
    switchTo(actual);
  }
}
