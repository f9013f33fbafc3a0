import type { Rewrite } from "../plan/code";
import type { Plan } from "../plan/plan";
import { isField, type Node } from "../syntax/nodes";
import type { SpanMap } from "./spans";

/** What may follow the `>` of type arguments. */
const AFTER_TYPE_ARGUMENTS = /^\s*[(`/\r\n]/;

/** The statement in which a node is printed. That of an inlined arrow's `return` is further out. */
function statementOf(plan: Plan, node: Node): Node {
  const isInlined = (each: Node) =>
    plan.isClaimed(each) || (each.type === "BlockStatement" && plan.isClaimed(each.parent));
  const isStatement = (each: Node) => /Statement$|Declaration$/.test(each.type) || isField(each);
  while (node.type !== "Program" && (!isStatement(node) || isInlined(node))) node = node.parent;
  return node;
}

/**
 * TypeScript and Flow read `a < b, c > (d)` as a generic call, and a rewrite can bring two comparisons
 * into that shape. Gives parentheses for each `<` of a statement in which it may have.
 */
export function guardComparisons(
  plan: Plan,
  rewrites: readonly Rewrite[],
  { code, spans }: { code: string; spans: SpanMap },
): Rewrite[] {
  const operations = plan.unit.hasTypes ? plan.unit.scopes.nodesOf("BinaryExpression") : [];
  const closing = operations.filter((node) => {
    if (!/^>+$/.test(node.operator) || plan.isClaimed(node)) return false;
    const between = plan.textOf({ start: node.left.end, end: node.right.start });
    const offset = spans.generatedOffset(node.left.end + between.lastIndexOf(">"));
    return offset !== undefined && AFTER_TYPE_ARGUMENTS.test(code.slice(offset + 1, offset + 80));
  });
  if (closing.length === 0) return [];
  const rewritten = new Set(rewrites.map(({ node }) => statementOf(plan, node)));
  const atRisk = new Set(closing.map((node) => statementOf(plan, node)));
  return operations.flatMap((node): Rewrite[] => {
    const statement = node.operator === "<" ? statementOf(plan, node) : undefined;
    if (!statement || !atRisk.has(statement) || !rewritten.has(statement)) return [];
    return [{ role: "expression", node, start: node.start, end: node.end, code: ["(", node, ")"] }];
  });
}
