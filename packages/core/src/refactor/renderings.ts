import type { Unit } from "../find/unit";
import { indentAt } from "../migrate/edits";
import { commentsIn } from "../syntax/comments";
import type { Range } from "../syntax/nodes";
import type { TypeView } from "../view/type-view";
import { inSlot, type Moved, type Part } from "./fit";

/** A pipeline as the view has it, so that it can be known again once TypeScript has printed it anew. */
export interface Rendered {
  readonly source: Range;
  readonly code: Range;
  /** The code less its own parentheses, which TypeScript may drop. */
  readonly inner: Range;
  /** The code, less comments and layout: first whole, then less each pair of parentheses around it. */
  readonly patterns: readonly string[];
  readonly moved: Moved;
  /** The view puts those between stages last, where a printer may leave them outside. */
  readonly comments: readonly string[];
}

const LAYOUT = /[\s;,]+/g;
const TRIVIA = /(?:[\s;,]+|\/\/.*|\/\*[^]*?\*\/)*/y;
const NUMBER = /0[box][\da-f_]+n?|\d[\d_]*(\.[\d_]*)?(e[-+]?\d+)?n?|\.\d[\d_]*(e[-+]?\d+)?/iy;

function peeled(pattern: string): string[] {
  let depth = 0;
  const closing = pattern
    .split("")
    .findIndex((each) => (depth += +(each === "(") - +(each === ")")) === 0);
  const isEnclosed = pattern.startsWith("(") && closing === pattern.length - 1;
  return [pattern, ...(isEnclosed ? peeled(pattern.slice(1, -1)) : [])];
}

export function renderedOf(view: TypeView, { comments }: Unit, pipeline: Range): Rendered {
  const { source } = view;
  const code = view.renderingOf(pipeline);
  const spans = view.spans.spans.filter(
    ({ generated }) => code.start <= generated && generated < code.end,
  );
  const isEnclosed = view.valueOffset(pipeline) === code.start;
  const texts = spans.map((span) => {
    if (!span.isCopied) return span.text.replace(/\/\*[^]*?\*\//g, "");
    const cuts = commentsIn(comments, span).flatMap(({ start, end }) => [start, end]);
    const edges = [span.start, ...cuts, span.end];
    return edges
      .map((edge, index) => (index % 2 ? source.slice(edges[index - 1], edge) : ""))
      .join("");
  });
  // A JSDoc cast of the input goes with it.
  const start = spans.reduce((least, span) => Math.min(least, span.start), pipeline.start);
  return {
    source: { start, end: pipeline.end },
    code,
    inner: isEnclosed ? { start: code.start + 1, end: code.end - 1 } : code,
    patterns: peeled(texts.join("").replace(LAYOUT, "")),
    comments: commentsIn(comments, pipeline).map((each) => source.slice(each.start, each.end)),
    moved: { text: source.slice(start, pipeline.end), indent: indentAt(source, start) },
  };
}

function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

const escaped = (character: string) =>
  `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;

/** Where the pattern ends, if it starts at `from`. TypeScript's printer may respell numbers and strings. */
function matchAt(text: string, from: number, pattern: string): number | undefined {
  let at = from;
  for (let index = 0; index < pattern.length;) {
    // Within a string, `//` starts no comment.
    while (/[\s;,]/.test(text[at] ?? "")) at++;
    if (text[at] === "/" && text.slice(at, at + 2) !== pattern.slice(index, index + 2))
      at = skip(TRIVIA, text, at);
    const number = /[\w$]/.test(text[at - 1]!) ? "" : text.slice(at, skip(NUMBER, text, at));
    if (number && !pattern.startsWith(number, index)) {
      const written = pattern.slice(index, skip(NUMBER, pattern, index));
      if (!written || Number(written.replaceAll("_", "")) !== Number(number)) return undefined;
      at += number.length;
      index += written.length;
    } else if (text[at] === pattern[index] || /^['"]{2}$/.test(text[at]! + pattern[index])) {
      at++;
      index++;
    } else if (text.startsWith(escaped(pattern[index]!), at)) {
      at += escaped(pattern[index++]!).length;
    } else return undefined;
  }
  return at;
}

function matchOf(text: string, from: number, { patterns }: Rendered): number | undefined {
  for (const pattern of patterns) {
    const end = text[from] === pattern[0] ? matchAt(text, from, pattern) : undefined;
    if (end !== undefined) return end;
  }
  return undefined;
}

/** Passes over a second copy of a pipeline's comments. */
function afterComments(text: string, end: number, { comments }: Rendered): number {
  let at = end;
  for (const comment of comments) {
    const start = skip(/\s*/y, text, at);
    if (text.startsWith(comment, start)) at = start + comment.length;
  }
  return at > end ? skip(/\s*(?=;)/y, text, at) : at;
}

/** New text, with each of `pipelines` as it was written in place of its rendering. Adds those to `found`. */
export function unrender(
  text: string,
  pipelines: readonly Rendered[],
  found: Set<Rendered>,
): Part[] {
  const parts: Part[] = [];
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    if (/\s/.test(text[at]!) || /^[\w$]{2}/.test(text.slice(at - 1, at + 1))) continue;
    // `x |> f` and `x |> f(%)` have one rendering, and keep their order.
    const [best] = pipelines
      .map((pipeline) => ({ pipeline, end: matchOf(text, at, pipeline) ?? 0 }))
      .filter(({ end }) => end > 0)
      .sort((a, b) => b.end - a.end || +found.has(a.pipeline) - +found.has(b.pipeline));
    if (!best) continue;
    found.add(best.pipeline);
    parts.push(text.slice(from, at), ...inSlot([best.pipeline.moved], "pipeline"));
    from = afterComments(text, best.end, best.pipeline);
    at = from - 1;
  }
  return [...parts, text.slice(from)];
}
