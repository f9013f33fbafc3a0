import { before, bisect } from "./lines";
import type { Comment, Range } from "./nodes";

export function commentsIn(
  comments: readonly Comment[],
  { start, end }: Range,
): readonly Comment[] {
  const first = bisect(comments.length, (index) => comments[index]!.start >= start);
  let last = first;
  while (last < comments.length && comments[last]!.end <= end) last++;
  return comments.slice(first, last);
}

/** The last comment that ends by `offset`. */
export function commentBefore(comments: readonly Comment[], offset: number): Comment | undefined {
  return before(
    comments,
    bisect(comments.length, (index) => comments[index]!.end > offset),
  );
}

/** Tells a minifier that the next call may be dropped, so it must never move to another call. */
export function isPureAnnotation({ value }: Comment): boolean {
  return /^\s*[#@]__PURE__\s*$/.test(value);
}
