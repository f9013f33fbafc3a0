import { SpanMap, type Span } from "../print/spans";
import { bisect } from "../syntax/lines";
import type { Range } from "../syntax/nodes";
import { afterChange, type Change } from "./excerpt";
import type { Outline } from "./pipeline";
import type { Rendering } from "./rendering";
import { GENERATED } from "./vocabulary";

const bodyEndOf = ({ code, appendix }: Rendering) => code.length - appendix.length;

/** The code of a window, found by the characters on either side of it, which are copied. */
function codeOf(rendering: Rendering, { start, end }: Range, length: number): Range | undefined {
  const placeOf = (offset: number) => {
    const span = rendering.spans.spans.find(
      (each) => each.isCopied && each.start <= offset && offset < each.end,
    );
    return span ? span.generated + offset - span.start : NaN;
  };
  const from = start === 0 ? 0 : placeOf(start - 1) + 1;
  const to = end === length ? bodyEndOf(rendering) : placeOf(end);
  return from <= to ? { start: from, end: to } : undefined;
}

/** Adds the spans of a range of the code, moved by `growth` in the source. Only copies are ever cut. */
function addSpans(all: Span[], { spans }: SpanMap, { start, end }: Range, growth: number): void {
  const last = all.at(-1);
  const shift = (last ? last.generated + last.text.length : 0) - start;
  const first = Math.max(0, bisect(spans.length, (index) => spans[index]!.generated > start) - 1);
  for (let index = first; index < spans.length && spans[index]!.generated < end; index++) {
    const span = spans[index]!;
    const head = Math.max(0, start - span.generated);
    const tail = Math.max(0, span.generated + span.text.length - end);
    if (head + tail >= span.text.length) continue;
    if (head + tail === 0 && shift === 0 && growth === 0) all.push(span);
    else {
      all.push({
        generated: span.generated + head + shift,
        text: head + tail > 0 ? span.text.slice(head, span.text.length - tail) : span.text,
        start: span.start + head + growth,
        end: span.end - tail + growth,
        isCopied: span.isCopied,
      });
    }
  }
}

/** The declarations of either rendering that `code` uses. */
function declarationsOf(renderings: readonly Rendering[], code: string): string {
  const lines = new Set(
    renderings.flatMap(({ appendix }) => appendix.match(/\ndeclare .*/g) ?? []),
  );
  const isUsed = (line: string) =>
    new RegExp(`${new RegExp(`${GENERATED}\\w+`).exec(line)![0]}\\b`).test(code);
  return [...lines].filter(isUsed).join("");
}

/**
 * A file's rendering after a change: `before`, with the window of `excerpt` for its own. `length` is
 * that of the source before the change.
 */
export function spliced(
  before: Rendering,
  excerpt: Rendering,
  window: Range,
  change: Change,
  length: number,
): Rendering | undefined {
  const { growth } = change;
  const grown = { start: window.start, end: window.end + growth };
  const [old, fresh] = [codeOf(before, window, length), codeOf(excerpt, grown, length + growth)];
  if (!old || !fresh) return undefined;
  const bodyEnd = bodyEndOf(before);
  const spans: Span[] = [];
  addSpans(spans, before.spans, { start: 0, end: old.start }, 0);
  addSpans(spans, excerpt.spans, fresh, 0);
  addSpans(spans, before.spans, { start: old.end, end: bodyEnd }, growth);
  const body =
    before.code.slice(0, old.start) +
    excerpt.code.slice(fresh.start, fresh.end) +
    before.code.slice(old.end, bodyEnd);

  const move = ({ start, end }: Range): Range => ({
    start: afterChange(change, start),
    end: afterChange(change, end),
  });
  const end = length + growth;
  const expectations = before.spans.spans
    .slice(
      bisect(before.spans.spans.length, (index) => before.spans.spans[index]!.generated >= bodyEnd),
    )
    .filter(({ text }) => !text.startsWith("\ndeclare "));
  let appendix = "";
  for (const piece of [
    { text: declarationsOf([before, excerpt], body), start: end, end },
    ...expectations.map((each) => ({ ...each, ...move(each) })),
  ]) {
    if (piece.text)
      spans.push({ ...piece, generated: body.length + appendix.length, isCopied: false });
    appendix += piece.text;
  }

  const moved = (pipeline: Outline): Outline => ({
    ...move(pipeline),
    stages: pipeline.stages.map(({ operator, body, topics, isBare }) => ({
      operator: move(operator),
      body: move(body),
      topics: topics.map(move),
      isBare,
    })),
  });
  return {
    code: body + appendix,
    spans: new SpanMap(spans),
    appendix,
    pipelines: [
      ...before.pipelines.filter(({ start }) => start < window.start),
      ...excerpt.pipelines.filter(({ start }) => grown.start <= start && start < grown.end),
      ...before.pipelines.filter(({ start }) => start >= window.end).map(moved),
    ],
    suppressions: before.suppressions.map((each) => ({
      ...each,
      comment: move(each.comment),
      line: move(each.line),
    })),
  };
}
