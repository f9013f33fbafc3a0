// Vue describes its generated code as segments, each at an offset of the text that it was given.
// That text is our view, so each offset must be carried on to what the user wrote.
import type { Span } from "@pipewright/core/compile";
import type { TypeView } from "@pipewright/core/type-view";

/** The editor features that apply to a segment. Those with one token are a single mapping. */
export interface Features {
  readonly verification?: unknown;
  readonly __combineToken?: symbol;
}

export type Segment =
  string | readonly [text: string, block: string | undefined, offset: number, features: Features];

const TOKEN = /\/\*[^]*?\*\/|&#\d+;|"[^"]*"|[\w$]+|=>|\.\.\.|[&|=!<>?]+|\S/g;

const mark = (offset: number, features: Features): Segment => ["", undefined, offset, features];

/** Text that stands for a range as a whole, so far as errors go. */
function standingFor(text: string, start: number, end: number, verification: unknown): Segment[] {
  const features = { verification, __combineToken: Symbol() };
  return [mark(start, features), text, mark(end, features)];
}

/** An error of ours, in the only form that reaches the editor: an error of TypeScript's. */
export function diagnosticSegments({ diagnostics }: TypeView, isTypeScript: boolean): Segment[] {
  return diagnostics.flatMap(({ severity, code, message, start, end }) => {
    if (severity !== "error") return [];
    const text = JSON.stringify(`${code} ${message}`);
    const [before, blamed, after] = isTypeScript
      ? [`\n;${text} `, "satisfies", " never;"]
      : ["\n;/** @type {never} */ const ", `__pw_error${start}`, ` = ${text};`];
    return [before, ...standingFor(blamed, start, end, true), after];
  });
}

/** `segments` have offsets into the view. */
export function toSourceSegments(view: TypeView, segments: readonly Segment[]): Segment[] {
  const { spans } = view;
  const opened = new Set<symbol | undefined>();

  /** Not on a line that `@ts-expect-error` covers, nor where half-typed code lacks a name. */
  const isChecked = (offset: number) =>
    view.unsuppressed([{ start: offset, end: offset + 1, code: 0 }], (each) => each).length > 0;

  function piece(span: Span, text: string, offset: number, features: Features): Segment[] {
    const start = spans.sourceStart(offset);
    const pipeline = view.pipelines.find((each) => each.start <= start && start < each.end);
    if (!pipeline && span.isCopied) return [[text, undefined, start, features]];
    if (!pipeline) return [text];
    const verification = isChecked(offset) && features.verification;
    // Volar drops an error that ends before it starts, as `f(x)` does in `x |> f`.
    const lastResort = mark(pipeline.end, { verification });
    // The blanks keep the end of one mapping from being taken for the start of the next.
    if (span.isCopied)
      return [[text, undefined, start, { ...features, verification }], lastResort, " "];
    return (text.match(TOKEN) ?? []).flatMap((token) => [
      ...standingFor(token, span.start, span.end, verification),
      lastResort,
      " ",
    ]);
  }

  return segments.flatMap((segment): Segment[] => {
    if (typeof segment === "string") return [segment];
    const [text, , offset, features] = segment;
    if (text === "") {
      // Vue brackets code with two empty segments.
      const token = features.__combineToken;
      const isEnd = token !== undefined && opened.has(token);
      opened.add(token);
      return [mark(isEnd ? spans.sourceEnd(offset) : spans.sourceStart(offset), features)];
    }
    const pieces: Segment[] = [];
    for (let from = 0; from < text.length;) {
      const span = spans.spanAt(offset + from)!;
      const to = Math.max(from + 1, span.generated + span.text.length - offset);
      pieces.push(...piece(span, text.slice(from, to), offset + from, features));
      from = to;
    }
    return pieces;
  });
}
