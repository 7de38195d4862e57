/** A value that a JSON schema accepts, for the part of JSON schema that built-in rules use. */
function valueOf(schema, random) {
  if (schema.enum) return random.pick(schema.enum);
  if (schema.anyOf ?? schema.oneOf) return valueOf(random.pick(schema.anyOf ?? schema.oneOf), random);
  switch ([schema.type].flat()[0]) {
    case "boolean":
      return random.chance(0.5);
    case "integer":
    case "number":
      return Math.min((schema.minimum ?? 0) + random.below(4), schema.maximum ?? Infinity);
    case "string":
      return random.pick(["a", "b", "_"]);
    case "array":
      if (Array.isArray(schema.items)) return tupleOf(schema.items, random);
      return Array.from({ length: (schema.minItems ?? 0) + random.below(3) }, () =>
        valueOf(schema.items ?? { type: "string" }, random),
      );
    default: {
      const chosen = Object.entries(schema.properties ?? {}).filter(
        ([key]) => schema.required?.includes(key) || random.chance(0.4),
      );
      return Object.fromEntries(chosen.map(([key, inner]) => [key, valueOf(inner, random)]));
    }
  }
}

const tupleOf = (schemas, random) =>
  schemas
    .slice(0, random.chance(0.7) ? schemas.length : random.below(schemas.length + 1))
    .map(item => valueOf(item, random));

export function randomOptions({ meta: { schema = [] } }, random) {
  return Array.isArray(schema) ? tupleOf(schema, random) : valueOf(schema, random);
}
