import type { Range } from "@pipewright/core/syntax";
import { ResponseError } from "vscode-jsonrpc/node";
import type * as lsp from "vscode-languageserver-protocol";
import { slipsAt } from "../../mapping/problems";
import { errorToCode, selectionToCode } from "../../mapping/ranges";
import { REFACTORINGS } from "../../mapping/refactorings";
import type { Handlers, Request } from "../request";
import type { Viewed } from "../workspace/document";
import { editOf, workspaceEditToSource } from "./changes";
import { atCursor } from "./navigation";
import { nativeProblems, toProtocol, typeProblemsOf, type Problem } from "./problems";
import { refactors } from "./refactors";

const REQUEST_FAILED = -32803;

function refuse(): never {
  throw new ResponseError(REQUEST_FAILED, "This change cannot keep the pipelines that it touches.");
}

/** The editor's diagnostics as the native server knows them. Each maps to the one that it stands for. */
function problemsToCode(
  { view, source, code }: Viewed,
  shown: readonly lsp.Diagnostic[],
  found: readonly Problem[],
): Map<lsp.Diagnostic, lsp.Diagnostic> {
  const pairs = shown.flatMap((each) => {
    const alike = found.filter((other) => other.code === each.code);
    const range = errorToCode(view, source.offsets(each.range), () =>
      alike.map((other) => code.offsets(other.range)),
    );
    const own = alike.find((other) => code.offset(other.range.start) === range?.start);
    return own ? [[own, each] as const] : [];
  });
  return new Map(pairs);
}

function isAsked({ context: { only } }: lsp.CodeActionParams, kind: string): boolean {
  return only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
}

function slipFixes(document: Viewed, problems: Problem[], selection: Range): lsp.CodeAction[] {
  return slipsAt(typeProblemsOf(document, problems).slips, selection).flatMap((slip) =>
    slip.fixes.map(({ title, edits }, index) => ({
      title,
      kind: "quickfix",
      isPreferred: index === 0,
      diagnostics: [toProtocol(document, slip)],
      edit: editOf(document, edits),
    })),
  );
}

function actionsToSource(request: Request, actions: lsp.CodeAction[] | null): lsp.CodeAction[] {
  return (actions ?? []).flatMap((action) => {
    const edit = action.edit && workspaceEditToSource(request, action.edit);
    return action.edit && !edit ? [] : { ...action, edit };
  });
}

async function editAnywhere(request: Request, params: object) {
  const edit = await request.askEverywhere<lsp.WorkspaceEdit | null>(params);
  return edit && (workspaceEditToSource(request, edit) ?? refuse());
}

async function fixesAt(request: Request, params: lsp.CodeActionParams): Promise<lsp.CodeAction[]> {
  const document = request.viewed();
  if (!document) return actionsToSource(request, await request.ask(params));
  const { view, source, code } = document;
  const { diagnostics } = params.context;
  const problems = diagnostics.length > 0 ? await nativeProblems(request) : undefined;
  const shown = problemsToCode(document, diagnostics, problems ?? []);
  const selection = source.offsets(params.range);
  const found = await request.ask<lsp.CodeAction[] | null>({
    ...params,
    range: code.range(selectionToCode(view, selection) ?? view.codeRange(selection)),
    context: { ...params.context, diagnostics: [...shown.keys()] },
  });
  const isSame = (a: lsp.Diagnostic, b: lsp.Diagnostic) =>
    a.code === b.code && code.offset(a.range.start) === code.offset(b.range.start);
  const theirs = actionsToSource(request, found).map((action) => ({
    ...action,
    diagnostics: action.diagnostics?.flatMap((each) =>
      [...shown].flatMap(([own, given]) => (isSame(own, each) ? given : [])),
    ),
  }));
  const ours =
    problems && isAsked(params, "quickfix") ? slipFixes(document, problems, selection) : [];
  return [...ours, ...theirs];
}

/** Quick fixes, rename and all else that changes code. What would damage a pipeline is withheld. */
export const fixes: Handlers = {
  async "textDocument/codeAction"(request, params: lsp.CodeActionParams) {
    const isWanted = Object.values(REFACTORINGS).some(({ kind }) => isAsked(params, kind));
    const found = await fixesAt(request, params);
    const ours = isWanted && request.document ? await refactors(request, params.range) : [];
    return [...found, ...ours.filter(({ kind }) => isAsked(params, kind!))];
  },

  async "textDocument/rename"(request, params: lsp.RenameParams) {
    const asked = atCursor(request, params);
    return asked && editAnywhere(request, asked);
  },

  "workspace/willRenameFiles": editAnywhere,
};
