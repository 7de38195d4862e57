import type { Rule } from "../engine/lint/rule.js";

/** The bundler includes every file that this pattern matches, and evaluates each on its first use. */
export function loadRule(set: string, name: string): Rule {
  /* eslint-disable @typescript-eslint/no-require-imports -- `import()` would make `Linter#verify` asynchronous */
  switch (set) {
    case "modernize":
      return require(`./modernize/${name}.ts`).default;
    case "code":
      return require(`./code/${name}.ts`).default;
    case "suggest":
      return require(`./suggest/${name}.ts`).default;
    default:
      return require(`./layout/${name}.ts`).default;
  }
}
