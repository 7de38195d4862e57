import { type Node, type Variable, contains } from "../../../engine/source/ast.js";
import { ParseError } from "../../../engine/source/parse-error.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { UserError } from "../../../engine/user-error.js";
import { relativePath } from "../../../engine/workspace/locate.js";
import { parseScript } from "../read/syntax-tree.js";
import { type Code, type Expr, code, evaluate } from "../read/tree.js";
import { Printer, type QuoteMark, printComments, printLiteral, printMember } from "./print.js";

const RESERVED =
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private process protected public
  return static super switch this throw true try typeof undefined var void while with yield Object`.split(/\s+/u);

interface Import {
  readonly from: string;
  /** The export's name, or "default". */
  readonly exported: string;
  readonly local: string;
}

function parseModule(text: string): SourceCode {
  try {
    return parseScript(text, "module");
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new UserError(
      `A JavaScript eslintrc has code that an ES module cannot hold: ${error.message}. Rewrite that part and run this again.`,
    );
  }
}

function camelCase(words: string): string {
  return (
    words.replace(/^[^a-z]+/iu, "").replace(/[^a-z\d]+(.?)/giu, (_, letter: string) => letter.toUpperCase()) || "plugin"
  );
}

/** Everything in the new config above its list of blocks: imports, constants, and the code of JavaScript configs. */
export class Header {
  readonly printer: Printer;
  /** The files that kept code loads, and which therefore must stay. */
  readonly requiredFiles = new Set<string>();
  private readonly taken = new Set(RESERVED);
  private readonly avoided = new Set<string>();
  private imports: Import[] = [];
  private readonly constants = new Map<string, Code>();
  private statements: string[] = [];

  constructor(
    readonly root: string,
    private readonly quote: QuoteMark,
  ) {
    this.printer = new Printer(quote);
  }

  literal(value: unknown): string {
    return printLiteral(value, this.quote);
  }

  member({ text, value }: Code, ...keys: string[]): Code {
    return keys.reduce(
      (base, key) =>
        code(printMember(base.text, key, this.quote), (base.value as Record<string, unknown> | undefined)?.[key]),
      code(text, value),
    );
  }

  /** A free name for a variable of the user's, as close to `name` as can be. */
  claim(name: string, unwanted?: ReadonlySet<string>): string {
    let free = name;
    for (let n = 2; this.taken.has(free) || unwanted?.has(free); n++) free = `${name}${n}`;
    this.taken.add(free);
    return free;
  }

  /** A free name of our own, which the user's functions do not shadow either. */
  name(words: string): string {
    return this.claim(camelCase(words), this.avoided);
  }

  avoid(names: readonly string[]): void {
    for (const name of names) this.avoided.add(name);
  }

  importDefault(from: string, words: string): string {
    return this.importNamed(from, "default", words);
  }

  importNamed(from: string, exported: string, words = exported): string {
    let found = this.imports.find(each => each.from === from && each.exported === exported);
    if (!found) this.imports.push((found = { from, exported, local: this.name(words) }));
    return found.local;
  }

  /** A constant, declared once however often the same one is asked for. */
  constant(words: string, expr: Expr, comments: readonly string[] = []): Code {
    const text = this.printer.print(expr, "", words.length + "const  = ".length);
    if (!this.constants.has(text)) {
      const name = this.name(words);
      this.constants.set(text, code(name, evaluate(expr)));
      this.add([...printComments(comments), `const ${name} = ${text};`].join("\n"));
    }
    return this.constants.get(text)!;
  }

  /** Code for an absolute path, which holds wherever the project is checked out. */
  pathTo(target: string): string {
    if (target === this.root) return "import.meta.dirname";
    return `${this.importDefault("node:path", "path")}.join(import.meta.dirname, ${this.literal(relativePath(this.root, target))})`;
  }

  /** The name of a `require` that resolves from `folder`. */
  requireIn(folder: string): string {
    const from = relativePath(this.root, folder);
    const anchor = from ? this.pathTo(`${folder}/package.json`) : "import.meta.url";
    return this.constant(
      from ? `require from ${from.replaceAll("..", "parent")}` : "require",
      code(`${this.importNamed("node:module", "createRequire")}(${anchor})`),
    ).text;
  }

  add(statement: string): void {
    if (statement.trim()) this.statements.push(statement.trim());
  }

  /** The whole module, without the imports and constants that nothing uses. */
  print(exported: Expr): { text: string; packages: string[] } {
    const footer = `export default ${this.printer.print(exported)};\n`;
    // What is unused now may be wanted by a later block.
    const all = { imports: [...this.imports], statements: this.statements };
    for (;;) {
      const parts = [this.printImports(), this.printStatements(), footer].filter(Boolean);
      const text = parts.join("\n\n");
      if (this.dropUnused(text)) continue;
      const packages = this.imports.map(({ from }) => from);
      Object.assign(this, all);
      return { text, packages };
    }
  }

  private printStatements(): string {
    const isTall = (statement: string): boolean => statement.includes("\n");
    return this.statements
      .map((statement, i, all) => (i === 0 ? "" : isTall(statement) || isTall(all[i - 1]) ? "\n\n" : "\n") + statement)
      .join("");
  }

  private printImports(): string {
    const order = (from: string): string =>
      from.startsWith("node:") ? `0${from}` : from.startsWith(".") ? `2${from}` : `1${from}`;
    return [...new Set(this.imports.map(({ from }) => from))]
      .sort((a, b) => (order(a) < order(b) ? -1 : 1))
      .map(from => {
        const all = this.imports.filter(each => each.from === from);
        const named = all
          .filter(({ exported }) => exported !== "default")
          .map(({ exported, local }) => (exported === local ? local : `${exported} as ${local}`));
        const clauses = [
          all.find(({ exported }) => exported === "default")?.local,
          named.length > 0 && `{ ${named.sort().join(", ")} }`,
        ];
        return `import ${clauses.filter(Boolean).join(", ")} from ${this.literal(from)};`;
      })
      .join("\n");
  }

  /** Says whether it dropped any. A constant whose value may have an effect stays. */
  private dropUnused(text: string): boolean {
    const source = parseModule(text);
    const isUnused = ({ references }: Variable): boolean => references.every(use => use.init);
    const ours = new Set([...this.constants.values()].map(constant => constant.text));
    const calls = source.nodesOfType("CallExpression");
    const isInert = (node: Node): boolean =>
      node.type === "FunctionDeclaration" || !calls.some(call => contains(node, call));
    const count = this.imports.length + this.statements.length;
    for (const statement of source.ast.body) {
      const declared = source.getDeclaredVariables(statement);
      if (statement.type === "ImportDeclaration") {
        for (const { name } of declared.filter(isUnused)) {
          this.imports.splice(
            this.imports.findIndex(({ local }) => local === name),
            1,
          );
        }
      } else if (
        declared.length > 0
        && declared.every(isUnused)
        && (ours.has(declared[0].name) || isInert(statement))
      ) {
        this.statements = this.statements.filter(
          each =>
            !each.endsWith(source.getText(statement))
            || (!ours.has(declared[0].name) && each !== source.getText(statement)),
        );
      }
    }
    return this.imports.length + this.statements.length < count;
  }
}
