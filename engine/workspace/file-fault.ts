import { UserError } from "../user-error.js";

/** A file that could not be handled. The run goes on without it. */
export interface FileFault {
  readonly path: string;
  readonly reason: string;
}

const CAUSES: Record<string, string> = {
  EACCES: "Permission is denied.",
  EPERM: "Permission is denied.",
  EDQUOT: "The disk quota is used up.",
  EFBIG: "The system's limit on file size is reached.",
  EISDIR: "It is a folder.",
  ELOOP: "Its symbolic links form a loop.",
  ENAMETOOLONG: "Its name is too long.",
  ENOENT: "It does not exist, or is a link to something that does not.",
  ENOSPC: "The disk is full.",
  ENOTDIR: "Part of its path is not a folder.",
  EROFS: "The file system is read-only.",
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The cause of a refusal or of a system error, as a sentence. Any other error is a bug, and is thrown on. */
export function reasonOf(error: unknown): string {
  if (error instanceof UserError) return error.message;
  const code = codeOf(error);
  if (code === undefined) throw error;
  return CAUSES[code] ?? `${(error as Error).message}.`;
}
