import { workerData } from "piscina";
import { Project } from "./project.js";
import { type FileOutcome, type FileTask, runFile } from "./run-file.js";
import type { RunOptions } from "./run-options.js";

const project = new Project(workerData as RunOptions);

export default (task: FileTask): Promise<FileOutcome> => runFile(project, task);
