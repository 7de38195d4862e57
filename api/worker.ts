import { workerData } from "piscina";
import { type Draft, isConfirmed } from "../engine/source/confirmation.js";
import { Project } from "./project.js";
import { type FileOutcome, type FileTask, runFile } from "./run-file.js";
import type { RunOptions } from "./run-options.js";

const project = new Project(workerData as RunOptions);

export const runTask = (task: FileTask): Promise<FileOutcome> => runFile(project, task);
export const confirmAll = (drafts: Draft[]): boolean => drafts.every(isConfirmed);
