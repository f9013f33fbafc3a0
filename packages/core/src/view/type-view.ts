import { isError, type Diagnostic } from "../diagnostics/diagnostic";
import type { Options } from "../options/options";
import type { Span, SpanMap } from "../print/spans";
import type { Range } from "../syntax/nodes";
import type { Outline } from "./pipeline";
import { unchanged } from "./render";
import type { Rendering } from "./rendering";
import type { Suppression } from "./suppressions";
import { GENERATED, HOLE, TOPIC_NAME } from "./vocabulary";

/** A type error, at a range of the view's code. */
export interface Finding extends Range {
  readonly code: number;
}

const UNUSED_EXPECTATION = 2578;
const WORD_CHARACTER = /[\p{ID_Continue}$#]/u;

const isHole = (span: Span | undefined): boolean =>
  span !== undefined && !span.isCopied && span.text.includes(HOLE);

/** A file as TypeScript is shown it, and the ways between that and what the user wrote. */
export class TypeView {
  readonly file: string;
  readonly source: string;
  readonly options: Options;
  /** Standard TypeScript with the types of the source. It must never be run. */
  readonly code: string;
  private readonly rendering: Rendering;
  private found: readonly Diagnostic[] | (() => readonly Diagnostic[]);

  constructor(
    file: string,
    source: string,
    options: Options,
    diagnostics: readonly Diagnostic[] | (() => readonly Diagnostic[]),
    rendering: Rendering = unchanged(source),
  ) {
    this.file = file;
    this.found = diagnostics;
    this.source = source;
    this.options = options;
    this.code = rendering.code;
    this.rendering = rendering;
  }

  get spans(): SpanMap {
    return this.rendering.spans;
  }

  /** The end of `code`, where the view declares what it needs. */
  get appendix(): string {
    return this.rendering.appendix;
  }

  get pipelines(): readonly Outline[] {
    return this.rendering.pipelines;
  }

  get suppressions(): readonly Suppression[] {
    return this.rendering.suppressions;
  }

  /** They may cost a reading of the whole file, which completion has no need of. */
  get diagnostics(): readonly Diagnostic[] {
    if (typeof this.found === "function") this.found = this.found();
    return this.found;
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(isError);
  }

  isInAppendix(offset: number): boolean {
    return offset > this.code.length - this.appendix.length;
  }

  isCopied(offset: number): boolean {
    return this.spans.spanAt(offset)?.isCopied ?? true;
  }

  /** The place in the source that a range of the code stands for. */
  sourceRange({ start, end }: Range): Range {
    const { spans } = this;
    const first = spans.spanAt(start);
    if (!first || end === 0) return { start: 0, end: 0 };
    if (start === end) {
      const offset = first.isCopied ? spans.sourceStart(start) : spans.sourceEnd(start);
      return { start: offset, end: offset };
    }
    const from = spans.sourceStart(start);
    // `(void 0, input)` starts in a stage, and may end in the input before it.
    const to = Math.max(spans.sourceEnd(end), first.isCopied ? from : first.end);
    return { start: from, end: to > from ? to : first.end };
  }

  /** A range of the code that holds all that comes from a range of the source. */
  codeRange({ start, end }: Range): Range {
    const inside = this.spans.spans.filter(
      (span) => span.isCopied && span.start <= end && start <= span.end,
    );
    const [first, last] = [inside[0], inside.at(-1)];
    if (!first || !last) return { start: 0, end: 0 };
    return {
      start: first.generated + Math.max(0, start - first.start),
      end: last.generated + Math.min(last.end, end) - last.start,
    };
  }

  /** The code that stands for a whole pipeline, less the semicolons and line breaks at its ends. */
  renderingOf({ start, end }: Range): Range {
    const own = this.spans.spans.filter(
      (span) =>
        (span.isCopied
          ? span.start < end && start < span.end
          : span.start < end && start <= span.start && span.end <= end) && /[^\s;]/.test(span.text),
    );
    const last = own.findLast(({ text }) => !/^\s*\/[/*]/.test(text)) ?? own.at(-1)!;
    return { start: own[0]!.generated, end: last.generated + last.text.length };
  }

  /** Where a cursor is in the code. `undefined` on an operator or a topic, which are not there. */
  cursor(offset: number, side?: "left" | "right"): number | undefined {
    const { source } = this;
    if (offset === 0 && source === "") return 0;
    for (const { stages } of this.pipelines) {
      const stage = stages.find((each) => each.operator.end <= offset && offset < each.body.start);
      if (stage && source.slice(offset, stage.body.start).trim() === "") offset = stage.body.start;
    }
    const { spans } = this.spans;
    const hole = spans.find((span) => span.start === offset && isHole(span));
    if (hole) return hole.generated + hole.text.indexOf(HOLE);
    const left = spans.find((span) => span.isCopied && span.start < offset && offset <= span.end);
    const right = spans.find((span) => span.isCopied && span.start <= offset && offset < span.end);
    const startsWord =
      WORD_CHARACTER.test(source[offset] ?? "") && !WORD_CHARACTER.test(source[offset - 1] ?? "");
    const isRight = side ? side === "right" : startsWord;
    const topic = left || isRight ? undefined : this.topicEndingAt(offset);
    if (topic) return topic.generated + topic.text.length;
    const span = isRight ? (right ?? left) : (left ?? right);
    return span && span.generated + offset - span.start;
  }

  /** The last of the code for a topic: in `f(%` the cursor is still in the call. */
  private topicEndingAt(offset: number): Span | undefined {
    const start = offset - this.options.topicToken.length;
    if (!this.source.startsWith(this.options.topicToken, start)) return undefined;
    return this.spans.spans.findLast(
      (span) => !span.isCopied && span.start === start && span.end === offset && span.text === ")",
    );
  }

  /** Where the parenthesis opens that holds the value of an operator, a topic or a whole pipeline. */
  valueOffset({ start, end }: Range): number | undefined {
    return this.spans.spans.find(
      (span) => span.start === start && span.end === end && !span.isCopied && span.text === "(",
    )?.generated;
  }

  /** A message of TypeScript's, with the user's words for ours. */
  reword(text: string): string {
    if (!text.includes(GENERATED)) return text;
    return text.replace(TOPIC_NAME, this.options.topicToken).replaceAll(HOLE, "");
  }

  /** Those of one file's findings that the user should see. */
  unsuppressed<Each>(all: readonly Each[], read: (each: Each) => Finding): Each[] {
    const used = new Set<number>();
    const kept = all.filter((each) => {
      const finding = read(each);
      if (finding.code === UNUSED_EXPECTATION) return true;
      if (isHole(this.spans.spanAt(finding.start))) return false;
      const { start } = this.sourceRange(finding);
      const nearest = this.suppressions.findLast(
        ({ line }) => line.start <= start && start < line.end,
      );
      if (nearest) used.add(nearest.comment.start);
      return !nearest;
    });
    return kept.filter((each) => {
      const finding = read(each);
      return finding.code !== UNUSED_EXPECTATION || !used.has(this.sourceRange(finding).start);
    });
  }
}
