import { contains, isMember, unparenthesized, type Node } from "@pipewright/core/syntax";
import type { Chain, Link } from "../shared/stand-in/chains";

/** Parents whose own punctuation or keyword already sets any expression apart. */
const SETS_APART =
  /Statement$|Property$|^(VariableDeclarator|Assignment(Expression|Pattern)|(Array|ArrowFunction|Sequence|Yield|Import)Expression|TemplateLiteral|JSXExpressionContainer|SwitchCase|ExportDefaultDeclaration|TSExportAssignment|TSEnumMember|\w+Method)$/;

/** Operands that must be in parentheses to be one stage, or are hard to read without. */
const LOOSE_IN_PIPE = /^(Conditional|Assignment|Sequence|Yield|Pipeline)Expression$/;
const LOOSE_IN_SHIFT =
  /^(Conditional|Assignment|Sequence|Yield|Pipeline|ArrowFunction|Await|Binary|Logical|TSAs|TSSatisfies|As)Expression$/;

/** A node with the parentheses that the source puts around it. */
export function withParentheses(node: Node): Node {
  while (node.parent.type === "ParenthesizedExpression") node = node.parent;
  return node;
}

export function isInStage({ node }: Chain): boolean {
  while (node.type !== "Program" && node.type !== "PipelineStage") node = node.parent;
  return node.type === "PipelineStage";
}

export function chainNeedsParentheses({ node, operator, isMarked }: Chain): boolean {
  if (isMarked) return true;
  const operand = withParentheses(node);
  const { parent } = operand;
  if ("callee" in parent) return parent.callee === operand;
  if (isMember(parent)) return parent.object === operand;
  if (/^Pipeline(Expression|Stage)$/.test(parent.type)) return false;
  if (operator !== "|>" && /^(Conditional|Logical)Expression$/.test(parent.type)) return false;
  return !SETS_APART.test(parent.type);
}

/** A bare arrow ends at the next `|>`, so only one that holds none can safely stay bare. */
function mayStayBare(arrow: Node & { body: Node }): boolean {
  const isPipeline = (node: Node) => node.type === "PipelineExpression";
  return arrow.body.type === "BlockStatement" || !contains(arrow, isPipeline);
}

export function stageNeedsParentheses({ operator }: Chain, { operand, kind }: Link): boolean {
  const body = unparenthesized(operand);
  if (operator !== "|>") return LOOSE_IN_SHIFT.test(body.type);
  if (body.type === "ArrowFunctionExpression") return body !== operand || !mayStayBare(body);
  if (body.type === "AwaitExpression") return kind !== "topic";
  // The head of a `for` loop takes no bare `in`.
  if (body.type === "BinaryExpression" && body.operator === "in") return body !== operand;
  return LOOSE_IN_PIPE.test(body.type);
}
