import fs from "node:fs";
import path from "node:path";
import type { Ignore } from "ignore";
import { lazyPackage } from "../lazy-package.js";
import { relativePath } from "./locate.js";
import { readText } from "./read-file.js";

const ignore = lazyPackage<(options: { ignorecase: boolean; allowRelativePaths: boolean }) => Ignore>("ignore");

interface Layer {
  readonly folder: string;
  readonly patterns: Ignore;
}

function layerFrom(folder: string, name: string): Layer[] {
  try {
    const text = readText(path.join(folder, name)).replace(/^\uFEFF/u, "");
    return [{ folder, patterns: ignore()({ ignorecase: false, allowRelativePaths: true }).add(text) }];
  } catch {
    // Like git, go on without a file that is missing or cannot be read.
    return [];
  }
}

/** The `.gitignore` files of a tree. Each answer is about one entry, given that its folder was entered. */
export class GitIgnore {
  private readonly layers = new Map<string, Layer[]>();

  ignores(entry: string, isFolder: boolean): boolean {
    return this.lineIgnoring(entry, isFolder) !== undefined;
  }

  /** The line that ignores an entry, and the folder that it starts from. */
  lineIgnoring(entry: string, isFolder: boolean): { folder: string; line: string } | undefined {
    for (const { folder, patterns } of this.layersAt(path.dirname(entry))) {
      const { ignored, unignored, rule } = patterns.test(relativePath(folder, entry) + (isFolder ? "/" : ""));
      if (ignored || unignored) return rule && { folder, line: rule.pattern };
    }
    return undefined;
  }

  /** Nearest first. */
  private layersAt(folder: string): Layer[] {
    let layers = this.layers.get(folder);
    if (!layers) {
      const parent = path.dirname(folder);
      // A file that ignores this very folder has been overruled, by a nearer file or by the user naming the folder.
      const inherited =
        parent === folder || fs.existsSync(path.join(folder, ".git"))
          ? layerFrom(folder, ".git/info/exclude")
          : this.layersAt(parent).filter(layer => !layer.patterns.ignores(`${relativePath(layer.folder, folder)}/`));
      this.layers.set(folder, (layers = [...layerFrom(folder, ".gitignore"), ...inherited]));
    }
    return layers;
  }
}
