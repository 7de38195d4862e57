import type { Node } from "../source/ast.js";
import type { Listener } from "./dispatch.js";
import { removedContextMembers } from "./removed-methods.js";
import type { ReportDescriptor, RuleContext } from "./rule.js";
import type { Subject } from "./subject.js";

/** `report(node, [loc], message, data, fix)`, which old plugins still use. */
function positionalDescriptor([node, ...rest]: unknown[]): ReportDescriptor {
  const [loc, message, data, fix] = typeof rest[0] === "string" ? [undefined, ...rest] : rest;
  return { node, loc, message, data, fix } as ReportDescriptor;
}

/** Gives the rules of one traversal that were written for ESLint, of any age, what they expect. */
export class PluginAdapter {
  private currentNode: Node;
  private removedMembers?: object;

  constructor(private readonly subject: Subject) {
    this.currentNode = subject.sourceCode.ast as Node;
  }

  contextFrom(context: RuleContext): RuleContext {
    this.removedMembers ??= removedContextMembers(context, () => this.currentNode);
    const report = (...args: unknown[]): void => {
      const descriptor = args.length === 1 ? (args[0] as ReportDescriptor) : positionalDescriptor(args);
      context.report({ ...descriptor, loc: this.subject.locate(descriptor) });
    };
    return Object.assign(Object.create(this.removedMembers) as object, context, { report });
  }

  listenerFrom(key: string, call: Listener["call"]): Listener["call"] {
    // Code-path events end with their node.
    const nodeIndex = /^on[A-Z]/u.test(key) ? -1 : 0;
    return (...args) => {
      this.currentNode = args.at(nodeIndex) as Node;
      call(...args);
    };
  }
}
