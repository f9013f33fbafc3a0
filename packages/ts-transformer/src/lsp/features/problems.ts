import type { Diagnostic } from "@pipewright/core/diagnostics";
import { syntaxErrors, syntaxMaskOf } from "@pipewright/core/type-view";
import type * as lsp from "vscode-languageserver-protocol";
import { typeProblems, type TypeProblems } from "../../mapping/problems";
import { withoutRepeats } from "../../mapping/ranges";
import { codeOf, textOf } from "../../own-diagnostics";
import type { Handlers, Request } from "../request";
import { toSource, type Text, type Viewed } from "../workspace/document";

const [ERROR, WARNING, HINT] = [1, 2, 4] as const;

/** The native server's codes are numbers, and its messages plain text. */
export type Problem = lsp.Diagnostic & { readonly code: number; readonly message: string };

export function toProtocol({ source }: Viewed, diagnostic: Diagnostic): Problem {
  return {
    range: source.range(diagnostic),
    severity: diagnostic.severity === "error" ? ERROR : WARNING,
    code: codeOf(diagnostic),
    source: "ts",
    message: textOf(diagnostic),
  };
}

function relatedToSource(request: Request, found: Problem): Problem {
  const relatedInformation = found.relatedInformation?.flatMap((each) => {
    const { uri, range } = each.location;
    const document = request.viewed(uri);
    if (!document) return each;
    if (document.view.isInAppendix(document.code.offset(range.start))) return [];
    const location = { uri, range: toSource(document, range) };
    return { location, message: document.view.reword(each.message) };
  });
  return { ...found, relatedInformation };
}

/** The native server's diagnostics of the request's document, in its code. */
export async function nativeProblems(request: Request): Promise<Problem[]> {
  const textDocument = { uri: request.document!.uri };
  const report = await request.ask<{ items: Problem[] }>(
    { textDocument },
    "textDocument/diagnostic",
  );
  return report.items;
}

export function typeProblemsOf({ view, code }: Viewed, found: Problem[]): TypeProblems<Problem> {
  const errors = found.filter(({ severity }) => severity !== HINT);
  return typeProblems(view, errors, (each) => ({
    ...code.offsets(each.range),
    code: each.code,
    message: each.message,
    related: each.relatedInformation?.map(({ message }) => message) ?? [],
  }));
}

/** What TypeScript's parser finds in a text, at the same offsets of `lines`. */
async function parse(request: Request, text: string | undefined, lines: Text): Promise<Problem[]> {
  if (text === undefined) return [];
  const found = await request.workspace.native.syntaxErrorsIn(request.viewed()!.view.file, text);
  return found.map(({ pos: start, end, code, text: message }) => ({
    range: lines.range({ start, end }),
    severity: ERROR,
    code,
    source: "ts",
    message,
  }));
}

/** The protocol does not tell a parser's errors from the checker's. */
async function withoutParsers(request: Request, { code }: Viewed, found: Problem[]) {
  const keyOf = ({ code, range: { start } }: Problem) => `${code} ${start.line} ${start.character}`;
  const isCheckers = ({ code }: Problem) =>
    code >= 2000 && code < 8000 && ![2657, 2809].includes(code);
  const parsed = !found.every(isCheckers) ? await parse(request, code.content, code) : [];
  const keys = new Set(parsed.map(keyOf));
  return found.filter((each) => !keys.has(keyOf(each)));
}

/** TypeScript's diagnostics in the user's text, and our own beside them. */
export async function problemsOf(request: Request): Promise<Problem[]> {
  const document = request.viewed();
  if (!document)
    return (await nativeProblems(request)).map((each) => relatedToSource(request, each));
  const { view, source, code } = document;
  const [all, ofMask] = await Promise.all([
    nativeProblems(request),
    parse(request, syntaxMaskOf(view), source),
  ]);
  const found = view.hasErrors ? await withoutParsers(request, document, all) : all;
  const { kept, slips } = typeProblemsOf(document, found);
  const suggestions = found.filter(
    ({ severity, range }) => severity === HINT && view.isCopied(code.offset(range.start)),
  );
  const checked = [...kept, ...suggestions].map((each) => ({
    ...relatedToSource(request, each),
    range: toSource(document, each.range),
    message: view.reword(each.message),
  }));
  const placed = (each: Problem) => [each, source.offsets(each.range)] as const;
  const { own, parsed } = syntaxErrors(view, {
    parsed: ofMask.map(placed),
    check: () => checked.map(placed),
  });
  const optionErrors = request.workspace.documents
    .optionErrorsOf(document)
    .map((error) => ({ ...error, start: 0, end: 0 }));
  const ours = [...optionErrors, ...own, ...slips].map((each) => toProtocol(document, each));
  return withoutRepeats([...ours, ...parsed, ...checked], ({ range, message }) =>
    JSON.stringify([range, message]),
  );
}

export const problems: Handlers = {
  async "textDocument/diagnostic"(request, params: lsp.DocumentDiagnosticParams) {
    if (!request.document) return request.ask(params);
    const { capabilities, closedFiles } = request.workspace;
    // An editor that cannot be told to ask again would keep what is said too early.
    if (!capabilities.workspace?.diagnostics?.refreshSupport) await closedFiles.all();
    return { kind: "full", items: await problemsOf(request) };
  },
};
