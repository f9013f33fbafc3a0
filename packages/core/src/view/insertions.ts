import { sourceOffset, type Insertion } from "../parse/draft";
import { SpanMap, type Span } from "../print/spans";
import type { Range } from "../syntax/nodes";
import type { Rendering } from "./rendering";

/** Moves a rendering of repaired text onto the source. What was inserted counts as new text. */
export function withoutInsertions(
  rendering: Rendering,
  insertions: readonly Insertion[],
): Rendering {
  const move = ({ start, end }: Range): Range => ({
    start: sourceOffset(insertions, start),
    end: sourceOffset(insertions, end),
  });
  let added = 0;
  const edges = insertions.flatMap(({ offset, text }) => [
    offset + added,
    offset + (added += text.length),
  ]);

  function split(span: Span): Span[] {
    if (!span.isCopied) return [{ ...span, ...move(span) }];
    const inside = edges.filter((edge) => span.start < edge && edge < span.end);
    const cuts = [...new Set([span.start, ...inside, span.end])];
    return cuts.slice(1).map((end, index) => {
      const start = cuts[index]!;
      const range = move({ start, end });
      return {
        ...range,
        generated: span.generated + start - span.start,
        text: span.text.slice(start - span.start, end - span.start),
        isCopied: range.start < range.end,
      };
    });
  }

  return {
    ...rendering,
    spans: new SpanMap(rendering.spans.spans.flatMap(split)),
    pipelines: rendering.pipelines.map((pipeline) => ({
      ...move(pipeline),
      stages: pipeline.stages.map((stage) => ({
        ...stage,
        operator: move(stage.operator),
        body: move(stage.body),
        topics: stage.topics.map(move),
      })),
    })),
    suppressions: rendering.suppressions.map((each) => ({
      ...each,
      comment: move(each.comment),
      line: move(each.line),
    })),
  };
}
