import type { Unit } from "../find/unit";
import { bisect, Lines } from "../syntax/lines";
import type { Range } from "../syntax/nodes";
import { suppressionsIn, type Suppression } from "../syntax/suppressions";

export type { Suppression };

/** With a hyphen that does not break, for `-`. */
const HIDDEN = "@ts\u2011";

/**
 * Those for a line that holds part of a pipeline. The view moves stages between lines, so TypeScript
 * never sees these; they apply once errors are back in the source. `pipelines` come in source order.
 */
export function findSuppressions(unit: Unit, pipelines: readonly Range[]): Suppression[] {
  const all = suppressionsIn(unit.source, unit.comments);
  if (all.length === 0) return all;
  const lines = new Lines(unit.source);
  let furthest = 0;
  const reaches = pipelines.map(({ end }) => (furthest = Math.max(furthest, end)));
  return all.filter(({ comment, line }) => {
    const before = bisect(pipelines.length, (index) => pipelines[index]!.start >= line.end);
    return (reaches[before - 1] ?? 0) > lines.starts[lines.at(comment.end).line]!;
  });
}

/** The source, just as long, with the suppressions spelt so that TypeScript passes over them. */
export function withoutSuppressions(source: string, suppressions: readonly Suppression[]): string {
  let text = "";
  for (const { comment } of suppressions) {
    text += source.slice(text.length, comment.start);
    text += source
      .slice(comment.start, comment.end)
      .replace(/@ts-(?=expect-error|ignore)/g, HIDDEN);
  }
  return text + source.slice(text.length);
}

/** For the comments that a .d.ts keeps. */
export function restoreSuppressions(text: string): string {
  return text.replaceAll(HIDDEN, "@ts-");
}
