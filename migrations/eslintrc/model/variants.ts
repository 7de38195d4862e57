import type { LegacyProject } from "../legacy/legacy-project.js";

const MOST_VARIANTS = 8;
const READ = /\bprocess\.env(?:\.(\w+)|\[["'](\w+)["']\])(?:\s*[!=]==?\s*["']([\w.-]*)["'])?/gu;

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

/** One for each value that the project's JavaScript configs test a variable for. */
export function variantsOf(project: LegacyProject): Variant[] {
  const variants = project.ownScripts().flatMap(text => [...text.matchAll(READ)]).map(([, dotted, quoted, tested]): Variant => {
    const name = dotted ?? quoted;
    const holds = tested === undefined ? Boolean(process.env[name]) : process.env[name] === tested;
    return { name, tested, value: holds ? undefined : (tested ?? "1") };
  });
  return [...new Map(variants.map(variant => [labelOf(variant), variant])).values()].slice(0, MOST_VARIANTS);
}

function assign(name: string, value: string | undefined): void {
  if (value === undefined) delete process.env[name];
  else process.env[name] = value;
}

export async function under<Result>({ name, value }: Variant, work: () => Promise<Result>): Promise<Result> {
  const actual = process.env[name];
  assign(name, value);
  try {
    return await work();
  } finally {
    assign(name, actual);
  }
}
