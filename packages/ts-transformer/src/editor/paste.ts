import { applyEdits, type Edit } from "@pipewright/core/type-view";
import type * as ts from "typescript";
import { withPasteMade } from "../internals";
import { selectionToCode } from "../mapping/ranges";
import { changesToSource } from "./changes";
import { toChange, toEdit } from "./spans";
import type { EditorViews } from "./views";

/** Pastes, and edits of the text that they give, as edits of the text before. */
function beforePastes(pastes: readonly Edit[], edits: readonly Edit[]): Edit[] | undefined {
  const merged: Edit[] = [];
  let left = edits;
  let growth = 0;
  const moved = (edit: Edit, by: number) => ({
    ...edit,
    start: edit.start - by,
    end: edit.end - by,
  });
  for (const paste of pastes) {
    const start = paste.start + growth;
    const end = start + paste.text.length;
    const earlier = left.filter((edit) => edit.start < start);
    const inside = left.filter((edit) => edit.start >= start && edit.start <= end);
    if (earlier.some((edit) => edit.end > start) || inside.some((edit) => edit.end > end))
      return undefined;
    const text = applyEdits(
      paste.text,
      inside.map((edit) => moved(edit, start)),
    );
    merged.push(...earlier.map((edit) => moved(edit, growth)), { ...paste, text });
    left = left.filter((edit) => edit.start > end);
    growth = end - paste.end;
  }
  return [...merged, ...left.map((edit) => moved(edit, growth))];
}

/** Imports for pasted code. TypeScript would paste into the view, and then store that as the user's text. */
export function paste(
  inner: ts.LanguageService,
  views: EditorViews,
  host: ts.LanguageServiceHost,
): Partial<ts.LanguageService> {
  /** All the code that comes from a range. */
  function inCode(file: string, { pos, end }: ts.TextRange): ts.TextRange {
    const view = views.of(file);
    if (!view) return { pos, end };
    const range = { start: pos, end };
    const [copied, selected] = [view.codeRange(range), selectionToCode(view, range)];
    return {
      pos: Math.min(copied.start, selected?.start ?? Infinity),
      end: Math.max(copied.end, selected?.end ?? 0),
    };
  }

  function importsFor(
    given: ts.PasteEditsArgs,
    pastes: readonly Edit[],
    format: ts.FormatCodeSettings,
  ) {
    const { targetFile, copiedFrom } = given;
    const program = inner.getProgram()!;
    let growth = 0;
    const pasted = pastes.map(({ start, end, text }) => {
      const pos = start + growth;
      growth += text.length - (end - start);
      return inCode(targetFile, { pos, end: pos + text.length });
    });
    const { text } = program.getSourceFile(targetFile)!;
    // The paste is made already, so TypeScript is told of one that changes nothing.
    const told = copiedFrom
      ? {
          copiedFrom: {
            ...copiedFrom,
            range: copiedFrom.range.map((each) => inCode(copiedFrom.file, each)),
          },
          pastedText: copiedFrom.range.map(() => ""),
          pasteLocations: [],
        }
      : { pastedText: pasted.map(({ pos, end }) => text.slice(pos, end)), pasteLocations: pasted };
    const found = withPasteMade(host, program, () =>
      inner.getPasteEdits({ ...given, ...told }, format),
    );
    return { ...found, edits: changesToSource(views, found.edits) ?? [] };
  }

  return {
    preparePasteEditsForFile: (file, ranges) =>
      inner.preparePasteEditsForFile(
        file,
        ranges.map((range) => inCode(file, range)),
      ),

    getPasteEdits(given, format) {
      const { targetFile, copiedFrom, pastedText, pasteLocations } = given;
      const document = views.documentOf(targetFile);
      const whole = pastedText.join(format.newLineCharacter ?? "\n");
      const pastes = pasteLocations
        .map(({ pos, end }, index) => ({
          start: pos,
          end,
          text: pastedText.length === pasteLocations.length ? pastedText[index]! : whole,
        }))
        .sort((a, b) => a.start - b.start);
      const source = document && applyEdits(document.source, pastes);
      const isOurs =
        views.of(targetFile) ||
        views.of(copiedFrom?.file ?? "") ||
        /\|>|>>|<<|use pipe/.test(source ?? "");
      if (!isOurs) return inner.getPasteEdits(given, format);
      if (source === undefined || copiedFrom?.file === targetFile) return { edits: [] };

      const found = views.supposing(targetFile, source, () => importsFor(given, pastes, format));
      const imports =
        found.edits.find(({ fileName }) => fileName === targetFile)?.textChanges ?? [];
      const merged = imports.length > 0 && beforePastes(pastes, imports.map(toEdit));
      if (!merged) return { edits: [] };
      const others = found.edits.filter(({ fileName }) => fileName !== targetFile);
      return {
        ...found,
        edits: [...others, { fileName: targetFile, textChanges: merged.map(toChange) }],
      };
    },
  };
}
