import { didYouMean } from "../../engine/nearest-name.js";
import { UserError } from "../../engine/user-error.js";
import type { Formatter } from "./formatter.js";

const BUILT_IN: Record<string, () => Promise<{ default: Formatter }>> = {
  stylish: () => import("./stylish.js"),
  json: () => import("./json.js"),
};

export async function loadFormatter(name: string, _cwd: string): Promise<Formatter> {
  if (Object.hasOwn(BUILT_IN, name)) return (await BUILT_IN[name]()).default;
  const names = Object.keys(BUILT_IN);
  throw new UserError(`There is no format "${name}".${didYouMean(name, names)} The built-in formats are: ${names.join(", ")}.`);
}
