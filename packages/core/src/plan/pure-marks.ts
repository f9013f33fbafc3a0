// `/*#__PURE__*/` tells a bundler that the next call may be dropped, though not its arguments.
import type { Unit } from "../find/unit";
import { commentBefore, isPureAnnotation } from "../syntax/comments";
import { isMember, isWrapper, unwrap, type Comment, type Node } from "../syntax/nodes";
import { Effect, effectOf } from "./effects";
import type { Plan } from "./plan";

export const PURE = "/*#__PURE__*/ ";

function isCall(node: Node): node is Extract<Node, { callee: unknown; arguments: unknown }> {
  return /^(Call|OptionalCall|New)Expression$/.test(node.type);
}

function markBefore({ source, comments }: Unit, { start }: Node): Comment | undefined {
  const comment = commentBefore(comments, start);
  if (!comment || !isPureAnnotation(comment)) return undefined;
  return source.slice(comment.end, start).trim() === "" ? comment : undefined;
}

/** `f()`, `f().a`, `f() |> g` or `(x |> f) |> g`. Not `%.a()`, which will start with some other text. */
export function startsWithCall(node: Node): boolean {
  let hasCall = false;
  for (;;) {
    hasCall ||= isCall(node) || (isWrapper(node) && unwrap(node).type === "PipelineExpression");
    if (isCall(node)) node = node.callee;
    else if (isMember(node)) node = node.object;
    else if (isWrapper(node)) node = node.expression;
    else if (node.type === "PipelineExpression") node = node.input;
    else if (node.type === "BinaryExpression") node = node.left;
    else return hasCall && node.type !== "TopicReference";
  }
}

/** Whether a mark stands before an operand and must go wherever that does. A rewrite sees to its own. */
export function carriesMark(plan: Plan, operand: Node): boolean {
  if (!markBefore(plan.unit, operand) || plan.isClaimed(unwrap(operand))) return false;
  return startsWithCall(operand);
}

/** In `/*#__PURE__*\/ pipe(a, f).g()` the mark is that of the last call. */
function leadsToCall(node: Node): boolean {
  for (; node.parent.start === node.start && node.type !== "Program"; node = node.parent) {
    if (isCall(node.parent)) return true;
  }
  return false;
}

/** The mark before a node or its parentheses, and the node that it stands before. */
function markAround(unit: Unit, inner: Node): { mark: Comment; node: Node } | undefined {
  for (let node = inner; ; node = node.parent) {
    const mark = markBefore(unit, node);
    if (mark) return { mark, node };
    if (!isWrapper(node.parent)) return undefined;
  }
}

/** The mark of a node as a whole. In `/*#__PURE__*\/ load() |> save` the mark is that of `load()`. */
export function ownMark(unit: Unit, node: Node): ReturnType<typeof markAround> {
  const found = markAround(unit, node);
  if (found?.node !== node || isCall(node) || !startsWithCall(node)) return found;
  return isWrapper(node.parent) ? markAround(unit, node.parent) : undefined;
}

/**
 * Removes the marks before a node that is being rewritten, where they would come to mark another call.
 * Says whether one marked the node as a whole.
 */
export function takeMark(plan: Plan, rewritten: Node): boolean {
  let isMarked = false;
  for (let found = markAround(plan.unit, rewritten); found && !leadsToCall(found.node);) {
    const { mark, node } = found;
    const isSpaced = plan.unit.source[mark.end] === " ";
    plan.remove(rewritten, { start: mark.start, end: mark.end + (isSpaced ? 1 : 0) });
    isMarked ||= isCall(rewritten) || node.start < rewritten.start || !startsWithCall(rewritten);
    found = isWrapper(node.parent) ? markAround(plan.unit, node.parent) : undefined;
  }
  return isMarked;
}

/** Whether a bundler would leave nothing of an expression whose value is unused. */
export function isDroppable(unit: Unit, expression: Node): boolean {
  const node = unwrap(expression);
  if (effectOf(unit, node) <= Effect.Reads) return true;
  const found = ownMark(unit, node);
  if (isCall(node)) {
    return found !== undefined && node.arguments.every((each) => isDroppable(unit, each));
  }
  if (!found || node.type !== "PipelineExpression") return false;
  return [node.input, ...node.stages.map(({ body }) => body)].every((each) =>
    isDroppable(unit, each),
  );
}
