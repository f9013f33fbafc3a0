import type { Edit } from "@pipewright/core/type-view";
import type * as lsp from "vscode-languageserver-protocol";
import { readSource } from "../../check/read-source";
import { editsToSource } from "../../mapping/edits";
import type { Request } from "../request";
import { pathOf, Text, type Document } from "../workspace/document";

type FileEdits = readonly [uri: string, edits: readonly lsp.TextEdit[]];

/** One action's edits of type views as edits of the user's files: all of them, or `undefined`. */
export function textEditsToSource(
  request: Request,
  files: readonly FileEdits[],
): lsp.TextEdit[][] | undefined {
  if (!files.some(([uri]) => request.viewed(uri))) return files.map(([, edits]) => [...edits]);
  const documents = files.map(([uri]) => {
    const known = request.viewed(uri) ?? request.at(uri);
    if (known) return known;
    const text = new Text(readSource(pathOf(uri)) ?? "");
    return { source: text, code: text, view: undefined };
  });
  const moved = editsToSource(
    documents.map(({ view, code }, index) => ({
      view,
      edits: files[index]![1].map((edit) => code.edit(edit)),
    })),
  );
  return moved?.map((edits, index) => edits.map((edit) => documents[index]!.source.textEdit(edit)));
}

/** For edits of ours, which are of the source already. */
export function editOf({ uri, source }: Document, edits: readonly Edit[]): lsp.WorkspaceEdit {
  return { changes: { [uri]: edits.map((edit) => source.textEdit(edit)) } };
}

export function workspaceEditToSource(
  request: Request,
  edit: lsp.WorkspaceEdit,
): lsp.WorkspaceEdit | undefined {
  const { changes, documentChanges } = edit;
  const files: FileEdits[] = [
    ...Object.entries(changes ?? {}),
    ...(documentChanges ?? []).flatMap((each): FileEdits[] =>
      "edits" in each ? [[each.textDocument.uri, each.edits as lsp.TextEdit[]]] : [],
    ),
  ];
  const moved = textEditsToSource(request, files);
  if (!moved) return undefined;
  return {
    ...edit,
    changes:
      changes && Object.fromEntries(Object.keys(changes).map((uri) => [uri, moved.shift()!])),
    documentChanges: documentChanges?.map((each) => {
      if (!("edits" in each)) return each;
      const { uri } = each.textDocument;
      const textDocument = { uri, version: request.at(uri)?.version ?? null };
      return { textDocument, edits: moved.shift()! };
    }),
  };
}
