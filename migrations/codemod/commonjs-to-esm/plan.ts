import path from "node:path";
import { groupBy } from "../../../engine/group-by.js";
import { shownPath } from "../../../engine/workspace/locate.js";
import type { FileTree } from "../project/file-tree.js";
import type { Load } from "../project/loads.js";
import { bindingOf } from "./bindings.js";
import { type ExportShape, exportShapeOf } from "./export-shape.js";
import { type Layout, layoutOf } from "./layout.js";
import { LoadOrder, isUnconditional } from "./load-order.js";
import { type ModuleFile, type ParsedFile, usesCommonJs } from "./module-file.js";
import { type Obstacle, ownObstacle, relianceOnLoader } from "./own-obstacles.js";
import { mentionsIn, pinsOf } from "./pins.js";
import { importObstacle, reachOf } from "./specifiers.js";

/** Decides for each file whether it becomes an ES module, and in what form. What CommonJS code loads must stay CommonJS. */
export class Plan {
  readonly stays = new Map<ModuleFile, Obstacle>();
  /** The calls of `require` that cannot become imports, each with why. */
  readonly kept = new Map<Load, string>();
  readonly order: LoadOrder;
  layouts: Layout[] = [];
  private readonly shapes = new Map<ModuleFile, ExportShape>();
  private readonly needsObject = new Set<ModuleFile>();
  /** The files from which an ES module already imports names, each with one such place. */
  private readonly namedFor = new Map<ModuleFile, string>();
  private readonly importers = new Map<string, ModuleFile[]>();
  private mentions?: Set<string>;
  private readonly pins: Map<string, string>;
  private readonly pluginFolders = new Map<ModuleFile, string>();

  constructor(
    readonly tree: FileTree,
    readonly files: ReadonlyMap<string, ModuleFile>,
  ) {
    const all = [...files.values()];
    this.order = new LoadOrder(files);
    this.pins = pinsOf(tree, all);
    for (const file of all) {
      for (const target of file.targets) this.importers.set(target, [...(this.importers.get(target) ?? []), file]);
    }
    for (const file of all.filter(({ isEsm }) => !isEsm)) {
      const shape = ownObstacle(file) ?? exportShapeOf(file as ParsedFile);
      if ("reason" in shape) this.stays.set(file, shape);
      // A script that uses nothing of CommonJS, and that nothing loads, is fine as either kind.
      else if (usesCommonJs(file) || this.importers.has(file.path)) this.shapes.set(file, shape);
    }
    for (const file of all.filter((each): each is ParsedFile => each.source !== undefined)) {
      if (this.shapes.has(file)) this.keepCalls(file);
      for (const load of file.loads) this.serve(file, load);
      const reliance = !file.isEsm && relianceOnLoader(file);
      for (const above of reliance ? this.above(file).add(file) : []) {
        this.stay(above, `${above === file ? "it" : this.nameOf(file)} ${reliance}`);
      }
      if (this.shapes.has(file) && this.above(file).has(file)) this.stay(file, "it is part of a cycle of requires");
    }
    this.settle();
  }

  isConverted = (file: ModuleFile | undefined): boolean =>
    file !== undefined && this.shapes.has(file) && !this.stays.has(file);

  shapeOf(file: ModuleFile): ExportShape {
    return this.shapes.get(file)!;
  }

  /** Whether a converted file gets named exports, and no default one. */
  isNamed(file: ModuleFile | undefined): boolean {
    return this.isConverted(file) && this.shapeOf(file!).named !== undefined && !this.needsObject.has(file!);
  }

  newPathOf(file: string): string {
    return this.layouts.find(({ renames }) => renames.has(file))?.renames.get(file) ?? file;
  }

  /** For a file whose conversion failed the checks. */
  giveUpOn(file: ModuleFile, obstacle: Obstacle): void {
    this.stays.set(file, obstacle);
    this.settle();
  }

  private nameOf(file: ModuleFile): string {
    return shownPath(this.tree.cwd, file.path);
  }

  private stay(file: ModuleFile | undefined, reason: string): void {
    if (this.isConverted(file)) this.stays.set(file!, { reason });
  }

  /** The files that load a file, directly or not. */
  private above(file: ModuleFile): Set<ModuleFile> {
    const found = new Set(this.importers.get(file.path));
    for (const each of found) for (const importer of this.importers.get(each.path) ?? []) found.add(importer);
    return found;
  }

  private keepCalls(file: ParsedFile): void {
    const inOrder: Load[] = [];
    for (const load of file.loads.filter(({ kind }) => kind === "require")) {
      const form =
        load.specifier === undefined
          ? "its name is computed"
          : isUnconditional(load)
            ? undefined
            : "it does not always run as the file loads";
      const unlike = form
        ? undefined
        : this.files.get(load.target ?? "")?.isEsm
          ? "it loads an ES module"
          : importObstacle(this.tree, load);
      const blocker = form || unlike ? undefined : this.order.blockerOf(file, load, inOrder);
      const reason =
        form
        ?? unlike
        ?? (blocker && `an import would run before the code on line ${file.source.lineOf(blocker.range[0])}`);
      if (reason) this.kept.set(load, reason);
      // A package that is only given a name is taken to do nothing else as it loads.
      if (
        reason
        && !(unlike && load.node.parent?.type === "VariableDeclarator" && !this.files.has(load.target ?? ""))
      ) {
        inOrder.push(load);
      }
    }
  }

  /** Notes what one load needs of the file that it gets. */
  private serve(file: ParsedFile, load: Load): void {
    if (load.specifier === undefined) return this.serveComputed(file, load);
    const target = this.files.get(load.target ?? "");
    const shape = target && this.shapes.get(target);
    if (!shape) return;
    const place = `${this.nameOf(file)}:${file.source.lineOf(load.node.range[0])}`;
    if (load.kind === "resolve" || this.kept.has(load) || (file.isEsm && load.kind === "require")) {
      return this.stay(target, `${place} still loads it with \`require\``);
    }
    if (load.kind === "require") {
      if (!bindingOf(file, load).reads?.every(name => shape.named?.has(name))) this.needsObject.add(target);
      return;
    }
    const specifiers =
      load.node.type === "ImportDeclaration" && !file.source.typeScript ? load.node.specifiers : undefined;
    if (specifiers?.every(({ type }) => type === "ImportDefaultSpecifier")) {
      return void (specifiers.length > 0 && this.needsObject.add(target));
    }
    const fits = specifiers?.every(
      each => each.type === "ImportSpecifier" && shape.named?.has(file.source.getText(each.imported)),
    );
    if (fits) this.namedFor.set(target, place);
    else this.stay(target, `${place} imports it as CommonJS`);
  }

  private serveComputed(file: ParsedFile, load: Load): void {
    const reach = reachOf(file, load);
    if (reach === undefined) return;
    const reason = `${this.nameOf(file)}:${file.source.lineOf(load.node.range[0])} may load it by a computed name`;
    const folder = reach.endsWith(path.sep) ? reach.slice(0, -1) : path.dirname(reach);
    const above = this.above(file).add(file);
    const mayBeMeant = (other: ModuleFile): boolean =>
      reach ? other.path.startsWith(reach) : this.mayBeAskedFor(other, file);
    for (const other of [...this.files.values()].filter(each => !above.has(each) && mayBeMeant(each))) {
      this.stay(other, reason);
      this.pins.set(other.path, reason);
      // A new package.json would turn up in a listing of the folder.
      if (reach && !file.text.includes("readdir")) this.pluginFolders.set(other, folder);
    }
  }

  /** A wholly computed name mostly means a package. Else it is a file that has no other use, or that a string names. */
  private mayBeAskedFor({ path: file, text }: ModuleFile, loader: ModuleFile): boolean {
    const mentions = (this.mentions ??= new Set([...this.files.values()].flatMap(mentionsIn)));
    const { dir, name, base } = path.parse(file);
    const isMentioned = [name, base, path.basename(dir)].some(word => mentions.has(word));
    const isUnused = !this.importers.has(file) && /\bexports\b/u.test(text);
    const isListed = loader.text.includes("readdir") && file.startsWith(path.dirname(loader.path));
    return (isMentioned || isUnused || isListed) && this.tree.packageOf(file) === this.tree.packageOf(loader.path);
  }

  private settle(): void {
    for (const [file, place] of this.namedFor) {
      if (!this.isNamed(file)) this.stay(file, `${place} imports names from it, and other code needs its object`);
    }
    const packages = groupBy(this.files.values(), file => this.tree.packageOf(file.path));
    for (let count = -1; count !== this.stays.size;) {
      for (const [file] of this.stays) {
        const required = file.source
          ? file.loads.filter(({ kind }) => kind !== "import").map(({ target }) => target ?? "")
          : file.targets;
        for (const target of required) {
          this.stay(this.files.get(target), `${this.nameOf(file)} requires it, and stays CommonJS`);
        }
      }
      count = this.stays.size;
      this.layouts = [...packages].map(([folder, members]) =>
        layoutOf(this.tree, folder, members, {
          isConverted: this.isConverted,
          isLegacy: file => this.stays.has(file),
          pinOf: file => this.pins.get(file.path),
          pluginFolderOf: file => this.pluginFolders.get(file),
        }),
      );
      for (const file of this.layouts.flatMap(({ stuck }) => stuck)) {
        const pin = this.pins.get(file.path) ?? "that name is not to be had";
        this.stay(file, `other files keep its package CommonJS, so it would have to end in .mjs, and ${pin}`);
      }
    }
  }
}
