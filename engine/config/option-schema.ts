declare const valueType: unique symbol;

/** A JSON schema that also carries the type of the values it accepts, so that a rule declares its options once. */
export interface Schema<Value = unknown> {
  readonly [valueType]?: [Value];
  readonly [keyword: string]: unknown;
}

interface Primitives {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

/** The values that a schema written out as JSON accepts, as plugins write them. Other keywords give `unknown`. */
type JsonValueOf<S> = S extends { enum: readonly (infer Value)[] }
  ? Value
  : S extends { anyOf: readonly (infer Branch)[] } | { oneOf: readonly (infer Branch)[] }
    ? ValueOf<Branch>
    : S extends { type: infer Type extends keyof Primitives }
      ? Primitives[Type]
      : S extends { type: "array"; items: infer Item }
        ? Item extends readonly unknown[]
          ? unknown[]
          : ValueOf<Item>[]
        : S extends { properties: infer Shape }
          ? { -readonly [Key in keyof Shape]?: ValueOf<Shape[Key]> }
          : unknown;

export type ValueOf<S> = S extends Schema<infer Value> ? (unknown extends Value ? JsonValueOf<S> : Value) : never;

export const flag: Schema<boolean> = { type: "boolean" };
export const text: Schema<string> = { type: "string" };
/** A string that holds a regular expression. */
export const pattern: Schema<string> = { type: "string", format: "regex" };

export function integer(minimum = 0, maximum?: number): Schema<number> {
  return { type: "integer", minimum, ...(maximum !== undefined && { maximum }) };
}

export function choice<const Values extends readonly (string | number | boolean | null)[]>(
  ...values: Values
): Schema<Values[number]> {
  return { enum: values };
}

export function either<const Schemas extends readonly Schema[]>(...schemas: Schemas): Schema<ValueOf<Schemas[number]>> {
  return { anyOf: schemas };
}

export function listOf<Value>(item: Schema<Value>): Schema<Value[]> {
  return { type: "array", items: item };
}

/** An object with these keys and no others; those named in `required` must be there. */
export function fields<Shape extends Record<string, Schema>, Required extends keyof Shape = never>(
  shape: Shape,
  ...required: Required[]
): Schema<{ [Key in keyof Shape]?: ValueOf<Shape[Key]> } & { [Key in Required]: ValueOf<Shape[Key]> }> {
  return { type: "object", properties: shape, additionalProperties: false, ...(required.length > 0 && { required }) };
}

/** An object with any keys. */
export function dictionary<Value>(value: Schema<Value>): Schema<Record<string, Value | undefined>> {
  return { type: "object", additionalProperties: value };
}

type Filled<Value, Default> = Value extends readonly unknown[]
  ? Value
  : Value extends object
    ? Value & { [Key in keyof Value & keyof Default]-?: Filled<Exclude<Value[Key], undefined>, Default[Key]> }
    : Value;

/** The type of `context.options`: what the schema allows, where whatever has a default is always there. */
export type OptionsOf<S, Defaults> = S extends readonly unknown[]
  ? {
      [Index in keyof S]: Index extends keyof Defaults
        ? Filled<ValueOf<S[Index]>, Defaults[Index]>
        : ValueOf<S[Index]> | undefined;
    }
  : unknown extends ValueOf<S>
    ? unknown[]
    : ValueOf<S>;
