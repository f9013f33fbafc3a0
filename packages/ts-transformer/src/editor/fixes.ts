import type * as ts from "typescript";
import { errorToCode } from "../mapping/ranges";
import { actionsToSource, changesToSource } from "./changes";
import { toRange } from "./spans";
import type { EditorViews } from "./views";

/** Quick fixes, and changes to imports. What would damage a pipeline is withheld. */
export function fixes(inner: ts.LanguageService, views: EditorViews): Partial<ts.LanguageService> {
  const errorsIn = (file: string, codes: readonly number[]) =>
    [...inner.getSemanticDiagnostics(file), ...inner.getSuggestionDiagnostics(file)]
      .filter(({ code }) => codes.includes(code))
      .map((error) => toRange(error as ts.TextSpan));

  return {
    getCodeFixesAtPosition(file, start, end, codes, ...rest) {
      const view = views.of(file);
      const range = view
        ? errorToCode(view, { start, end }, () => errorsIn(file, codes))
        : { start, end };
      if (!range) return [];
      return actionsToSource(
        views,
        inner.getCodeFixesAtPosition(file, range.start, range.end, codes, ...rest),
      );
    },

    getCombinedCodeFix(...given) {
      const fix = inner.getCombinedCodeFix(...given);
      return { ...fix, changes: changesToSource(views, fix.changes) ?? [] };
    },

    organizeImports: (...given) => changesToSource(views, inner.organizeImports(...given)) ?? [],

    getEditsForFileRename: (...given) =>
      inner
        .getEditsForFileRename(...given)
        .flatMap((change) => changesToSource(views, [change]) ?? []),

    // A type view is not for running.
    getEmitOutput: (file, ...rest) =>
      views.of(file)
        ? { outputFiles: [], emitSkipped: true, diagnostics: [] }
        : inner.getEmitOutput(file, ...rest),
  };
}
