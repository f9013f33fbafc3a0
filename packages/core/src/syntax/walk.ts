import { isFunction, runsOutside, type Node, type Range } from "./nodes";

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null)?.type === "string";
}

/** Half of all nodes are of these kinds, and so need no search for children. */
function isLeaf(node: Node): boolean {
  switch (node.type) {
    case "Identifier":
      return !node.typeAnnotation && !node.decorators;
    case "TopicReference":
    case "StringLiteral":
    case "NumericLiteral":
    case "ThisExpression":
    case "TSStringKeyword":
    case "TSNumberKeyword":
      return true;
    default:
      return false;
  }
}

/**
 * Visits `root` and all below it, parents first and siblings in no fixed order. Returning `false`
 * skips a node's children. It keeps its own stack, as `a + b + …` is as deep as it is long.
 */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false || isLeaf(node)) continue;
    for (const key in node) {
      // Decided by the key alone, because looking at these values is most of the cost of a walk.
      if (key === "type" || key === "start" || key === "end" || key === "parent") continue;
      if (key === "loc" || key === "extra") continue;
      const value = (node as unknown as Record<string, unknown>)[key];
      if (typeof value !== "object") continue;
      if (Array.isArray(value)) {
        for (let index = value.length - 1; index >= 0; index--) {
          const child: unknown = value[index];
          if (isNode(child)) pending.push(adopt(child, node));
        }
      } else if (isNode(value)) pending.push(adopt(value, node));
    }
  }
}

function adopt(child: Node, parent: Node): Node {
  child.parent = parent;
  return child;
}

export function contains(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)));
  return found;
}

/** Whether `root` holds an `await`, a `yield` or a direct `eval` that an arrow around it would break. */
export function needsOwnFunction(root: Node): boolean {
  let found = false;
  walk(root, (node) => {
    if (node !== root && isFunction(node.parent) && !runsOutside(node)) return false;
    found ||=
      node.type === "AwaitExpression" ||
      node.type === "LoneAwait" ||
      node.type === "YieldExpression" ||
      (node.type === "Identifier" && node.name === "eval");
    return !found;
  });
  return found;
}

/** The nodes that hold a range, outer first. */
export function nodesAround(program: Node, { start, end }: Range): Node[] {
  const nodes: Node[] = [];
  walk(program, (node) => node.start <= start && end <= node.end && nodes.push(node) > 0);
  return nodes;
}
