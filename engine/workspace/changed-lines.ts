import { didYouMean } from "../nearest-name.js";
import type { Range } from "../source/ast.js";
import { UserError } from "../user-error.js";
import type { FoundFile } from "./find-files.js";
import { Repository } from "./git.js";
import { foldersUpFrom } from "./locate.js";

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Whatever the user's git config says, the patch must have this shape. */
const PLAIN_DIFF = [
  "-c",
  "core.quotePath=false",
  "diff",
  "--no-color",
  "--no-ext-diff",
  "--no-textconv",
  "--text",
  "--unified=0",
  "--inter-hunk-context=0",
  "--no-prefix",
  "--no-relative",
  "--find-renames",
  "--diff-filter=d",
  "--ignore-submodules",
];

/** git ends a name that holds a space with a tab, and quotes one that holds worse. */
function unquoted(name: string): string {
  const bare = name.replace(/\t$/u, "");
  if (!bare.startsWith('"')) return bare;
  return bare
    .slice(1, -1)
    .replace(/\\(?:([0-7]{3})|(.))/gu, (_, octal?: string, letter = "") =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[letter] ?? letter),
    );
}

function baseOf(repository: Repository, ref: string): string {
  const commit = repository.ask(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
  if (commit === undefined || !/^[\da-f]+$/u.test(commit)) {
    const names = repository.run(["for-each-ref", "--format=%(refname:short)"]).split("\n");
    const hint = didYouMean(ref, ["HEAD", ...names.filter(Boolean)]);
    throw new UserError(`--since needs a commit, branch or tag, and git knows none called "${ref}".${hint}`);
  }
  // What the other branch has gained since this one left it is no change of this one's.
  return repository.ask(["merge-base", commit, "HEAD"]) ?? commit;
}

function changedLinesByName(patch: string): Map<string, Range[]> {
  const byName = new Map<string, Range[]>();
  for (const section of patch.split(/(?:^|\n)diff --git /u)) {
    const name = /\n\+\+\+ ([^\n]*)/u.exec(section)?.[1];
    const runs = [...section.matchAll(/\n@@ \S+ \+(\d+)(?:,(\d+))? @@/gu)].map(([, first, count = "1"]): Range => [
      Number(first),
      Number(first) + Number(count),
    ]);
    if (name !== undefined) {
      byName.set(
        unquoted(name),
        runs.filter(([first, end]) => end > first),
      );
    }
  }
  return byName;
}

/** The files that have lines which are new or changed since `ref`, committed or not. A file that git does not track is new throughout. */
export function changedSince(files: readonly FoundFile[], ref: string, cwd: string): FoundFile[] {
  const repository = new Repository(cwd, "--since");
  const changed = changedLinesByName(repository.run([...PLAIN_DIFF, baseOf(repository, ref), "--"]));
  const tracked = new Set(repository.list(["ls-files"]));
  return files.flatMap(file => {
    if (file.fault) return file;
    const name = repository.nameOf(file.path);
    // A submodule is tracked as a whole.
    if (![...foldersUpFrom(name)].some(each => tracked.has(each))) return file;
    return changed.get(name)?.length ? { ...file, changedLines: changed.get(name) } : [];
  });
}
