import { isRecord } from "./deep-merge.js";

type Schema = Record<string, unknown>;

const allOf = (values: unknown[], schemaAt: (index: number) => unknown): boolean =>
  values.every((value, i) => isPlainlyValid(value, schemaAt(i)));

function meets(value: unknown, keyword: string, schema: Schema): boolean {
  const expected = schema[keyword];
  switch (keyword) {
    case "enum":
      return (expected as unknown[]).includes(value);
    case "anyOf":
      return (expected as unknown[]).some(branch => isPlainlyValid(value, branch));
    case "minimum":
      return (value as number) >= (expected as number);
    case "items":
      return Array.isArray(value) && allOf(value, i => (Array.isArray(expected) ? expected[i] : expected));
    case "additionalProperties":
      return "properties" in schema;
    case "properties":
      return (
        isRecord(value)
        && allOf(Object.values(value), i => Object.getOwnPropertyDescriptor(expected, Object.keys(value)[i])?.value)
      );
    case "type":
      if (expected === "integer") return Number.isInteger(value);
      return expected === "array"
        ? Array.isArray(value)
        : expected === "object"
          ? isRecord(value)
          : typeof value === expected;
    default:
      return false;
  }
}

/** A quick yes for the usual options under the usual keywords. Loading ajv, which judges the rest, would be a fifth of a small run. */
export function isPlainlyValid(value: unknown, schema: unknown): boolean {
  return isRecord(schema) && Object.keys(schema).every(keyword => meets(value, keyword, schema));
}
