import type * as ts from "typescript";
import { isUsersCall, offersCompletion } from "../mapping/typing";
import { actionsToSource } from "./changes";
import { spansToSource, toRange, toSpan } from "./spans";
import type { EditorViews } from "./views";

/** Completion and signature help. */
export function typing(inner: ts.LanguageService, views: EditorViews): Partial<ts.LanguageService> {
  function cursorIn(file: string, position: number): number | undefined {
    const view = views.of(file);
    return view ? view.cursor(position) : position;
  }

  return {
    getCompletionsAtPosition(file, position, ...rest) {
      const view = views.of(file);
      const cursor = cursorIn(file, position);
      const found =
        cursor === undefined ? undefined : inner.getCompletionsAtPosition(file, cursor, ...rest);
      if (!view || !found) return found;
      const toSource = (span?: ts.TextSpan) => span && toSpan(view.sourceRange(toRange(span)));
      const entries = found.entries
        .filter(({ name, replacementSpan: span }) =>
          offersCompletion(view, name, span && toRange(span)),
        )
        .map((entry) =>
          entry.replacementSpan
            ? { ...entry, replacementSpan: toSource(entry.replacementSpan) }
            : entry,
        );
      return {
        ...found,
        entries,
        optionalReplacementSpan: toSource(found.optionalReplacementSpan),
      };
    },

    getCompletionEntryDetails(file, position, ...rest) {
      const cursor = cursorIn(file, position);
      const found =
        cursor === undefined ? undefined : inner.getCompletionEntryDetails(file, cursor, ...rest);
      if (!found) return undefined;
      const { codeActions, ...described } = found;
      return {
        ...(spansToSource(views, file, described) ?? described),
        codeActions: codeActions && actionsToSource(views, codeActions),
      };
    },

    getSignatureHelpItems(file, position, options) {
      const view = views.of(file);
      let cursor = cursorIn(file, position);
      while (cursor !== undefined) {
        const found = inner.getSignatureHelpItems(file, cursor, options);
        if (!found) return undefined;
        const opening = found.applicableSpan.start - 1;
        if (!view || isUsersCall(view, opening)) return spansToSource(views, file, found);
        // This call is ours. The user's own may be around it.
        cursor = opening < cursor ? opening : undefined;
      }
      return undefined;
    },
  };
}
