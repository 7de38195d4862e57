import fs from "node:fs";
import path from "node:path";
import { projectRootOf } from "./locate.js";
import { STATE_FOLDER } from "./lock.js";
import { discard } from "./replace-files.js";

/** For each file, a key that names the text and the config with which it last had no problem. */
export class CleanCache {
  private readonly file: string;
  private readonly keys = new Map<string, string>();

  constructor(cwd: string) {
    this.file = path.join(projectRootOf(cwd), STATE_FOLDER, "cache.json");
    try {
      this.keys = new Map(Object.entries(JSON.parse(fs.readFileSync(this.file, "utf8"))));
    } catch {
      // A cache that is missing or damaged only costs time.
    }
  }

  get(file: string): string | undefined {
    return this.keys.get(file);
  }

  set(file: string, key: string | undefined): void {
    if (key === undefined) this.keys.delete(file);
    else this.keys.set(file, key);
  }

  save(): void {
    const [folder, staging] = [path.dirname(this.file), `${this.file}.${process.pid}`];
    try {
      fs.mkdirSync(folder, { recursive: true });
      fs.writeFileSync(path.join(folder, ".gitignore"), "*\n");
      fs.writeFileSync(
        staging,
        JSON.stringify(Object.fromEntries([...this.keys].filter(([file]) => fs.existsSync(file)))),
      );
      fs.renameSync(staging, this.file);
    } finally {
      discard(staging);
    }
  }
}
