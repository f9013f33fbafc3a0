import { compileFile, viewFile } from "@pipewright/core/files";
import type { InlineOptions } from "./options/options";
import { withLazyMap } from "./print/lazy-map";
import type { TransformResult } from "./result";
import type { TypeViewResult } from "./view-result";

export type { Diagnostic } from "./diagnostics/diagnostic";
export type { InlineOptions as Options } from "./options/options";
export type { SourceMap, TransformResult } from "./result";
export type { TextRange, TypeViewResult, ViewSpan } from "./view-result";

export interface TransformOptions extends InlineOptions {
  /** Picks the language by its extension, and the package.json whose options apply. */
  readonly filename?: string | undefined;
}

function requireText(code: unknown, name: string): void {
  if (typeof code !== "string")
    throw new TypeError(`${name} takes source text as a string, not ${typeof code}.`);
}

/**
 * Rewrites the pipelines in `code` into plain JavaScript, keeping TypeScript and JSX as written.
 * Bad code and bad options come back as diagnostics.
 */
export function transform(code: string, options: TransformOptions = {}): TransformResult {
  requireText(code, "transform");
  const { filename, ...inline } = options;
  const result = compileFile(code, filename, inline);
  return withLazyMap({ code: result.code, diagnostics: result.diagnostics }, () => result.map);
}

/** The text that a type checker should read in place of `code`, with its mapping to the source. */
export function typeView(code: string, options: TransformOptions = {}): TypeViewResult {
  requireText(code, "typeView");
  const { filename, ...inline } = options;
  return viewFile(code, filename, inline);
}
