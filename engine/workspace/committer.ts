import fs from "node:fs";
import path from "node:path";
import { someOf } from "../plural.js";
import { dominantLineEnd } from "../source/line-table.js";
import { UserError } from "../user-error.js";
import { Repository } from "./git.js";
import type { PlannedChange } from "./planned-change.js";
import { readText } from "./read-file.js";

export const BLAME_FILE = ".git-blame-ignore-revs";

export interface Commit {
  readonly hash: string;
  readonly title: string;
}

/** Makes a run's commits. The constructor refuses a repository that is not ready for them. */
export class Committer {
  /** The commit that the run started from; absent in a repository that has none. */
  readonly base?: string;
  private readonly repository: Repository;

  constructor(cwd: string) {
    this.repository = new Repository(cwd, "--commit");
    const dirty = this.dirtyNames();
    if (dirty.length > 0) {
      throw new UserError(
        `--commit needs a clean working tree. Not committed: ${someOf(dirty)}.\nCommit them, or run: git stash -u`,
      );
    }
    if (["GIT_AUTHOR_IDENT", "GIT_COMMITTER_IDENT"].some(name => this.repository.ask(["var", name]) === undefined)) {
      throw new UserError("--commit needs to know who you are. Set user.name and user.email with: git config");
    }
    this.base = this.repository.ask(["rev-parse", "--verify", "--short", "HEAD"]);
  }

  /** Commits those of `files` that git sees as changed, if any. Hooks run. Throws if git or a hook refuses. */
  commit(files: readonly string[], title: string): Commit | undefined {
    const ours = new Set(files.map(file => this.repository.nameOf(file)));
    const names = this.dirtyNames().filter(name => ours.has(name));
    if (names.length === 0) return undefined;
    // The global --literal-pathspecs would reach the hooks through the environment, and turn off their globs.
    const pathspecs = names.map(name => `:(literal)${name}\0`).join("");
    const onFiles = (...args: string[]): string =>
      this.repository.run([...args, "--pathspec-from-file=-", "--pathspec-file-nul"], pathspecs);
    onFiles("add");
    try {
      this.repository.run(["commit", "--quiet", `--message=${title}`]);
    } catch (error) {
      onFiles("reset", "--quiet");
      throw error;
    }
    return { hash: this.repository.run(["rev-parse", "HEAD"]).trim(), title };
  }

  /** Those of `files` whose present content git holds. */
  committedAmong(files: readonly string[]): string[] {
    const tracked = new Set(this.repository.list(["ls-files"]));
    for (const name of this.dirtyNames()) tracked.delete(name);
    return files.filter(file => tracked.has(this.repository.nameOf(file)));
  }

  /** The change that adds commits to the list which `git blame` looks past. */
  blameChange(commits: readonly Commit[]): PlannedChange {
    const file = path.join(this.repository.root, BLAME_FILE);
    const before = fs.existsSync(file) ? readText(file) : null;
    const kept = before ?? "";
    const added = commits.map(({ hash, title }) => `# ${title}\n${hash}\n`).join("");
    return {
      path: file,
      before,
      after: kept + `${kept === "" || kept.endsWith("\n") ? "" : "\n"}${added}`.replaceAll("\n", dominantLineEnd(kept)),
    };
  }

  private dirtyNames(): string[] {
    return this.repository
      .list(["status", "--porcelain", "--no-renames", "--untracked-files=all"])
      .map(entry => entry.slice("XY ".length));
  }
}
