import type { TypeView } from "@pipewright/core/type-view";
import type * as ts from "typescript";
import { errorToCode, selectionToCode } from "../mapping/ranges";
import { actionsToSource, changesToSource, followRename } from "./changes";
import { toRange } from "./spans";
import type { EditorViews } from "./views";

const REFUSAL = {
  edits: [],
  notApplicableReason: "This change cannot keep the pipelines that it touches.",
};

type Selection = number | ts.TextRange;

/** `undefined` if the selected text is not in one piece in the view. */
function selectionIn(view: TypeView | undefined, selection: Selection): Selection | undefined {
  if (!view) return selection;
  if (typeof selection === "number") return view.cursor(selection);
  const range = selectionToCode(view, { start: selection.pos, end: selection.end });
  return range && { pos: range.start, end: range.end };
}

/** Quick fixes, refactorings and all else that changes code. What would damage a pipeline is withheld. */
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

    getApplicableRefactors(file, selection, ...rest) {
      const selected = selectionIn(views.of(file), selection);
      return selected === undefined ? [] : inner.getApplicableRefactors(file, selected, ...rest);
    },

    getMoveToRefactoringFileSuggestions(file, selection, ...rest) {
      const selected = selectionIn(views.of(file), selection) ?? 0;
      return inner.getMoveToRefactoringFileSuggestions(file, selected, ...rest);
    },

    getEditsForRefactor(file, format, selection, ...rest) {
      const selected = selectionIn(views.of(file), selection);
      if (selected === undefined) return REFUSAL;
      const refactor = inner.getEditsForRefactor(file, format, selected, ...rest);
      if (!refactor) return undefined;
      const edits = changesToSource(views, refactor.edits);
      if (!edits) return REFUSAL;
      const { renameFilename, renameLocation } = refactor;
      if (renameFilename === undefined || renameLocation === undefined)
        return { ...refactor, edits };
      const [before, after] = [refactor.edits, edits].map(
        (all) => all.find(({ fileName }) => fileName === renameFilename)?.textChanges ?? [],
      );
      const location = views.of(renameFilename)
        ? followRename(renameLocation, before!, after!)
        : renameLocation;
      return {
        ...refactor,
        edits,
        renameLocation: location,
        renameFilename: location === undefined ? undefined : renameFilename,
      };
    },

    // These work on text that never passes through the host.
    preparePasteEditsForFile: (file, ranges) =>
      !views.of(file) && inner.preparePasteEditsForFile(file, ranges),
    getPasteEdits: (paste, format) =>
      views.of(paste.targetFile) || views.of(paste.copiedFrom?.file ?? "")
        ? { edits: [] }
        : inner.getPasteEdits(paste, format),

    // A type view is not for running.
    getEmitOutput: (file, ...rest) =>
      views.of(file)
        ? { outputFiles: [], emitSkipped: true, diagnostics: [] }
        : inner.getEmitOutput(file, ...rest),
  };
}
