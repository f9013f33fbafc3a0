import { maskOf } from "@pipewright/core/type-view";
import type * as lsp from "vscode-languageserver-protocol";
import { harmlessFormatting } from "../../mapping/edits";
import type { NativeServer } from "../native-server";
import type { Handlers, Request } from "../request";
import { languageOf, type Viewed } from "../workspace/document";
import { specifiersIn } from "../workspace/specifiers";

/** The unsaved documents that each server has been given, one for each language. */
const scratches = new WeakMap<NativeServer, Set<string>>();

/** Otherwise the server would load what the mask imports. */
function withoutImports(mask: string): string {
  let [result, from] = ["", 0];
  for (const { start, end } of specifiersIn(mask)) {
    result += mask.slice(from, start) + "_".repeat(end - start);
    from = end;
  }
  return result + mask.slice(from);
}

/** Asks about a mask of the source, in which every position is the user's. */
async function askMasked<Result>(
  { workspace: { native }, method }: Request,
  document: Viewed,
  hidesArrows: boolean,
  params: object,
): Promise<Result> {
  const languageId = languageOf(document.view.file);
  const uri = `untitled:pipewright-${languageId}`;
  const opened = scratches.get(native) ?? new Set();
  if (!opened.has(uri)) {
    scratches.set(native, opened.add(uri));
    const textDocument = { uri, languageId, version: 0, text: "" };
    native.notify("textDocument/didOpen", { textDocument });
  }
  const fill = (text: string) =>
    native.notify("textDocument/didChange", {
      textDocument: { uri, version: 0 },
      contentChanges: [{ text }],
    });
  fill(withoutImports(maskOf(document.view, hidesArrows)));
  const key = "_vs_textDocument" in params ? "_vs_textDocument" : "textDocument";
  const answer = native.request(method, { ...params, [key]: { uri } });
  // Its names must not reach other files.
  fill("");
  const restore = (name: string, value: unknown) => (name === "uri" ? document.uri : value);
  return JSON.parse(JSON.stringify(await answer), restore) as Result;
}

function masked(hidesArrows: boolean) {
  return (request: Request, params: object) => {
    const document = request.viewed();
    if (document) return askMasked(request, document, hidesArrows, params);
    return request.workspace.native.request(request.method, params);
  };
}

async function format(request: Request, params: object) {
  const found = (await masked(true)(request, params)) as lsp.TextEdit[] | null;
  const document = request.viewed();
  if (!document || !found) return found;
  const { view, source } = document;
  const edits = found.map((edit) => source.edit(edit));
  return harmlessFormatting(view, edits).map((edit) => source.textEdit(edit));
}

/** Features that read only syntax. */
export const layout: Handlers = {
  "textDocument/formatting": format,
  "textDocument/rangeFormatting": format,
  "textDocument/onTypeFormatting": format,
  // An outline would misread a bare arrow, and has nothing to find inside one.
  "textDocument/documentSymbol": masked(true),
  "textDocument/foldingRange": masked(false),
  "textDocument/selectionRange": masked(false),
  "textDocument/linkedEditingRange": masked(false),
  "textDocument/_vs_onAutoInsert": masked(false),
};
