import type { Code } from "../../plan/code";
import type { Plan } from "../../plan/plan";
import { commentsIn } from "../../syntax/comments";
import { countLineBreaks } from "../../syntax/lines";
import type { Node } from "../../syntax/nodes";
import { contains } from "../../syntax/walk";

/** The most characters of the user's code that one loop may print twice. */
export const LONGEST_COPY = 120;

/** What printing a node twice adds, in characters. It is infinite if the copy would show. */
export function costOfCopy(plan: Plan, node: Node): number {
  const length = node.end - node.start;
  const isPlain =
    length <= LONGEST_COPY &&
    countLineBreaks(plan.textOf(node)) === 0 &&
    commentsIn(plan.unit.comments, node).length === 0 &&
    // Each copy of a tagged template has its own `strings`, and a pipeline may hold copies itself.
    !contains(node, (each) => each.type === "TaggedTemplateExpression" || plan.isClaimed(each));
  return isPlain ? length : Infinity;
}

/** Code for a second printing: comments and line breaks stay with the first. */
export function copyOf(code: Code): Code {
  if (typeof code === "string") return code;
  // An exit is empty until the loop is finished, and then both printings need it.
  if (Array.isArray(code)) return code.length > 0 ? code.map(copyOf) : code;
  const part = code as Exclude<Code, string | readonly Code[]>;
  if (part.piece === "gap") return "";
  return part.piece === undefined ? part : { ...part, code: copyOf(part.code) };
}
