import path from "node:path";
import { pathToFileURL } from "node:url";
import { planNewConfig } from "../../api/init/new-config.js";
import { tempProject } from "./temp-project.js";

/** `count` files with the same text. */
export const copies = (count: number, text: string, name = "src/f#.js") =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [name.replace("#", String(i)), text]));

/** Runs `init` in this process, and writes the config. */
export async function infer(files: Record<string, string>, paths: string[] = []) {
  const project = tempProject(files);
  const plan = await planNewConfig(paths, { cwd: project.root });
  project.write({ "eslint.config.mjs": plan.change.after });
  return {
    ...plan,
    project,
    text: plan.change.after,
    verdict: (id: string) => plan.verdicts.find(({ ruleId }) => ruleId === id),
    /** The options of a rule that is on, and otherwise why it is not. */
    setting(id: string) {
      const { outcome, options } = this.verdict(id);
      return outcome === "on" ? options : outcome;
    },
    blocks: async () => (await import(pathToFileURL(path.join(project.root, "eslint.config.mjs")).href)).default,
  };
}
