import { isAbsolute } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type { CancellationToken, MessageConnection } from "vscode-jsonrpc/node";
import type * as lsp from "vscode-languageserver-protocol";
import { fixes } from "./features/fixes";
import { layout } from "./features/layout";
import { navigation } from "./features/navigation";
import { problems } from "./features/problems";
import { stageTypes } from "./features/stage-types";
import { tokens } from "./features/tokens";
import { typing } from "./features/typing";
import type { NativeServer } from "./native-server";
import { Refresh } from "./refresh";
import { Request, type Handlers, type Workspace } from "./request";
import { ClosedFiles } from "./workspace/closed-files";
import { DiskWatch } from "./workspace/disk-watch";
import { pathOf } from "./workspace/document";
import { Documents } from "./workspace/documents";

const HANDLERS: Handlers = {
  ...navigation,
  ...stageTypes,
  ...typing,
  ...problems,
  ...fixes,
  ...layout,
  ...tokens,
};

/** How long the editor must have been silent before work goes on in the background. */
const QUIET_MS = 50;

const OPTIONS_FILE = /\/(package|[jt]sconfig[^/]*)\.json$/;

/** Where the protocol's parameters name their document. */
interface Addressed {
  readonly textDocument?: { uri: string };
  readonly _vs_textDocument?: { uri: string };
  readonly item?: { uri: string };
  readonly data?: { uri?: string; fileName?: string };
}

function uriOf({ textDocument, _vs_textDocument, item, data }: Addressed): string | undefined {
  const named = (textDocument ?? _vs_textDocument ?? item ?? data)?.uri;
  return named ?? (data?.fileName && pathToFileURL(data.fileName).href);
}

/** What the editor says after `initialize`. All that no handler knows goes to the native server as it is. */
export class Session implements Workspace {
  readonly documents: Documents;
  readonly closedFiles: ClosedFiles;
  private readonly refresh: Refresh;
  private readonly disk: DiskWatch | undefined;
  private waiting = 0;
  private lastHeard = 0;

  constructor(
    editor: MessageConnection,
    readonly native: NativeServer,
    readonly capabilities: lsp.ClientCapabilities,
    root: string,
  ) {
    this.documents = new Documents(native, root);
    this.refresh = new Refresh(editor, this);
    const isWatched = capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration;
    this.disk = isWatched ? undefined : new DiskWatch(root, (changes) => this.diskChanged(changes));
    this.closedFiles = new ClosedFiles(native, this.documents, {
      idle: () => this.idle(),
      onRead: (path) => isAbsolute(path) && this.disk?.add(path),
      onServed: () => this.refresh.everything(),
    });
  }

  async answer(
    method: string,
    params: object | undefined,
    token: CancellationToken,
  ): Promise<unknown> {
    const handler = HANDLERS[method];
    if (!handler || !params) return this.native.request(method, params, params && token);
    const request = new Request(this, method, uriOf(params), token);
    this.waiting++;
    try {
      // Parts of a result would go past us, unmapped.
      return (
        (await handler(request, { ...params, partialResultToken: undefined } as never)) ?? null
      );
    } finally {
      this.waiting--;
      this.lastHeard = Date.now();
    }
  }

  hear(method: string, params: object | undefined): void {
    this.take(method, params);
    this.lastHeard = Date.now();
  }

  private take(method: string, params: object | undefined): void {
    const { documents, refresh } = this;
    switch (method) {
      case "textDocument/didOpen":
        documents.open((params as lsp.DidOpenTextDocumentParams).textDocument);
        this.survey();
        return refresh.edited();
      case "textDocument/didChange":
        documents.change(params as lsp.DidChangeTextDocumentParams);
        return refresh.edited();
      case "textDocument/didClose": {
        const { uri } = (params as lsp.DidCloseTextDocumentParams).textDocument;
        documents.read(pathOf(uri));
        return refresh.closed(uri);
      }
      case "workspace/didChangeWatchedFiles":
        return this.diskChanged((params as lsp.DidChangeWatchedFilesParams).changes);
      default:
        return this.native.notify(method, params);
    }
  }

  private diskChanged(changes: lsp.FileEvent[]): void {
    const { documents, closedFiles } = this;
    const before = documents.current;
    const paths = [...new Set(changes.map(({ uri }) => pathOf(uri)))];
    this.native.notify("workspace/didChangeWatchedFiles", { changes });
    if (paths.some((path) => OPTIONS_FILE.test(path) && !path.includes("/node_modules/"))) {
      documents.reconfigure();
      closedFiles.forget();
    }
    closedFiles.changed(paths);
    if (documents.current !== before) this.refresh.everything();
    else this.refresh.edited();
    this.survey();
  }

  private survey(): void {
    this.closedFiles.survey().catch((error: unknown) => console.error(error));
  }

  private async idle(): Promise<void> {
    while (this.waiting > 0 || Date.now() - this.lastHeard < QUIET_MS) await sleep(QUIET_MS);
  }
}
