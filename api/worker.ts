import { workerData } from "piscina";
import { type Draft, postponingConfirmation } from "../engine/source/confirmation.js";
import { Project } from "./project.js";
import { type FileOutcome, type FileTask, runFile } from "./run-file.js";
import type { RunOptions } from "./run-options.js";

const project = new Project(workerData as RunOptions);

export const ping = (): void => {};
export const runTask = (task: FileTask): Promise<[FileOutcome, Draft[]]> =>
  postponingConfirmation(() => runFile(project, task));
