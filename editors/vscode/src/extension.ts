import { commands, EventEmitter, ViewColumn, window, workspace } from "vscode";
import type { ExtensionContext, Uri } from "vscode";
import { productionOutput } from "./production-output";

const SCHEME = "pipewright-production";
const MARK = /\.production(?=\.\w+$)/;

/** `report.production.ts`, which keeps the source's language. */
const outputOf = (source: Uri) =>
  source.with({ scheme: SCHEME, path: source.path.replace(/(?=\.\w+$)/, ".production") });
const sourceOf = (output: Uri) =>
  output.with({ scheme: "file", path: output.path.replace(MARK, "") });

async function provideTextDocumentContent(output: Uri): Promise<string> {
  const source = sourceOf(output);
  if (!workspace.getWorkspaceFolder(source)) return "// This file is outside the workspace.\n";
  return productionOutput(source.fsPath, (await workspace.openTextDocument(source)).getText());
}

export function activate({ subscriptions }: ExtensionContext): void {
  const changes = new EventEmitter<Uri>();

  async function show(): Promise<void> {
    const source = window.activeTextEditor?.document.uri;
    if (source?.scheme !== "file") {
      return void window.showInformationMessage("Open a saved file to see its production output.");
    }
    changes.fire(outputOf(source));
    const placing = { viewColumn: ViewColumn.Beside, preserveFocus: true, preview: true };
    await window.showTextDocument(outputOf(source), placing);
  }

  subscriptions.push(
    changes,
    commands.registerCommand("pipewright.showProductionOutput", show),
    workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changes.event,
      provideTextDocumentContent,
    }),
    // VS Code asks again only for an output that is open.
    workspace.onDidChangeTextDocument(({ document: { uri } }) => {
      if (uri.scheme === "file") changes.fire(outputOf(uri));
    }),
  );
}
