/** Syntax whose tokens or tree a parser could get wrong. */
export const JAVASCRIPT = [
  "#!/usr/bin/env node\nlet a = b / c / d, e = /=[/]\\//giu.test(f) ? .5 : 1.e3;",
  "x = a?.5:1; y = a?.[0]?.(1) ?? 0x1Fn; z >>>= 1_000; w **= 0o17; v ||= 1e-7;",
  "tag`a${b}c${`d${{ e }.e}`}` + ``; /* é😀 */ const π = '\\'é', 𠮷 = \"\\\\\"; // end",
  "class A extends B { static #x = 1; static { this.if = #x in A; } get null() { return super.new; } *[k]() { yield* new.target; } }",
  "import a, { default as b, 'c d' as c } from 'm' with { type: 'json' }; export * as all from 'n'; await import(import.meta.url);",
  "label: for await (const { a = 1, ...rest } of async function* () {}()) if (a) continue label; else do ; while (!rest)",
  "'use strict'; ('no directive'); f(async x => x, (a, [b, , c] = []) => ({}), a++ + ++b - -c);",
  "x = <a.b c-d='1>2' e={f > 1} {...g} h:i=<j/>> k {/* l */} <></> m\n</a.b>;",
];

export const TYPESCRIPT = [
  "let a: Map<string, Array<number>>= new Map<A, B<C<D>>>(), b = c >> d >>> e, f = <T,>(g: T): g is T => g!! as unknown as T;",
  "abstract class A<in out T extends B = C> implements D { private static readonly x?: T; declare y!: 1; constructor(public z: null) {} abstract m(): void; }",
  "@sealed({ if: true }) export class A { @watch(typeof b, new C()) accessor d = 1; }",
  "declare module 'm' { export const enum E { a = 1 << 2, 'b' } namespace N.M { interface I { new (): this; (): void; [k: string]: any } } }",
  "type T<U> = U extends `a${infer V}b${string}` ? { -readonly [K in keyof V as K]-?: V[K] } : typeof import('m') | [a?: 1, ...b: -2[]];",
  "import type { A } from 'a'; import b = require('b'); export = f<<T>() => T>(c satisfies A, <D>e);",
  "class A { a: typeof this; b(): typeof this.a.c { return typeof this; } }",
  "function f(this: void, a: unique symbol): asserts a is undefined { type: for (var let_ of package_) yield_(interface_.enum.static); }",
];
