import { type ByteChange, toByteChange } from "./byte-change.js";
import { hunksOf } from "./hunks.js";
import { nearestFolderWith, realPathOf, relativePath } from "./locate.js";
import type { PlannedChange } from "./planned-change.js";
import { type FileState, isLink } from "./read-file.js";

/** A name as git writes it: in quotes, with octal escapes, unless it is plain ASCII. */
function quoted(name: string): string {
  const escaped = Buffer.from(name)
    .toString("latin1")
    .replace(
      /["\\]|[^ -~]/gu,
      character => `\\${'"\\'.includes(character) ? character : character.charCodeAt(0).toString(8).padStart(3, "0")}`,
    );
  return escaped === name ? name : `"${escaped}"`;
}

const gitMode = (state: FileState): string => (isLink(state) ? "120000" : state.mode & 0o100 ? "100755" : "100644");

/** The folder that a patch's paths start from. In a repository, `git apply` reads them from its top, wherever it runs. */
export function patchRootOf(cwd: string): string {
  const folder = realPathOf(cwd);
  return nearestFolderWith(folder, ".git") ?? folder;
}

/** A patch that `git apply` accepts. It is bytes, since its lines are in the file's own encoding. */
export function patchOf(change: PlannedChange, root: string): Buffer {
  return patchOfBytes(toByteChange(change), root);
}

/** The patch of a change that is already in bytes, whether or not the file is on disk. */
export function patchOfBytes({ path, before, after }: ByteChange, root: string): Buffer {
  const name = relativePath(root, path);
  const [old, fresh] = [quoted(`a/${name}`), quoted(`b/${name}`)];
  const label = (side: string, state: FileState | null): string =>
    !state ? "/dev/null" : name.includes(" ") ? `${side}\t` : side;
  const hunks = hunksOf(before?.bytes.toString("latin1") ?? "", after?.bytes.toString("latin1") ?? "");
  return Buffer.from(
    [
      `diff --git ${old} ${fresh}\n`,
      before ? "" : `new file mode ${gitMode(after!)}\n`,
      after ? "" : `deleted file mode ${gitMode(before!)}\n`,
      hunks && `--- ${label(old, before)}\n+++ ${label(fresh, after)}\n${hunks}`,
    ].join(""),
    "latin1",
  );
}
