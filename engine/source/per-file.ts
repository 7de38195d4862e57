import type { SourceCode } from "./source-code.js";

/** Computes a fact about a file on first use, and once. */
export function perFile<Fact>(compute: (source: SourceCode) => Fact): (source: SourceCode) => Fact {
  // Not a WeakMap: V8's quick collections keep its values, and with them each pass's whole tree.
  return source => {
    if (!source.facts.has(compute)) source.facts.set(compute, compute(source));
    return source.facts.get(compute) as Fact;
  };
}
