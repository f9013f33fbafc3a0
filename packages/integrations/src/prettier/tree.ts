import {
  commentsIn,
  unparenthesized,
  type Node,
  type Range,
  type Unit,
} from "@pipewright/core/syntax";
import type { Chain } from "../shared/stand-in/chains";
import { PIPE_DIRECTIVE } from "../shared/stand-in/read";
import type { StandIn } from "../shared/stand-in/text";
import * as tree from "../shared/stand-in/tree";
import type { HostNode } from "../shared/stand-in/tree";
import { chainNeedsParentheses, stageNeedsParentheses, withParentheses } from "./parentheses";
import { roles } from "./roles";

/** Prettier keeps a short name such as `$` on one line with the first call of a method chain. */
function becomeWord(node: HostNode, text: string): void {
  tree.become(node, { type: "Identifier", name: "$" });
  roles.set(node, { is: "word", text });
}

function commentsAround({ comments }: Unit, inner: Range, outer: Range) {
  return [
    commentsIn(comments, { start: outer.start, end: inner.start }),
    commentsIn(comments, { start: inner.end, end: outer.end }),
  ] as const;
}

/** Parentheses may go, so a comment just inside them is placed as if they had gone already. */
function extent(unit: Unit, operand: Node): Range {
  const inner = unparenthesized(operand);
  const [before, after] = commentsAround(unit, inner, operand);
  return {
    start: before.length > 0 ? inner.start : operand.start,
    end: after.length > 0 ? inner.end : operand.end,
  };
}

function becomeChain(node: HostNode, chain: Chain, unit: Unit): void {
  const [head, ...operands] = node.arguments as [HostNode, ...HostNode[]];
  const stages = chain.links.map((link, index) => {
    const expression = operands[index]!;
    if (link.kind === "await") becomeWord(expression, "await");
    // The parentheses around a chain that is a stage are the stage's, with the comments in them.
    const inner = unparenthesized(link.operand);
    if (roles.get(expression)?.is === "chain" && tree.startOf(expression) < inner.start) {
      tree.place(expression, inner.start, inner.end);
    }
    const keepsParentheses =
      expression.type === "ParenthesizedExpression" || stageNeedsParentheses(chain, link);
    // Prettier adds no parentheses inside this type of node, which leaves them to us.
    const stage: HostNode = { type: "ParenthesizedExpression", expression };
    tree.place(stage, link.start, keepsParentheses ? link.end : extent(unit, link.operand).end);
    roles.set(stage, { is: "stage", chain, link });
    return stage;
  });
  // Prettier has rules of its own for `|>`, and would drop the parentheses of `(() => 1) |> f`.
  const operator = chain.operator === "|>" ? "pipe" : chain.operator;
  const role = roles.get(head);
  const isContinued = role?.is === "chain" && head.operator === operator && !role.chain.isMarked;
  const left = isContinued ? head.left : head;
  if (isContinued) stages.unshift(...(head.stages as HostNode[]));
  tree.become(node, { type: "BinaryExpression", operator, left, stages });
  Object.defineProperty(node, "right", { value: stages.at(-1) });
  const start = Math.min(extent(unit, chain.head).start, tree.startOf(head));
  const outer = withParentheses(chain.node);
  // Where the parentheses stay, so do the comments in them.
  const comments = commentsAround(unit, chain.node, outer).flat();
  const holdsComments = comments.some(({ value }) => value.trim() !== "prettier-ignore");
  if (holdsComments && chainNeedsParentheses(chain)) tree.place(node, outer.start, outer.end);
  else tree.place(node, start, tree.endOf(stages.at(-1)!));
  roles.set(node, { is: "chain", chain });
}

/** Prettier puts a string that heads a plain block in parentheses, and takes others out of theirs. */
function keepDirective(statement: HostNode, source: string, isDirective: boolean): void {
  const expression = statement.expression as HostNode;
  if (!/^(String)?Literal$/.test(expression.type) || typeof expression.value !== "string") return;
  const [start, end] = [tree.startOf(expression), tree.endOf(expression)];
  if (isDirective) statement.directive = source.slice(start + 1, end - 1);
  else if (!statement.directive && PIPE_DIRECTIVE.test(source.slice(start, end))) {
    statement.expression = { type: "ParenthesizedExpression", expression, range: [start, end] };
  }
}

/** Turns the stand-in's tree into the tree of the source. */
export function restore(
  root: HostNode,
  standIn: StandIn,
  unit: Unit,
  directives: ReadonlySet<number>,
): HostNode {
  const nodes = tree.nodesIn(root);
  const { calls, topics } = tree.placeholdersIn(nodes, standIn);
  for (const node of nodes) {
    tree.moveToSource(node, standIn.spans);
    // Where Prettier takes a statement to end, without its semicolon.
    if (typeof node.__contentEnd === "number") {
      node.__contentEnd = standIn.spans.sourceEnd(node.__contentEnd);
    }
  }
  tree.place(root, 0, standIn.spans.sourceEnd(standIn.code.length));
  const topic = unit.options.topicToken;
  for (const node of topics) becomeWord(node, topic);
  const earlierEnds = new Map<unknown, number>();
  for (const [node, chain] of calls) {
    becomeChain(node, chain, unit);
    if (tree.endOf(node) < chain.node.end) earlierEnds.set(chain.node.end, tree.endOf(node));
  }
  for (const node of nodes) {
    const end = earlierEnds.get(tree.endOf(node));
    if (end && /^(VariableDeclarator|AssignmentExpression)$/.test(node.type)) {
      tree.place(node, tree.startOf(node), end);
    }
    if (earlierEnds.has(node.__contentEnd)) node.__contentEnd = earlierEnds.get(node.__contentEnd);
    if (node.type !== "ExpressionStatement") continue;
    keepDirective(node, unit.source, directives.has(tree.startOf(node)));
  }
  roles.set(root, { is: "file", topic });
  return root;
}
