import { commentsIn, isPureAnnotation } from "../syntax/comments";
import type { Comment, Range } from "../syntax/nodes";

const BREAK_AND_INDENT = /[\r\n\u2028\u2029][\r\n\u2028\u2029 \t]*/g;

/** The comments of a range, and its runs of line breaks, each with the indentation after it. */
export function triviaIn(
  source: string,
  comments: readonly Comment[],
  range: Range,
): (Range | Comment)[] {
  const trivia: (Range | Comment)[] = [];
  let from = range.start;
  const addBreaksUpTo = (end: number): void => {
    const text = source.slice(from, end);
    for (let match; (match = BREAK_AND_INDENT.exec(text));) {
      const start = from + match.index;
      trivia.push({ start, end: start + match[0].length });
    }
  };
  for (const comment of commentsIn(comments, range)) {
    if (isPureAnnotation(comment)) continue;
    addBreaksUpTo(comment.start);
    trivia.push(comment);
    from = comment.end;
  }
  addBreaksUpTo(range.end);
  return trivia;
}

/** The parts of `whole` that none of `covered` touches. */
export function uncovered(whole: Range, covered: Range[]): Range[] {
  const rest: Range[] = [];
  let from = whole.start;
  for (const { start, end } of covered.sort((a, b) => a.start - b.start)) {
    if (start > from && from < whole.end)
      rest.push({ start: from, end: Math.min(start, whole.end) });
    from = Math.max(from, end);
  }
  if (from < whole.end) rest.push({ start: from, end: whole.end });
  return rest;
}
