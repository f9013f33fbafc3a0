import { isError, type Diagnostic as OwnDiagnostic } from "@pipewright/core/diagnostics";
import { Lines, type Range } from "@pipewright/core/syntax";
import { syntaxErrors, type TypeView } from "@pipewright/core/type-view";
import type { Diagnostic } from "typescript-7/sync";
import { typeProblems } from "../mapping/problems";
import { codeOf, printWarnings, textOf } from "../own-diagnostics";

export type ViewOf = (file: string | undefined) => TypeView | undefined;

const ERROR = 1;

/** The fields from which TypeScript 7 prints a place and its frame. */
function placeIn(source: string, { start, end }: Range): Partial<Diagnostic> {
  const lines = new Lines(source);
  const [first, last] = [lines.at(start), lines.at(end)];
  const sourceLines = lines.starts
    .slice(first.line, last.line + 1)
    .map((from, index) => {
      const line = first.line + index;
      return { line, text: source.slice(from, lines.starts[line + 1]) };
    })
    .filter((_, index, all) => index < 2 || index >= all.length - 2);
  return {
    pos: start,
    end,
    startPosition: { line: first.line, character: first.column },
    endPosition: { line: last.line, character: last.column },
    sourceLines,
  };
}

export function toNative(diagnostic: OwnDiagnostic, source?: string): Diagnostic {
  const place = source !== undefined && {
    fileName: diagnostic.file,
    ...placeIn(source, diagnostic),
  };
  const message = { code: codeOf(diagnostic), category: ERROR, text: textOf(diagnostic) };
  return { pos: -1, end: -1, ...message, ...place } as Diagnostic;
}

function reword(view: TypeView, diagnostic: Diagnostic): Diagnostic {
  const messageChain = diagnostic.messageChain?.map((each) => reword(view, each));
  return { ...diagnostic, text: view.reword(diagnostic.text), messageChain };
}

export function toSource(diagnostic: Diagnostic, viewOf: ViewOf): Diagnostic {
  const relatedInformation = diagnostic.relatedInformation
    ?.filter(({ fileName, pos }) => !viewOf(fileName)?.isInAppendix(pos))
    .map((each) => toSource(each, viewOf));
  const view = viewOf(diagnostic.fileName);
  if (!view) return { ...diagnostic, relatedInformation };
  const range = view.sourceRange({ start: diagnostic.pos, end: diagnostic.end });
  return { ...reword(view, diagnostic), ...placeIn(view.source, range), relatedInformation };
}

function byFile(diagnostics: readonly Diagnostic[]): Map<string | undefined, Diagnostic[]> {
  const groups = new Map<string | undefined, Diagnostic[]>();
  for (const each of diagnostics) {
    if (!groups.has(each.fileName)) groups.set(each.fileName, []);
    groups.get(each.fileName)!.push(each);
  }
  return groups;
}

const rangeOf = ({ pos, end }: Diagnostic): Range => ({ start: pos, end });

function flatten({ text, messageChain = [] }: Diagnostic): string {
  return [text, ...messageChain.map(flatten)].join("\n");
}

/** `views` are all that were checked. Their warnings are printed. */
export function typeErrorsToSource(
  diagnostics: readonly Diagnostic[],
  views: readonly TypeView[],
  viewOf: ViewOf,
): Diagnostic[] {
  const groups = byFile(diagnostics);
  const errors = diagnostics.filter(({ fileName }) => !viewOf(fileName));
  const own = views.flatMap((view) => {
    const { kept, slips } = typeProblems(view, groups.get(view.file) ?? [], (each) => ({
      ...rangeOf(each),
      code: each.code,
      message: flatten(each),
      related: (each.relatedInformation ?? []).map(flatten),
    }));
    errors.push(...kept);
    printWarnings(slips);
    return slips.filter(isError).map((slip) => toNative(slip, view.source));
  });
  return [...errors.map((each) => toSource(each, viewOf)), ...own];
}

/** For a view that `hasErrors`. `ofMask` are the syntax errors of its mask, and `check` gives its type errors. */
export function syntaxErrorsToSource(
  view: TypeView,
  ofMask: readonly Diagnostic[],
  check: () => readonly Diagnostic[],
): Diagnostic[] {
  const placed = (each: Diagnostic) => [each, rangeOf(each)] as const;
  const framed = (each: Diagnostic): Diagnostic => ({
    ...each,
    ...placeIn(view.source, rangeOf(each)),
    relatedInformation: each.relatedInformation?.map(framed),
  });
  const { own, parsed, checked } = syntaxErrors(view, {
    parsed: ofMask.map(framed).map(placed),
    check: () => check().map(placed),
  });
  const errors = own.filter(isError).map((error) => toNative(error, view.source));
  return [...errors, ...parsed, ...checked];
}
