import type { Diagnostic } from "@pipewright/core/diagnostics";
import type { Range } from "@pipewright/core/syntax";
import {
  syntaxErrors,
  syntaxMaskOf,
  type SyntaxErrors,
  type TypeView,
} from "@pipewright/core/type-view";
import type * as ts from "typescript";
import { typeProblems, type TypeProblems } from "./mapping/problems";
import { codeOf, textOf } from "./own-diagnostics";

/** How a file of a program holds a type view. */
export interface Shown {
  readonly view: TypeView;
  /** Where the view's code starts in the file's text. */
  readonly shift: number;
  /** The file in which offsets into the source give the right lines. */
  readonly file: ts.SourceFile;
}

export type ShownOf = (file: ts.SourceFile) => Shown | undefined;

export function toTypeScript(diagnostic: Diagnostic, file?: ts.SourceFile): ts.Diagnostic {
  return {
    file,
    start: file && diagnostic.start,
    length: file && diagnostic.end - diagnostic.start,
    code: codeOf(diagnostic),
    category: diagnostic.severity === "error" ? 1 : 0,
    messageText: textOf(diagnostic),
  };
}

function rewordChain(view: TypeView, chain: ts.DiagnosticMessageChain): ts.DiagnosticMessageChain {
  const next = chain.next?.map((each) => rewordChain(view, each));
  return { ...chain, messageText: view.reword(chain.messageText), next };
}

function rangeIn({ shift }: Shown, { start = 0, length = 0 }: ts.Diagnostic): Range {
  return { start: Math.max(0, start - shift), end: Math.max(0, start + length - shift) };
}

/** Moves a diagnostic and its related information from type views to the user's text. */
export function toSource<Each extends ts.Diagnostic>(diagnostic: Each, shownOf: ShownOf): Each {
  const related = diagnostic.relatedInformation?.flatMap((each) => {
    const shown = each.file && shownOf(each.file);
    return shown?.view.isInAppendix(rangeIn(shown, each).start) ? [] : toSource(each, shownOf);
  });
  const moved = related ? { ...diagnostic, relatedInformation: related } : diagnostic;
  const shown = diagnostic.file && shownOf(diagnostic.file);
  // What stands before the view has been moved already.
  if (!shown || diagnostic.start! < shown.shift) return moved;
  const { start, end } = shown.view.sourceRange(rangeIn(shown, diagnostic));
  const text = diagnostic.messageText;
  const messageText =
    typeof text === "string" ? shown.view.reword(text) : rewordChain(shown.view, text);
  return { ...moved, file: shown.file, start, length: end - start, messageText };
}

function flatten(text: string | ts.DiagnosticMessageChain): string {
  if (typeof text === "string") return text;
  return [text.messageText, ...(text.next ?? []).map(flatten)].join("\n");
}

export function typeProblemsOf<Each extends ts.Diagnostic>(
  diagnostics: readonly Each[],
  shown: Shown,
): TypeProblems<Each> {
  return typeProblems(shown.view, diagnostics, (each) => ({
    ...rangeIn(shown, each),
    code: each.code,
    message: flatten(each.messageText),
    related: (each.relatedInformation ?? []).map(({ messageText }) => flatten(messageText)),
  }));
}

/** The syntax errors of a view that `hasErrors`. `check` gives the type errors of the program's file. */
export function syntaxErrorsOf(
  { view, file }: Shown,
  parse: (text: string) => readonly ts.Diagnostic[],
  check: () => readonly ts.Diagnostic[],
): SyntaxErrors<ts.Diagnostic> {
  const placed = (each: ts.Diagnostic) => {
    const { start = 0, length = 0 } = each;
    return [each, { start, end: start + length }] as const;
  };
  const mask = syntaxMaskOf(view);
  const parsed = (mask === undefined ? [] : parse(mask)).map((each) => ({
    ...each,
    file,
    relatedInformation: each.relatedInformation?.map((related) => ({ ...related, file })),
  }));
  return syntaxErrors(view, { parsed: parsed.map(placed), check: () => check().map(placed) });
}
