import { type ValueOf, choice, either, fields, flag } from "../../engine/config/option-schema.js";

const spacingFields = { mode: choice("strict", "minimum"), beforeColon: flag, afterColon: flag };
const alignTarget = choice("colon", "value");
const lineFields = { ...spacingFields, align: either(alignTarget, fields({ ...spacingFields, on: alignTarget })) };

export const keySpacingSchema = fields({
  ...lineFields,
  singleLine: fields(spacingFields),
  multiLine: fields(lineFields),
});
type Options = ValueOf<typeof keySpacingSchema>;

/** How many spaces stand on each side of a colon. */
export interface ColonSpacing {
  before: number;
  after: number;
  /** Whether more spaces will do, where any are wanted. */
  isMinimum: boolean;
}

export interface KeySpacing {
  singleLine: ColonSpacing;
  multiLine: ColonSpacing;
  aligned?: ColonSpacing & { on: "colon" | "value" };
}

function spacingOf({ mode, beforeColon = false, afterColon = true }: Options): ColonSpacing {
  return { before: Number(beforeColon), after: Number(afterColon), isMinimum: mode === "minimum" };
}

function alignmentOf(options: Options): KeySpacing["aligned"] {
  if (typeof options.align === "object") return { ...spacingOf(options.align), on: options.align.on ?? "colon" };
  const multiLine = options.multiLine ?? options;
  const { align } = multiLine;
  if (typeof align === "object") return { ...spacingOf({ mode: multiLine.mode, ...align }), on: align.on ?? "colon" };
  return align && { ...spacingOf(multiLine), on: align };
}

/** Brings the several ways to write the options of `key-spacing` into one form. */
export function resolveKeySpacing(options: Options): KeySpacing {
  return {
    singleLine: spacingOf(options.singleLine ?? options),
    multiLine: spacingOf(options.multiLine ?? options),
    aligned: alignmentOf(options),
  };
}
