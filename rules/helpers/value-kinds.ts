import type { Node, NodeOf } from "../../engine/source/ast.js";

/** Kinds of value, as bits, so that a number is a set of them. */
export const Kind = {
  string: 1,
  number: 2,
  bigint: 4,
  boolean: 8,
  null: 16,
  undefined: 32,
  symbol: 64,
  array: 128,
  /** A function, regular expression, date, error or buffer: `+` turns it into the same text as `String` does. */
  builtinObject: 256,
  otherObject: 512,
} as const;

export const NUMERIC = Kind.number | Kind.bigint;
export const NULLISH = Kind.null | Kind.undefined;
export const PRIMITIVE = Kind.string | NUMERIC | Kind.boolean | NULLISH | Kind.symbol;
export const ANY = PRIMITIVE | Kind.array | Kind.builtinObject | Kind.otherObject;

export function isWithin(kinds: number, allowed: number): boolean {
  return (kinds & ~allowed) === 0;
}

function table(...rows: [kinds: number, names: string][]): ReadonlyMap<string, number> {
  return new Map(rows.flatMap(([kinds, names]) => names.split(" ").map(name => [name, kinds] as const)));
}

export const TYPEOF_NAMES = table(
  [Kind.string, "string"],
  [Kind.number, "number"],
  [Kind.bigint, "bigint"],
  [Kind.boolean, "boolean"],
  [Kind.undefined, "undefined"],
  [Kind.symbol, "symbol"],
);

export const GLOBAL_VALUES = table(
  [Kind.undefined, "undefined"],
  [Kind.number, "NaN Infinity"],
  [Kind.string, "__dirname __filename"],
);

export const GLOBAL_RESULTS = table(
  [Kind.string, "String Date escape unescape encodeURI encodeURIComponent decodeURI decodeURIComponent btoa atob"],
  [Kind.string, "String.fromCharCode String.fromCodePoint String.raw"],
  [Kind.string | Kind.undefined, "JSON.stringify"],
  [Kind.number, "Number parseInt parseFloat Number.parseInt Number.parseFloat Date.now Date.parse Date.UTC"],
  [Kind.bigint, "BigInt"],
  [Kind.symbol, "Symbol Symbol.for"],
  [
    Kind.boolean,
    "Boolean isNaN isFinite Array.isArray Object.is Object.hasOwn Number.isNaN Number.isFinite Number.isInteger",
  ],
  [Kind.array, "Array Array.from Array.of Object.keys Object.values Object.entries Object.getOwnPropertyNames"],
  [Kind.builtinObject, "RegExp Function Error TypeError RangeError SyntaxError"],
);

/** Methods whose name tells the result, whatever they are called on. */
export const METHOD_RESULTS = table(
  [
    Kind.string,
    "toString toLocaleString toFixed toPrecision toExponential toISOString toUTCString toDateString toTimeString join",
  ],
  [
    Kind.string,
    "toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase charAt substr substring trim trimStart trimEnd",
  ],
  [Kind.string, "padStart padEnd"],
  [
    Kind.number,
    "indexOf lastIndexOf findIndex charCodeAt localeCompare getTime getTimezoneOffset getFullYear getMonth getHours",
  ],
  [
    Kind.number,
    "getMinutes getSeconds getMilliseconds getUTCFullYear getUTCMonth getUTCDate getUTCDay getUTCHours getUTCMinutes",
  ],
  [Kind.number, "getUTCSeconds getUTCMilliseconds"],
  [Kind.boolean, "hasOwnProperty isPrototypeOf propertyIsEnumerable startsWith endsWith"],
  [Kind.array, "split"],
  [Kind.string | Kind.array | Kind.builtinObject, "slice"],
);

export const STRING_METHOD_RESULTS = table(
  [Kind.string, "slice concat replace replaceAll repeat normalize"],
  [Kind.string | Kind.undefined, "at"],
  [Kind.array, "split"],
  [Kind.array | Kind.null, "match"],
  [Kind.number, "search"],
  [Kind.boolean, "includes"],
);

export const ARRAY_METHOD_RESULTS = table(
  [Kind.array, "slice splice concat map filter sort reverse flat flatMap"],
  [Kind.number, "push unshift"],
  [Kind.boolean, "includes some every"],
);

export function kindOfLiteral(literal: NodeOf<"Literal">): number {
  if ("regex" in literal && literal.regex) return Kind.builtinObject;
  return literal.value === null ? Kind.null : (TYPEOF_NAMES.get(typeof literal.value) ?? ANY);
}

const KEYWORD_TYPES = table(
  [Kind.string, "TSStringKeyword TSTemplateLiteralType"],
  [Kind.number, "TSNumberKeyword"],
  [Kind.bigint, "TSBigIntKeyword"],
  [Kind.boolean, "TSBooleanKeyword TSTypePredicate"],
  [Kind.null, "TSNullKeyword"],
  [Kind.undefined, "TSUndefinedKeyword"],
  [Kind.symbol, "TSSymbolKeyword"],
  [Kind.array, "TSArrayType TSTupleType"],
);

/** What a TypeScript type allows. Named types are not followed. */
export function kindsOfType(type: Node | null | undefined): number {
  switch (type?.type) {
    case undefined:
      return ANY;
    case "TSTypeAnnotation":
      return kindsOfType(type.typeAnnotation);
    case "TSUnionType":
      return type.types.reduce((kinds, member) => kinds | kindsOfType(member), 0);
    case "TSLiteralType":
      return type.literal.type === "Literal" ? kindOfLiteral(type.literal) : PRIMITIVE & ~Kind.symbol;
    default:
      return KEYWORD_TYPES.get(type!.type) ?? ANY;
  }
}
