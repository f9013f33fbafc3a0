import { holdsGenerated, toSourceEdits, userText, type Edit } from "@pipewright/core/type-view";
import type * as ts from "typescript";
import { toRange, toSpan } from "./spans";
import type { EditorViews } from "./views";

/** Changes to type views as changes to the user's files: all of them, or `undefined`. */
export function changesToSource(
  views: EditorViews,
  changes: readonly ts.FileTextChanges[],
): ts.FileTextChanges[] | undefined {
  const viewOf = ({ fileName, isNewFile }: ts.FileTextChanges) =>
    isNewFile ? undefined : views.of(fileName);
  const removesGenerated = changes.some((change) => {
    const view = viewOf(change);
    return view && change.textChanges.some(({ span }) => holdsGenerated(view, toRange(span)));
  });
  // What is removed in one place may be written in another, and it must not be our rendering.
  const writes = changes.some(({ textChanges }) =>
    textChanges.some(({ newText }) => newText.trim()),
  );
  if (removesGenerated && writes) return undefined;

  const moved: ts.FileTextChanges[] = [];
  for (const change of changes) {
    const view = viewOf(change);
    const edits = change.textChanges.map(({ span, newText }) => ({
      ...toRange(span),
      text: userText(newText),
    }));
    if (!edits.every((edit): edit is Edit => edit.text !== undefined)) return undefined;
    const placed = view ? toSourceEdits(view, edits) : edits;
    if (!placed) return undefined;
    moved.push({
      ...change,
      textChanges: placed.map((edit) => ({ span: toSpan(edit), newText: edit.text })),
    });
  }
  return moved;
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
