import type { Range } from "@pipewright/core/syntax";
import { GENERATED, touchesPipeline, type TypeView } from "@pipewright/core/type-view";

/** Whether a name is one that the view adds. */
export function isGenerated(name: string): boolean {
  return name.startsWith(GENERATED);
}

/** The source of the code that a result is about. `undefined` if the user did not write that code. */
export function subjectToSource(view: TypeView, subject: Range): Range | undefined {
  const isOurs = subject.start < subject.end && !view.isCopied(subject.start);
  return isOurs ? undefined : view.sourceRange(subject);
}

/** A selection of the source, in the code. `undefined` if it is not in one piece there. */
export function selectionToCode(view: TypeView, selection: Range): Range | undefined {
  const isEmpty = selection.start === selection.end;
  const whole = view.pipelines.filter(
    ({ start, end }) => selection.start <= start && end <= selection.end,
  );
  const first = whole.find(({ start }) => start === selection.start);
  const last = whole.find(({ end }) => end === selection.end);
  const start = first
    ? view.renderingOf(first).start
    : view.cursor(selection.start, isEmpty ? undefined : "right");
  const end = last
    ? view.renderingOf(last).end
    : view.cursor(selection.end, isEmpty ? undefined : "left");
  return start !== undefined && end !== undefined && start <= end ? { start, end } : undefined;
}

/**
 * Where to ask for the fixes of an error that is shown at `shown`. A fix looks at the very node of its
 * error, which may be one that only the view has. `candidates` are the code's errors of that kind.
 */
export function errorToCode(
  view: TypeView,
  shown: Range,
  candidates: () => readonly Range[],
): Range | undefined {
  if (!touchesPipeline(view, shown)) return selectionToCode(view, shown);
  return candidates().find((candidate) => {
    const { start, end } = view.sourceRange(candidate);
    return start <= shown.end && shown.start <= end;
  });
}

/** The view repeats an input wherever the topic stands. Results that have no key are all kept. */
export function withoutRepeats<Result>(
  results: readonly Result[],
  keyOf: (result: Result) => string | undefined,
): Result[] {
  const seen = new Set<string>();
  return results.filter((result) => {
    const key = keyOf(result);
    return key === undefined || (!seen.has(key) && seen.add(key));
  });
}

/** Semantic tokens of the code as those of the source: the user's own, once each, and in order. */
export function tokensToSource<Token extends { readonly start: number }>(
  view: TypeView,
  tokens: readonly Token[],
): Token[] {
  const moved = tokens
    .filter(({ start }) => view.isCopied(start))
    .map((token) => ({ ...token, start: view.spans.sourceStart(token.start) }));
  return withoutRepeats(moved, ({ start }) => String(start)).sort((a, b) => a.start - b.start);
}
