import { isTypeScriptFile } from "../../engine/source/language-options.js";
import { Printer } from "../eslintrc/generate/print.js";
import { resolveImport } from "../eslintrc/project/import-resolver.js";
import { type Collection, type Entry, code, fromData, object } from "../eslintrc/read/tree.js";
import { type Dialect, globFor, javaScriptBlocks } from "./language-blocks.js";
import { type Verdict, describeEvidence } from "./verdict.js";

/** In the order of preference. */
const PARSERS = [
  { request: "typescript-eslint", binding: "tseslint", parser: "tseslint.parser" },
  { request: "@typescript-eslint/parser", binding: "tsParser", parser: "tsParser" },
];

type TypeScriptParser = (typeof PARSERS)[number];

/** What a config must say besides its rules. */
interface Setup {
  readonly ignores: readonly string[];
  readonly dialects: readonly Dialect[];
  readonly parser?: TypeScriptParser;
  readonly hasDisableComments: boolean;
}

export function installedParser(root: string): TypeScriptParser | undefined {
  return PARSERS.find(({ request }) => resolveImport(root, request) !== undefined);
}

const tall = (entries: Entry[], kind: Collection["kind"] = "object"): Collection => ({ kind, entries, tall: true });

const blockOf = (data: object): Entry => ({ value: { ...(fromData(data) as Collection), tall: true } });

const print = (collection: Collection): string => new Printer('"').print(collection);

const filesEntry = (glob: string): Entry => ({ key: "files", value: fromData([glob]) });

function rulesEntry(verdicts: readonly Verdict[]): Entry {
  const entries = verdicts
    .filter(({ outcome }) => outcome === "on")
    .map(({ ruleId, options, evidence }) => ({
      key: ruleId,
      value: fromData(options.length > 0 ? ["error", ...options] : "error"),
      beside: describeEvidence(evidence),
    }));
  return { key: "rules", value: tall(entries) };
}

/** One block, to add to a config that is there already. Without `glob`, it is for whatever that config lints. */
export function printExtension(verdicts: readonly Verdict[], glob?: string): string {
  return print(tall([...(glob ? [filesEntry(glob)] : []), rulesEntry(verdicts)]));
}

/** A config that imports nothing but the project's own TypeScript parser, so that it loads whichever tool is installed. */
export function printConfig(
  verdicts: readonly Verdict[],
  { ignores, dialects, parser, hasDisableComments }: Setup,
  basis: string,
): string {
  const blocks = [...(ignores.length > 0 ? [{ ignores }] : []), ...javaScriptBlocks(dialects)].map(blockOf);
  if (hasDisableComments) {
    const above = [
      "The code's eslint-disable comments were written for other rules, and a fix would remove them as unused.",
    ];
    blocks.push({ ...blockOf({ linterOptions: { reportUnusedDisableDirectives: "off" } }), above });
  }
  const rules: Entry = { value: tall([rulesEntry(verdicts)]) };
  const typeScript = dialects.map(({ name }) => name).filter(isTypeScriptFile);
  if (parser) {
    const languageOptions = object([{ key: "parser", value: code(parser.parser) }]);
    blocks.push({ value: tall([filesEntry(globFor(typeScript)), { key: "languageOptions", value: languageOptions }]) });
  } else if (typeScript.length > 0) {
    rules.above = [
      "fixpoint applies these rules to TypeScript too. ESLint passes over it until you install typescript-eslint,",
      `import that as tseslint, and add: { files: ["${globFor(typeScript)}"], languageOptions: { parser: tseslint.parser } }`,
    ];
  }
  return [
    `// Inferred by \`fixpoint init\` from ${basis}.`,
    "// Each rule's comment says how much of that code followed it.",
    ...(parser ? [`import ${parser.binding} from "${parser.request}";`, ""] : []),
    `export default ${print(tall([...blocks, rules], "array"))};\n`,
  ].join("\n");
}
