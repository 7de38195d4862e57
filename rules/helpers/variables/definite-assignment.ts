import type { Node, Reference } from "../../../engine/source/ast.js";

function exits(node: Node | null | undefined): boolean {
  if (node?.type === "BlockStatement") return exits(node.body.at(-1));
  if (node?.type === "CatchClause") return exits(node.body);
  if (node?.type === "IfStatement") return exits(node.consequent) && exits(node.alternate);
  return /^(?:Return|Throw|Break|Continue)Statement$/u.test(node?.type ?? "");
}

/** Walks only the branches that hold a reference. Each step takes and returns whether the variable has surely been assigned. */
class Flow {
  readsUnassigned = false;
  private readonly branches = new Map<Node, Node[]>();
  private readonly leaves = new Map<Node, Reference>();

  constructor(root: Node, references: readonly Reference[]) {
    this.branches.set(root, []);
    for (const reference of references) {
      if (this.leaves.has(reference.identifier)) continue;
      this.leaves.set(reference.identifier, reference);
      for (let node: Node = reference.identifier, isNew = true; isNew; node = node.parent!) {
        isNew = !this.branches.has(node.parent!);
        if (isNew) this.branches.set(node.parent!, []);
        this.branches.get(node.parent!)!.push(node);
      }
    }
  }

  private inTurn(nodes: readonly (Node | null)[], assigned: boolean): boolean {
    return nodes.reduce((state, node) => this.through(node, state), assigned);
  }

  private eitherOf(nodes: readonly (Node | null)[], assigned: boolean): boolean {
    return nodes.map(node => this.through(node, assigned) || exits(node)).every(Boolean);
  }

  /** Code that may be skipped, or left halfway. */
  private perhaps(nodes: readonly (Node | null)[], assigned: boolean): boolean {
    for (const node of nodes) this.through(node, assigned);
    return assigned;
  }

  through(node: Node | null, assigned: boolean): boolean {
    if (assigned || !node) return assigned;
    const reference = this.leaves.get(node);
    if (reference?.isRead()) this.readsUnassigned = true;
    if (reference) return true;
    const children = this.branches.get(node);
    if (!children) return false;
    switch (node.type) {
      case "VariableDeclarator":
        return this.inTurn([node.init, node.id], false);
      case "AssignmentExpression":
        if (/^(?:&&|\|\||\?\?)=$/u.test(node.operator)) return this.perhaps([node.left, node.right], false);
        return this.inTurn(
          node.operator === "=" && node.left.type !== "MemberExpression"
            ? [node.right, node.left]
            : [node.left, node.right],
          false,
        );
      case "AssignmentPattern":
        return this.through(node.left, this.perhaps([node.right], false));
      case "IfStatement":
      case "ConditionalExpression":
        return this.eitherOf([node.consequent, node.alternate], this.through(node.test, false));
      case "LogicalExpression":
        return this.perhaps([node.right], this.through(node.left, false));
      case "WhileStatement":
        return this.perhaps([node.body], this.through(node.test, false));
      case "ForStatement":
        return this.perhaps([node.body, node.update], this.inTurn([node.init, node.test], false));
      case "ForInStatement":
      case "ForOfStatement": {
        const before = this.through(node.right, false);
        this.inTurn([node.left, node.body], before);
        return before;
      }
      case "TryStatement":
        return this.eitherOf(
          node.handler ? [node.block, node.handler] : [node.block],
          this.perhaps([node.finalizer], false),
        );
      case "SwitchStatement":
      case "DoWhileStatement":
      case "LabeledStatement":
      case "ChainExpression":
      case "ClassBody":
        return this.perhaps(children, false);
      case "SwitchCase":
        return this.inTurn(
          children.filter(child => child !== node.test),
          this.perhaps([node.test], false),
        );
      default:
        return this.inTurn(children, false);
    }
  }
}

/** Whether, each time `root` runs, it assigns the variable before it reads it. The references are in text order, and in no inner function. */
export function assignsBeforeReading(root: Node, references: readonly Reference[]): boolean {
  const flow = new Flow(root, references);
  flow.through(root, false);
  return !flow.readsUnassigned;
}
