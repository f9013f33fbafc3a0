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

/** The name to rename is in the new text of one change, and its place counts the changes before that. */
export function followRename(
  location: number,
  before: readonly ts.TextChange[],
  after: readonly ts.TextChange[],
): number | undefined {
  const startOf = (changes: readonly ts.TextChange[], index: number) =>
    changes
      .filter(
        ({ span }, other) =>
          span.start < changes[index]!.span.start ||
          (span.start === changes[index]!.span.start && other < index),
      )
      .reduce(
        (start, { span, newText }) => start + newText.length - span.length,
        changes[index]!.span.start,
      );
  for (const [index, { newText }] of before.entries()) {
    const offset = location - startOf(before, index);
    if (offset >= 0 && offset < newText.length) return startOf(after, index) + offset;
  }
  return undefined;
}
