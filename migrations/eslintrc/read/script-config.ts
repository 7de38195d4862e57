import { createRequire } from "node:module";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { compileFunction } from "node:vm";
import { type Node, type NodeOf, contains } from "../../../engine/source/ast.js";
import type { Header } from "../generate/header.js";
import { type Table, listOf } from "../legacy/library.js";
import { pinRuleSettings } from "./pin-rules.js";
import { ScriptCode } from "./script-code.js";
import type { ConfigSource, EmbeddedOverride } from "./source.js";
import { TreeReader, commentLines, keyOf, parseScript, propertyOf } from "./syntax-tree.js";
import { type Collection, allComments, code, dataOf, entryOf, fromData, isPlain } from "./tree.js";

/** Keys whose values must be known to translate them. The others mean the same in flat config, and may be any code. */
const STRUCTURAL_KEYS = [
  "env",
  "excludedFiles",
  "extends",
  "files",
  "ignorePatterns",
  "parser",
  "plugins",
  "processor",
  "root",
];
const CHANGEABLE_KEYS = ["globals", "overrides", "parserOptions", "rules", "settings"];

const OBSOLETE_LINE = /^#!.*|(?<=^|\n)\/\*\s*eslint-env\s[^*]*\*\/(?=\n)/gu;

type Member = NodeOf<"MemberExpression">;

/** Where a config is written out: the statement, its object, and the places that change it later. */
interface Definition {
  readonly statement: Node;
  readonly object: NodeOf<"ObjectExpression">;
  readonly changes: Member[];
}

/** The one top-level `module.exports = …`, in a file that uses `module` and `exports` for nothing else. */
function exportOf(script: ScriptCode): NodeOf<"AssignmentExpression"> | undefined {
  const [use, ...others] = [...script.freeUses("module"), ...script.freeUses("exports")];
  const assignment = use?.parent?.parent;
  const isExport =
    assignment?.type === "AssignmentExpression"
    && assignment.left === use.parent
    && keyOf(assignment.left) === "exports";
  return isExport && others.length === 0 && assignment.parent.parent === script.source.ast ? assignment : undefined;
}

function isFollowable(member: Node, object: Node): member is Member {
  const key = member.type === "MemberExpression" ? keyOf(member) : undefined;
  if (!key || !CHANGEABLE_KEYS.includes(key) || !propertyOf(object, key)) return false;
  return key !== "overrides" || ["push", "unshift"].includes(keyOf(member.parent!) ?? "");
}

function definitionOf(script: ScriptCode, { right, parent }: NodeOf<"AssignmentExpression">): Definition | undefined {
  if (right.type === "ObjectExpression") return { statement: parent, object: right, changes: [] };
  const variable = script.variables.find(({ references }) => references.some(({ identifier }) => identifier === right));
  const declarator = variable?.defs[0].node;
  if (
    declarator?.type !== "VariableDeclarator"
    || declarator.init?.type !== "ObjectExpression"
    || declarator.parent.declarations.length > 1
  ) {
    return undefined;
  }
  const { init: object, parent: statement } = declarator;
  const changes = variable!.references
    .filter(use => !use.init && use.identifier !== right)
    .map(use => use.identifier.parent);
  const followable = statement.parent === script.source.ast && changes.every(change => isFollowable(change, object));
  return followable ? { statement, object, changes: changes as Member[] } : undefined;
}

/** Reads a config whose structure can be told from its text. */
class StaticReader {
  readonly embedded: EmbeddedOverride[] = [];
  private readonly trees: TreeReader;

  constructor(
    private readonly script: ScriptCode,
    private readonly definition: Definition,
  ) {
    this.trees = new TreeReader(script.source, node => script.textOf(node));
  }

  /** `data` is undefined for an override that may not be in force now. */
  config(node: Node, data: Table | undefined): Collection | undefined {
    if (node.type !== "ObjectExpression" || !node.properties.every(keyOf)) return undefined;
    const tree = this.trees.read(node, data) as Collection;
    for (const key of [...STRUCTURAL_KEYS, "overrides"]) {
      const entry = entryOf(tree, key);
      const value = propertyOf(node, key)?.value;
      const isChanged =
        node === this.definition.object && this.definition.changes.some(change => keyOf(change) === key);
      if (!entry || !value || (!isChanged && isPlain(entry.value))) continue;
      if (key === "overrides") {
        const listed = !isChanged && entry.value.kind === "array" && this.listedOverrides(value, entry.value, data);
        if (listed || (node === this.definition.object && this.embedOverrides(tree, value, data))) continue;
      }
      if (!data || isChanged || !this.script.isConstant(value, this.definition.statement)) return undefined;
      Object.assign(entry, {
        above: allComments(entry),
        beside: undefined,
        value: { ...fromData(data[key]), written: this.trees.code(value, data[key]) },
      });
    }
    return tree;
  }

  private listedOverrides(node: Node, list: Collection, data: Table | undefined): boolean {
    const overrides = (node as NodeOf<"ArrayExpression">).elements.map((item, i) =>
      this.config(item!, (data?.overrides as Table[] | undefined)?.[i]),
    );
    if (overrides.includes(undefined)) return false;
    for (const [i, override] of overrides.entries()) list.entries[i].value = override!;
    return true;
  }

  /** Keeps the code that builds the list, if each override that it can hold is written out somewhere in that code. */
  private embedOverrides(config: Collection, list: Node, data: Table | undefined): boolean {
    const {
      script,
      definition: { object },
    } = this;
    const candidates = script.source
      .nodesOfType("ObjectExpression")
      .filter(node => propertyOf(node, "files") && (contains(list, node) || !contains(object, node)));
    const nodes = candidates.filter(node => !candidates.some(outer => outer !== node && contains(outer, node)));
    const overrides = nodes.map(node => this.config(node, undefined));
    const isWrittenOut = (actual: Table): boolean =>
      overrides.some(
        override =>
          isDeepStrictEqual(dataOf(override!, "files"), actual.files)
          && override!.entries.length === Object.keys(actual).length,
      );
    if (overrides.includes(undefined) || !listOf<Table>(data?.overrides).every(isWrittenOut)) return false;
    this.embedded.push(
      ...nodes.map((node, i) => ({
        override: overrides[i]!,
        replaceWith: (text: string) =>
          script.replace(
            node,
            text.includes("`") ? text : text.replaceAll("\n", `\n${script.source.indentAt(node.range[0])}`),
          ),
      })),
    );
    const textOf = (): string => this.trees.code(list, undefined).text;
    entryOf(config, "overrides")!.value = {
      kind: "code",
      get text() {
        return textOf();
      },
      value: data?.overrides,
    };
    return true;
  }
}

/** Gives each part of the config that later code changes a variable of its own: `config.rules.x = 1` becomes `rules.x = 1`. */
function nameChangedParts(script: ScriptCode, { changes }: Definition, header: Header): Map<string, string> {
  const names = new Map(
    [...new Set(changes.map(change => keyOf(change)!))].map(key => [
      key,
      header.name(key === "globals" ? "ownGlobals" : key),
    ]),
  );
  for (const change of changes) script.replace(change, names.get(keyOf(change)!)!);
  return names;
}

function readStatic(
  script: ScriptCode,
  exported: Node,
  definition: Definition,
  data: Table,
  header: Header,
): ConfigSource | undefined {
  if (!new StaticReader(script, definition).config(definition.object, data)) return undefined;
  // Read again, since the tree copies code that naming the parts edits.
  const names = nameChangedParts(script, definition, header);
  const reader = new StaticReader(script, definition);
  const config = reader.config(definition.object, data)!;
  for (const [key, name] of names) entryOf(config, key)!.value = code(name, data[key]);
  const declarationOf = ([key, name]: [string, string]): string => {
    const isAssigned = definition.changes.some(
      change => keyOf(change) === key && (change.parent as NodeOf<"AssignmentExpression">).left === change,
    );
    const { text } = new TreeReader(script.source, node => script.textOf(node)).code(
      propertyOf(definition.object, key)!.value,
      undefined,
    );
    return `${isAssigned ? "let" : "const"} ${name} = ${text};`;
  };
  return {
    config,
    embedded: reader.embedded,
    comments: commentLines(
      [...new Set([definition.statement, exported])].flatMap(statement => script.commentsAbove(statement)),
    ),
    declareCode: () =>
      script.declare(
        new Map([
          [exported, ""],
          [definition.statement, [...names].map(declarationOf).join("\n")],
        ]),
      ),
  };
}

function run(text: string, file: string): Table {
  const module = { exports: {} };
  const names = {
    module,
    exports: module.exports,
    require: createRequire(file),
    __dirname: path.dirname(file),
    __filename: file,
  };
  compileFunction(text, Object.keys(names), { filename: file }).apply(module.exports, Object.values(names));
  return module.exports;
}

/** A JavaScript config: a tree where its structure can be told from the text, else its code as it is. */
export function readScriptConfig(file: string, text: string, header: Header): ConfigSource {
  const source = parseScript(
    pinRuleSettings(parseScript(text.replace(OBSOLETE_LINE, "")), value => header.literal(value)),
  );
  // The value of the edited text: a setting that comes from another file has no pin, and needs a correction.
  const data = run(source.text, file);
  const script = new ScriptCode(source, file, header);
  const exported = exportOf(script);
  const definition = exported && definitionOf(script, exported);
  const known = definition && readStatic(script, exported.parent, definition, data, header);
  if (known) return known;

  const isListed = (node: Node): boolean =>
    node.type === "Property" && isPlain(new TreeReader(source).read(node.value, undefined));
  const mentions = [...source.nodesOfType("Property"), ...source.nodesOfType("MemberExpression")].filter(
    node => keyOf(node) === "ignorePatterns",
  );
  const common = { comments: [], computesIgnores: !mentions.every(isListed) };
  if (exported?.right.type === "Identifier") {
    return {
      ...common,
      config: code(script.textOf(exported.right), data),
      declareCode: () => script.declare(new Map([[exported.parent, ""]])),
    };
  }
  const name = header.name("eslintrc");
  if (exported) {
    script.replace(exported.left, `const ${name}`);
  } else {
    script.supply("module", () => name);
    script.supply("exports", () => `${name}.exports`);
    header.add(`const ${name} = { exports: {} };`);
  }
  return {
    ...common,
    config: code(exported ? name : `${name}.exports`, data),
    declareCode: () => script.declare(new Map()),
  };
}
