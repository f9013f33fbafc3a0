import { commentsIn, isPureAnnotation } from "../syntax/comments";
import type { Comment, Range } from "../syntax/nodes";

const isBreak = (code: number) => code === 10 || code === 13 || (code | 1) === 0x2029;
const isIndent = (code: number) => code === 32 || code === 9;

function addBreaks(source: string, from: number, to: number, trivia: Range[]): void {
  for (let start = from; start < to; start++) {
    if (!isBreak(source.charCodeAt(start))) continue;
    let end = start + 1;
    while (end < to && (isIndent(source.charCodeAt(end)) || isBreak(source.charCodeAt(end)))) end++;
    trivia.push({ start, end });
    start = end;
  }
}

/** A quick test for a line break, or for what may start a comment: `//`, `/*`, `<!--` or `-->`. */
export function mayHoldTrivia(source: string, { start, end }: Range): boolean {
  for (let index = start; index < end; index++) {
    const code = source.charCodeAt(index);
    if (code < 14 || code === 45 || code === 47 || code > 0x2027) return true;
  }
  return false;
}

/** The comments of a range, and its runs of line breaks, each with the indentation after it. */
export function triviaIn(
  source: string,
  comments: readonly Comment[],
  range: Range,
): (Range | Comment)[] {
  const trivia: (Range | Comment)[] = [];
  let from = range.start;
  for (const comment of commentsIn(comments, range)) {
    if (isPureAnnotation(comment)) continue;
    addBreaks(source, from, comment.start, trivia);
    trivia.push(comment);
    from = comment.end;
  }
  addBreaks(source, from, range.end, trivia);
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
