import { applyEdits } from "@pipewright/core/type-view";
import type * as ts from "typescript";
import { editsToSource } from "../mapping/edits";
import { toChange, toEdit } from "./spans";
import type { EditorViews } from "./views";

/** Changes to type views as changes to the user's files: all of them, or `undefined`. */
export function changesToSource(
  views: EditorViews,
  changes: readonly ts.FileTextChanges[],
): ts.FileTextChanges[] | undefined {
  const moved = editsToSource(
    changes.map(({ fileName, isNewFile, textChanges }) => ({
      view: isNewFile ? undefined : views.of(fileName),
      edits: textChanges.map(toEdit),
      document: () => views.documentOf(fileName, isNewFile),
    })),
  );
  return moved?.map((edits, index) => ({ ...changes[index]!, textChanges: edits.map(toChange) }));
}

/** The actions whose changes are safe. */
export function actionsToSource<Action extends ts.CodeAction>(
  views: EditorViews,
  actions: readonly Action[],
): Action[] {
  return actions.flatMap((action) => {
    const changes = changesToSource(views, action.changes);
    return changes ? { ...action, changes } : [];
  });
}

/** The name that starts at an offset of the changed text. */
export function nameAt(text: string, changes: readonly ts.TextChange[], offset: number): string {
  return /^[\p{ID_Continue}$#]*/u.exec(applyEdits(text, changes.map(toEdit)).slice(offset))![0];
}

/** Where changes first write a name, in the changed text. */
export function locationOf(name: string, changes: readonly ts.TextChange[]): number | undefined {
  let growth = 0;
  for (const { span, newText } of changes.toSorted((a, b) => a.span.start - b.span.start)) {
    const word = [...newText.matchAll(/[\p{ID_Continue}$#]+/gu)].find(([text]) => text === name);
    if (word) return span.start + growth + word.index;
    growth += newText.length - span.length;
  }
  return undefined;
}
