import type { SourceCode } from "./source-code.js";

/** Computes a fact about a file on first use, and once. */
export function perFile<Fact>(compute: (source: SourceCode) => Fact): (source: SourceCode) => Fact {
  const facts = new WeakMap<SourceCode, Fact>();
  return source => {
    if (!facts.has(source)) facts.set(source, compute(source));
    return facts.get(source)!;
  };
}
