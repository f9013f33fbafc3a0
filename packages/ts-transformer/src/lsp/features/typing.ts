import { touchesPipeline, type TypeView } from "@pipewright/core/type-view";
import type * as lsp from "vscode-languageserver-protocol";
import { isUsersCall, offersCompletion } from "../../mapping/typing";
import type { NativeFile } from "../native-server";
import type { Handlers, Request } from "../request";
import { toSource, type Viewed } from "../workspace/document";
import { textEditsToSource } from "./changes";
import { atCursor } from "./navigation";

type Replaced = { range: lsp.Range } | { insert: lsp.Range; replace: lsp.Range };

function replacedToSource<Each extends Replaced>(document: Viewed, edit: Each): Each {
  if ("range" in edit) return { ...edit, range: toSource(document, edit.range) };
  const [insert, replace] = [toSource(document, edit.insert), toSource(document, edit.replace)];
  return { ...edit, insert, replace };
}

function importsToSource(request: Request, edits: lsp.TextEdit[]): lsp.TextEdit[] | undefined {
  return textEditsToSource(request, [[request.document!.uri, edits]])?.[0];
}

function itemToSource(
  request: Request,
  document: Viewed,
  item: lsp.CompletionItem,
): lsp.CompletionItem | [] {
  const { label, textEdit, additionalTextEdits: more } = item;
  const replaced = textEdit && ("range" in textEdit ? textEdit.range : textEdit.replace);
  if (!offersCompletion(document.view, label, replaced && document.code.offsets(replaced)))
    return [];
  if (!textEdit && !more) return item;
  const additionalTextEdits = more && importsToSource(request, more);
  if (more && !additionalTextEdits) return [];
  return {
    ...item,
    textEdit: textEdit && replacedToSource(document, textEdit),
    additionalTextEdits,
  };
}

/** Moves a cursor out of the calls that the view adds, since the user's own may be around them. */
function outsideOurCalls({ ast, file }: NativeFile, view: TypeView, start: number): number {
  let cursor = start;
  let node = ast.findPrecedingToken(file, cursor);
  for (; node && !ast.isBlock(node); node = node.parent) {
    const list = (ast.isCallExpression(node) || ast.isNewExpression(node)) && node.arguments;
    const isClosed = node.end <= cursor && file.text[node.end - 1] === ")";
    if (!list || cursor < list.pos || isClosed) continue;
    if (isUsersCall(view, list.pos - 1)) break;
    cursor = node.getStart(file);
  }
  return cursor;
}

/** Completion and signature help. */
export const typing: Handlers = {
  async "textDocument/completion"(request, params: lsp.CompletionParams) {
    const asked = atCursor(request, params);
    const found = asked && (await request.ask<lsp.CompletionList | null>(asked));
    const document = request.viewed();
    if (!document || !found) return found;
    const items = found.items.flatMap((item) => itemToSource(request, document, item));
    const range = found.itemDefaults?.editRange;
    const editRange =
      range && ("start" in range ? toSource(document, range) : replacedToSource(document, range));
    return {
      ...found,
      items,
      ...(range && { itemDefaults: { ...found.itemDefaults, editRange } }),
    };
  },

  async "completionItem/resolve"(request, item: lsp.CompletionItem) {
    if (!request.viewed()) return request.ask(item);
    // The item's own edits are in the user's text already.
    const { textEdit, additionalTextEdits, ...asked } = item;
    const found = await request.ask<lsp.CompletionItem>(asked);
    const more = found.additionalTextEdits;
    return {
      ...found,
      textEdit,
      additionalTextEdits: more ? importsToSource(request, more) : additionalTextEdits,
    };
  },

  async "textDocument/signatureHelp"(request, params: lsp.SignatureHelpParams) {
    const asked = atCursor(request, params);
    const document = request.viewed();
    if (!asked || !document) return asked && request.ask(asked);
    const { view, source, code } = document;
    const offset = source.offset(params.position);
    if (!touchesPipeline(view, { start: offset, end: offset })) return request.ask(asked);
    const start = code.offset(asked.position);
    const cursor = await request.inspect((file) => outsideOurCalls(file, view, start));
    if (cursor === start) return request.ask(asked);
    // TypeScript would look for a typed `(` or `,` before the cursor.
    const context = params.context && { ...params.context, triggerKind: 3, isRetrigger: true };
    return request.ask({ ...asked, context, position: code.position(cursor) });
  },
};
