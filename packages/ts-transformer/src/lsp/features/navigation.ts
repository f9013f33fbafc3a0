import type * as lsp from "vscode-languageserver-protocol";
import { isGenerated, selectionToCode } from "../../mapping/ranges";
import type { Handlers, Request } from "../request";
import { cursorIn } from "../workspace/document";
import { placesToSource } from "./places";

/** The parameters, with their position in the code. `undefined` where there is only an operator. */
export function atCursor<Params extends { position: lsp.Position }>(
  { document }: Request,
  params: Params,
): Params | undefined {
  const position = document ? cursorIn(document, params.position) : params.position;
  return position && { ...params, position };
}

/** A range that we gave the editor, and that it hands back. */
function toCode(request: Request, range: lsp.Range): lsp.Range {
  const document = request.viewed();
  const found = document && selectionToCode(document.view, document.source.offsets(range));
  return found ? document.code.range(found) : range;
}

export async function nearby(
  request: Request,
  params: lsp.TextDocumentPositionParams,
): Promise<unknown> {
  const asked = atCursor(request, params);
  return asked && placesToSource(request, await request.ask(asked));
}

async function anywhere(request: Request, params: lsp.TextDocumentPositionParams) {
  const asked = atCursor(request, params);
  return asked && placesToSource(request, await request.askEverywhere(asked));
}

async function calls(request: Request, { item }: lsp.CallHierarchyIncomingCallsParams) {
  const [range, selectionRange] = [item.range, item.selectionRange].map((each) =>
    toCode(request, each),
  );
  const asked = { item: { ...item, range, selectionRange } };
  return placesToSource(request, await request.askEverywhere(asked));
}

/** Definitions, references and the like. */
export const navigation: Handlers = {
  "textDocument/definition": nearby,
  "textDocument/typeDefinition": nearby,
  "textDocument/documentHighlight": nearby,
  "textDocument/prepareRename": nearby,
  "textDocument/prepareCallHierarchy": nearby,
  "custom/textDocument/sourceDefinition": nearby,
  "custom/textDocument/multiDocumentHighlight": nearby,
  "textDocument/implementation": anywhere,
  "textDocument/references": anywhere,
  "callHierarchy/incomingCalls": calls,
  "callHierarchy/outgoingCalls": calls,

  "textDocument/codeLens": async (request, params: lsp.CodeLensParams) =>
    placesToSource(request, await request.ask(params)),

  async "codeLens/resolve"(request, lens: lsp.CodeLens) {
    const asked = { ...lens, range: toCode(request, lens.range) };
    const found = placesToSource(request, await request.askEverywhere<lsp.CodeLens>(asked));
    const [uri, , ...rest] = found?.command?.arguments ?? [];
    // The command shows references: its arguments are a file, a position in it, and their places.
    if (uri) found!.command!.arguments = [uri, lens.range.start, ...rest];
    return found ?? lens;
  },

  async "workspace/symbol"(request, params: lsp.WorkspaceSymbolParams) {
    const found = await request.askEverywhere<lsp.SymbolInformation[] | null>(params);
    return placesToSource(
      request,
      found?.filter(({ name }) => !isGenerated(name)),
    );
  },
};
