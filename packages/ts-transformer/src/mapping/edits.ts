import {
  carryEdits,
  exportsGenerated,
  holdsGenerated,
  outsideAppendix,
  toSourceEdits,
  touchesPipeline,
  userText,
  withoutGeneratedImports,
  yields,
  type Edit,
  type FileEdits,
  type TypeView,
} from "@pipewright/core/type-view";

export type { FileEdits };

function withoutAppendices(files: readonly FileEdits[]): FileEdits[] {
  const imports = files.some(
    ({ view, edits }) => view && edits.some((edit) => exportsGenerated(view, edit)),
  );
  return files.map((file) => {
    const edits = file.view ? outsideAppendix(file.view, file.edits) : file.edits;
    return {
      ...file,
      edits: imports
        ? edits.map((edit) => ({ ...edit, text: withoutGeneratedImports(edit.text) }))
        : edits,
    };
  });
}

/** For edits that leave every pipeline where it is, or only delete. */
function inPlace(files: readonly FileEdits[]): Edit[][] | undefined {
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

/** One action's edits of type views as edits of the user's files, file by file: all, or `undefined`. */
export function editsToSource(given: readonly FileEdits[]): Edit[][] | undefined {
  const files = withoutAppendices(given);
  return inPlace(files) ?? carryEdits(files);
}

/** A formatter's edits of the mask, less those that would change what a pipeline means. */
export function harmlessFormatting(view: TypeView, edits: readonly Edit[]): readonly Edit[] {
  // Where a half-typed pipeline ends is only a guess.
  if (view.hasErrors) return [];
  const outside = edits.filter((edit) => !touchesPipeline(view, edit));
  return outside.length === edits.length || yields(view, edits, view.code) ? edits : outside;
}
