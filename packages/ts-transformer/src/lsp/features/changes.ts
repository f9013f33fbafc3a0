import type * as lsp from "vscode-languageserver-protocol";
import { editsToSource } from "../../mapping/edits";
import type { Request } from "../request";

type FileEdits = readonly [uri: string, edits: readonly lsp.TextEdit[]];

/** One action's edits of type views as edits of the user's files: all of them, or `undefined`. */
export function textEditsToSource(
  request: Request,
  files: readonly FileEdits[],
): lsp.TextEdit[][] | undefined {
  const documents = files.map(([uri]) => request.viewed(uri));
  const moved = editsToSource(
    files.map(([, edits], index) => ({
      view: documents[index]?.view,
      // A file that has no view keeps its ranges, so only the text matters.
      edits: edits.map(
        (edit) => documents[index]?.code.edit(edit) ?? { start: 0, end: 0, text: edit.newText },
      ),
    })),
  );
  return moved?.map((edits, file) =>
    edits.map(
      (edit, index) =>
        documents[file]?.source.textEdit(edit) ?? {
          ...files[file]![1][index]!,
          newText: edit.text,
        },
    ),
  );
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
