import path from "node:path";
import { type Finding, Fuzzer } from "../engine/testing/fuzz.js";
import { UserError } from "../engine/user-error.js";
import type { Project } from "./project.js";
import { readFound } from "./run-file.js";

/** A function that tries the rules of `filename` on the program of one seed, and returns the faults not seen before. */
export async function fuzzProject(
  project: Project,
  filename: string,
  samplePaths: readonly string[],
): Promise<(seed: number) => Finding[]> {
  const file = path.resolve(project.options.cwd, filename);
  await project.validate([file]);
  const target = await project.targetFor(file, "");
  if (!target?.config.enabledRules.length) {
    throw new UserError(`No rule is on for "${filename}". Name a file that the config covers with --filename.`);
  }
  if (target.config.processor || (target.config.language ?? "@/js") !== "@/js") {
    throw new UserError(`The fuzzer writes JavaScript, and "${filename}" is not configured as that.`);
  }

  const samples: string[] = [];
  for (const found of samplePaths.length > 0 ? await project.findFiles(samplePaths) : []) {
    const read = await readFound(project, found);
    if (typeof read === "string") samples.push(read);
  }
  const fuzzer = new Fuzzer(samples);
  return seed => fuzzer.run(target, seed);
}
