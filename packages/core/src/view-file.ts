import { UNNAMED_FILE } from "./compile-file";
import { isError } from "./diagnostics/diagnostic";
import { resolveOptions } from "./options/resolve";
import { createSourceMap } from "./print/source-map";
import type { SourceMap } from "./result";
import type { TypeViewResult } from "./view-result";
import { TypeView } from "./view/type-view";
import { viewOf } from "./view/view";

/** A file's type view in its public shape, with the shared options of its package.json under `inline`. */
export function viewFile(
  source: string,
  filename: string | undefined,
  inline: unknown,
): TypeViewResult {
  const file = filename ?? UNNAMED_FILE;
  const { options, diagnostics } = resolveOptions(filename, inline);
  const view =
    (diagnostics.some(isError) ? undefined : viewOf(source, file, options)) ??
    new TypeView(file, source, options, diagnostics);
  let map: SourceMap | undefined;
  return {
    code: view.code,
    spans: view.spans.spans.map(({ generated, text, start, end, isCopied }) => ({
      view: { start: generated, end: generated + text.length },
      source: { start, end },
      isCopied,
    })),
    declarationsStart: view.code.length - view.appendix.length,
    get map() {
      return (map ??= createSourceMap(file, source, view.spans));
    },
    diagnostics: view.diagnostics,
    sourceRange: (range) => view.sourceRange(range),
    viewOffset: (offset) => view.cursor(offset),
    reword: (message) => view.reword(message),
  };
}
