import type { Unit } from "../find/unit";
import { commentBefore, isPureAnnotation } from "../syntax/comments";
import type { Comment, Node } from "../syntax/nodes";

const HINT =
  /^[\s*]*((istanbul|[cv]8|node:coverage)\s+ignore\s+(next|if|else)\b|[#@]__NO_SIDE_EFFECTS__)/;

function annotates(comment: Comment, statement: Node): boolean {
  const isJsDoc = comment.type === "CommentBlock" && comment.value.startsWith("*");
  return (
    (isJsDoc && statement.type.endsWith("Declaration")) ||
    HINT.test(comment.value) ||
    isPureAnnotation(comment)
  );
}

/**
 * The first of the comments above a statement that a tool applies to whatever statement comes next,
 * such as JSDoc or a coverage hint. No new statement may come between the two.
 */
export function annotationOf({ source, comments }: Unit, statement: Node): Comment | undefined {
  let annotation: Comment | undefined;
  for (let { start } = statement; ;) {
    const comment = commentBefore(comments, start);
    if (!comment) return annotation;
    while (start > comment.end && /\s/.test(source[start - 1]!)) start--;
    if (start > comment.end) return annotation;
    if (annotates(comment, statement)) annotation = comment;
    start = comment.start;
  }
}
