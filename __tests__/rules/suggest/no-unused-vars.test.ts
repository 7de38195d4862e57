import { testRule } from "../../support/test-rule.js";

const suggests = (code, ...outputs) => ({ code, errors: [{ suggestions: outputs.map(output => ({ output })) }] });
const typed = code => ({ code, filename: "input.ts" });
const jsx = { parserOptions: { ecmaFeatures: { jsx: true } } };

testRule("no-unused-vars", {
  valid: [
    "export const pick = (first, second) => second;",
    "let off; off = watch(() => off());",
    "export function isEmpty(map) { for (const key in map) return false; }",
    { code: "const { id, ...rest } = row; use(rest);", options: [{ ignoreRestSiblings: true }] },
    { code: "const [_skipped, kept] = row; use(kept);", options: [{ destructuredArrayIgnorePattern: "^_" }] },
    { code: 'import React from "react"; import Card from "./card"; show(<Card />);', languageOptions: jsx },
    typed('import type { Shape } from "./shape"; export let shape: Shape;'),
    typed("export interface Store { get(key: string): void } export type Handler = (event: Event) => void;"),
    typed("export function parse(text: string): void; export function parse(this: Window) {}"),
    typed("export enum Side { Left } export type Flags<T> = { [Key in keyof T]: boolean };"),
    typed("export abstract class Box { constructor(private size = 1) {} abstract fill(item: string): void }"),
    typed("declare global { interface Window { app: string } }"),
    { code: "interface Options {}", filename: "input.d.ts" },
  ],
  invalid: [
    { code: "'a'\nvar spare\n'use strict'", errors: [{ suggestions: [{ output: "'a'\n;;\n'use strict'" }] }] },
    suggests("'a'\nfunction spare() {}\n'use strict'", "'a'\n;;\n'use strict'"),
    suggests("'a';\nfunction spare() {}\n'use strict'", "'a';\n;\n'use strict'"),
    suggests("run(() => { function spare() {} 'use strict'; });", "run(() => { ; 'use strict'; });"),
    { code: "export class A { run(@inject tool) {} }", filename: "input.ts", errors: [{ suggestions: 0 }] },
    { code: "let count = 0;\ncount = count + 1;", errors: [{ line: 2, suggestions: 0 }] },
    { code: "/* global used, idle */ used();", errors: [{ column: 17 }] },
    {
      code: "const _id = 1; use(_id);",
      options: [{ varsIgnorePattern: "^_", reportUsedIgnorePattern: true }],
      errors: [{ messageId: "usedAfterAll" }],
    },
    suggests("go\nspare => 1", "go\n;() => 1"),
    { code: "const [a, b] = () => a;\nuse(b);", errors: [{ suggestions: 0 }] },
    suggests("go();\nfunction spin() { spin(); }\ngo();", "go();\ngo();"),
    suggests("const result = save();", "save();", ""),
    suggests("let a = 1, b = 2; use(b);", "let b = 2; use(b);"),
    suggests("const { size: { width }, name } = box; use(name);", "const { name } = box; use(name);"),
    suggests("const [first, second] = pair; use(second);", "const [, second] = pair; use(second);"),
    suggests("list.map(item => 0);", "list.map(() => 0);"),
    suggests("list.map((item, index) => item);", "list.map((item) => item);"),
    suggests("try { go(); } catch (error) {}", "try { go(); } catch {}"),
    suggests('import setup from "./setup";', 'import "./setup";'),
    suggests('import main, { extra } from "./main"; main();', 'import main from "./main"; main();'),
    suggests("go()\nlet idle = 1;\n[1].map(go)", "go()\n;\n[1].map(go)"),
    { ...suggests("type Tree = { children: Tree[] };", ""), filename: "input.ts" },
    { ...suggests('import { type A, b } from "./a"; b();', 'import { b } from "./a"; b();'), filename: "input.ts" },
  ],
});
