import {
  holdsGenerated,
  toSourceEdits,
  touchesPipeline,
  userText,
  yields,
  type Edit,
  type TypeView,
} from "@pipewright/core/type-view";

/** What one action does to one file. */
export interface FileEdits {
  /** `undefined` for a file that the checker reads as it is, or that is new. */
  readonly view: TypeView | undefined;
  readonly edits: readonly Edit[];
}

/** One action's edits of type views as edits of the user's files, in the same order: all, or `undefined`. */
export function editsToSource(files: readonly FileEdits[]): Edit[][] | undefined {
  const removesGenerated = files.some(
    ({ view, edits }) => view && edits.some((edit) => holdsGenerated(view, edit)),
  );
  // What is removed in one place may be written in another, and it must not be our rendering.
  const writes = files.some(({ edits }) => edits.some(({ text }) => text.trim()));
  if (removesGenerated && writes) return undefined;

  const moved: Edit[][] = [];
  for (const { view, edits } of files) {
    const written = edits.map((edit) => ({ ...edit, text: userText(edit.text) }));
    if (!written.every((edit): edit is Edit => edit.text !== undefined)) return undefined;
    const placed = view ? toSourceEdits(view, written) : written;
    if (!placed) return undefined;
    moved.push(placed);
  }
  return moved;
}

/** A formatter's edits of the mask, less those that would change what a pipeline means. */
export function harmlessFormatting(view: TypeView, edits: readonly Edit[]): readonly Edit[] {
  // Where a half-typed pipeline ends is only a guess.
  if (view.hasErrors) return [];
  const outside = edits.filter((edit) => !touchesPipeline(view, edit));
  return outside.length === edits.length || yields(view, edits, view.code) ? edits : outside;
}
