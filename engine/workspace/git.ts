import { spawnSync } from "node:child_process";
import { UserError } from "../user-error.js";
import { codeOf } from "./file-fault.js";
import { realPathOf, relativePath } from "./locate.js";

/** Git refused. The message is what it, or a hook, printed. */
class GitError extends UserError {}

function git(cwd: string, args: readonly string[], input?: string): string {
  const { status, stdout, stderr, error } = spawnSync("git", args, {
    cwd,
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (codeOf(error) === "ENOENT") throw new GitError("git is not installed, or is not on the PATH.");
  if (status !== 0) {
    throw new GitError(
      `${stdout ?? ""}${stderr ?? ""}`.trim() || error?.message || `git ${args[0]} failed and gave no reason.`,
    );
  }
  return stdout;
}

/** The git repository around a folder. Arguments go to git as a list, never through a shell. */
export class Repository {
  readonly root: string;

  /** `flag` is the option that needs it. */
  constructor(cwd: string, flag: string) {
    try {
      this.root = realPathOf(git(cwd, ["rev-parse", "--show-toplevel"]).replace(/\r?\n$/u, ""));
    } catch (error) {
      throw error instanceof GitError ? new UserError(`${flag} needs a git repository.\n${error.message}`) : error;
    }
  }

  /** Runs git at the root, and returns what it printed. Throws a `UserError` with git's words. */
  run(args: readonly string[], input?: string): string {
    return git(this.root, args, input);
  }

  /** The answer to a question that git may refuse. */
  ask(args: readonly string[]): string | undefined {
    try {
      return this.run(args).trim();
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  /** The names that a command prints under `-z`. */
  list(args: readonly string[]): string[] {
    return this.run([...args, "-z"])
      .split("\0")
      .filter(Boolean);
  }

  /** What git calls the file that a write to `file` changes. */
  nameOf(file: string): string {
    return relativePath(this.root, realPathOf(file));
  }
}
