import type Ajv from "ajv";
import { lazyPackage } from "../lazy-package.js";
import type { Rule } from "../lint/rule.js";
import { didYouMean } from "../nearest-name.js";
import { UserError, messageOf } from "../user-error.js";
import { deepMerge, isRecord } from "./deep-merge.js";
import { isPlainlyValid } from "./plainly-valid.js";

const ajvClass = lazyPackage<typeof Ajv>("ajv");
let ajv: Ajv.Ajv | undefined;
const validators = new WeakMap<Rule, Ajv.ValidateFunction>();

function validatorOf(ruleId: string, rule: Rule): Ajv.ValidateFunction {
  let validate = validators.get(rule);
  if (!validate) {
    const schema = rule.meta?.schema ?? [];
    const whole = Array.isArray(schema)
      ? { type: "array", ...(schema.length > 0 && { items: schema }), maxItems: schema.length }
      : schema;
    // Plugins' schemas are draft 4, often loosely so.
    ajv ??= new (ajvClass())({
      meta: false,
      validateSchema: false,
      missingRefs: "ignore",
      schemaId: "auto",
      useDefaults: true,
      verbose: true,
      logger: false,
    });
    try {
      validate = ajv.compile(whole as object);
    } catch (error) {
      throw new UserError(`Rule "${ruleId}" has an invalid options schema: ${messageOf(error)}`);
    }
    validators.set(rule, validate);
  }
  return validate;
}

function explain(errors: Ajv.ErrorObject[]): string {
  // Of the branches of an `anyOf`, the one that got furthest is the one that the user meant.
  const rank = (error: Ajv.ErrorObject): number =>
    error.dataPath.length * 3 + (error.keyword === "additionalProperties" ? 2 : error.keyword === "enum" ? 1 : 0);
  const error = errors.reduce((best, next) => (rank(next) > rank(best) ? next : best));
  const value = JSON.stringify(error.data);
  if (error.keyword === "additionalProperties") {
    const { additionalProperty: name } = error.params as Ajv.AdditionalPropertiesParams;
    const known = Object.keys((error.parentSchema as { properties?: object }).properties ?? {});
    return `it has no option "${name}".${didYouMean(name, known) || (known.length > 0 ? ` Its options are ${known.join(", ")}.` : "")}`;
  }
  if (error.keyword === "enum") {
    const allowed = [
      ...new Set(
        errors
          .filter(other => other.keyword === "enum" && other.dataPath === error.dataPath)
          .flatMap(other => other.schema as unknown[]),
      ),
    ];
    return `${value} is not one of ${allowed.map(item => JSON.stringify(item)).join(", ")}.${didYouMean(String(error.data), allowed.map(String))}`;
  }
  if (error.keyword === "maxItems" && error.dataPath === "") {
    return `it takes ${error.schema === 0 ? "none" : `at most ${error.schema}`}, and got ${value}.`;
  }
  return `${value} ${error.message}.`;
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  const isPlain = isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)])) : value;
}

/** The options that the rule will see: the given ones, checked, over its defaults. */
export function resolveOptions(ruleId: string, rule: Rule, given: readonly unknown[]): unknown[] {
  const defaults = rule.meta?.defaultOptions ?? [];
  // A copy, since ajv writes the schema's defaults into what it checks.
  const options = Array.from({ length: Math.max(given.length, defaults.length) }, (_, i) =>
    copyOf(deepMerge(defaults[i], given[i])),
  );
  if (rule.meta?.schema === false || (given.length === 0 && rule.native)) return options;
  const schema = rule.meta?.schema;
  if (rule.native && isPlainlyValid(options, Array.isArray(schema) ? { items: schema } : schema)) return options;
  const validate = validatorOf(ruleId, rule);
  // As in ESLint, a `default` fills in a key of an option, and never a whole option.
  if (!validate([...options])) {
    throw new UserError(`Invalid options for rule "${ruleId}": ${explain(validate.errors!)}`);
  }
  return options;
}
