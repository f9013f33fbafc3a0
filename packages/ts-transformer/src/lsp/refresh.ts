import type { MessageConnection } from "vscode-jsonrpc/node";
import { problemsOf } from "./features/problems";
import { Request, type Workspace } from "./request";

const PAUSE_MS = 150;

/** Keeps what an editor shows up to date. The native server's diagnostics must be asked for, and not every editor asks. */
export class Refresh {
  private readonly pushes: boolean;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly editor: MessageConnection,
    private readonly workspace: Workspace,
  ) {
    this.pushes = !workspace.capabilities.textDocument?.diagnostic;
  }

  /** After a change that the editor made. */
  edited(): void {
    if (!this.pushes) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.push(), PAUSE_MS);
  }

  closed(uri: string): void {
    if (this.pushes) this.publish({ uri, diagnostics: [] });
    this.edited();
  }

  /** After a change that the editor knows nothing of. */
  everything(): void {
    const { diagnostics, inlayHint, semanticTokens } = this.workspace.capabilities.workspace ?? {};
    const features = { diagnostic: diagnostics, inlayHint, semanticTokens };
    for (const [name, support] of Object.entries(features)) {
      if (support?.refreshSupport)
        this.editor.sendRequest(`workspace/${name}/refresh`).catch(() => {});
    }
    this.edited();
  }

  private async push(): Promise<void> {
    for (const { uri } of this.workspace.documents.inEditor) {
      const request = new Request(this.workspace, "textDocument/diagnostic", uri);
      const version = request.document?.version ?? null;
      if (version === null) continue;
      // It fails if the text changes meanwhile, and then another round is due.
      const diagnostics = await problemsOf(request).catch(() => undefined);
      const isOpen = this.workspace.documents.inEditor.includes(request.document!);
      if (diagnostics && isOpen) this.publish({ uri, version, diagnostics });
    }
  }

  private publish(params: object): void {
    void this.editor.sendNotification("textDocument/publishDiagnostics", params);
  }
}
