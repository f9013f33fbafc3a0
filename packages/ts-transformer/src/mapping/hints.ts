import type { Range } from "@pipewright/core/syntax";
import type { Outline, TypeView } from "@pipewright/core/type-view";

/** Where in the code a value's type can be read. */
export interface ValuePlace {
  /** A `(` stands here. The value is the expression that it opens. */
  readonly offset: number;
  /** The value is rather the expression of the statement around that. */
  readonly isStatement: boolean;
}

export interface Hover {
  /** The operator or the topic, in the source. */
  readonly range: Range;
  /** What to call the value, before `: ` and its type. */
  readonly label: string;
  readonly value: ValuePlace;
}

export interface StageHint {
  /** The end of the stage, in the source. */
  readonly position: number;
  readonly value: ValuePlace;
}

function placeOf(view: TypeView, range: Range, isStatement = false): ValuePlace | undefined {
  const offset = view.valueOffset(range);
  return offset === undefined ? undefined : { offset, isStatement };
}

/** What a stage gives is what the next one gets. A whole statement has no parentheses of its own. */
function resultOf(view: TypeView, pipeline: Outline, index: number): ValuePlace | undefined {
  const { stages } = pipeline;
  const place = placeOf(view, stages[index + 1]?.operator ?? pipeline);
  return place || index < stages.length - 1 ? place : placeOf(view, stages[index]!.operator, true);
}

/** The hover that is ours to give at a position of the source: on an operator or a topic. */
export function hoverAt(view: TypeView, position: number): Hover | undefined {
  const range = view.pipelines
    .flatMap(({ stages }) => stages.flatMap(({ operator, topics }) => [operator, ...topics]))
    .find(({ start, end }) => start <= position && position < end);
  const value = range && placeOf(view, range);
  if (!value) return undefined;
  const text = view.source.slice(range.start, range.end);
  return { range, label: text === view.options.topicToken ? text : "(piped value)", value };
}

/** A hint for each stage that ends in a range of the source. */
export function stageHintsIn(view: TypeView, { start, end }: Range): StageHint[] {
  return view.pipelines.flatMap((pipeline) =>
    pipeline.stages.flatMap(({ body }, index) => {
      const isAsked = start <= body.end && body.end <= end && body.start < body.end;
      const value = isAsked && resultOf(view, pipeline, index);
      return value ? { position: body.end, value } : [];
    }),
  );
}

/** Where one of the checker's own hints stands in the source. `undefined` if it is about our code. */
export function hintToSource(
  view: TypeView,
  position: number,
  namesParameter: boolean,
): number | undefined {
  // A parameter's name stands before what it is about, and any other hint after it.
  const subject = position - (namesParameter ? 0 : 1);
  return view.isCopied(subject) ? view.spans.sourceStart(subject) + position - subject : undefined;
}
