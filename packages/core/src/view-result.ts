import type { Diagnostic } from "./diagnostics/diagnostic";
import type { SourceMap } from "./result";

/** Offsets in UTF-16 code units. `end` is excluded. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** A piece of the view, and the range of the source that it stands for. */
export interface ViewSpan {
  readonly view: TextRange;
  readonly source: TextRange;
  /** The user's own text, character for character. Only there may an edit be carried back. */
  readonly isCopied: boolean;
}

export interface TypeViewResult {
  /** Standard code with the types of the source, or the source itself. It must never be run. */
  readonly code: string;
  /** They cover `code` in order. */
  readonly spans: readonly ViewSpan[];
  /** Where the view's own declarations start. They run to the end of `code`, and belong at a module's top level. */
  readonly declarationsStart: number;
  /** Built on first use. */
  readonly map: SourceMap;
  /** Pipewright's own. Code that does not parse gets its error, and a view of what it most likely means. */
  readonly diagnostics: readonly Diagnostic[];
  /** The place in the source at which to report a range of `code`. */
  sourceRange(range: TextRange): TextRange;
  /** Where an offset of the source is in `code`. `undefined` on an operator or a topic. */
  viewOffset(offset: number): number | undefined;
  /** A checker's message, with the user's words for the view's. */
  reword(message: string): string;
}
