import { ResponseError, type CancellationToken } from "vscode-jsonrpc/node";
import type * as lsp from "vscode-languageserver-protocol";
import type { NativeFile, NativeServer } from "./native-server";
import type { ClosedFiles } from "./workspace/closed-files";
import { isViewed, pathOf, type Document, type Viewed } from "./workspace/document";
import type { Documents } from "./workspace/documents";

const CONTENT_MODIFIED = -32801;

export interface Workspace {
  readonly native: NativeServer;
  readonly documents: Documents;
  readonly closedFiles: ClosedFiles;
  readonly capabilities: lsp.ClientCapabilities;
}

/** Each handler declares the parameters of its own method. */
export type Handlers = Record<string, (request: Request, params: never) => Promise<unknown>>;

/** One request of the editor's. Its answer is mapped by the text that was asked about, whatever is typed meanwhile. */
export class Request {
  /** The one that the request is about. */
  readonly document: Document | undefined;
  private asked: ReadonlyMap<string, Document> | undefined;

  constructor(
    readonly workspace: Workspace,
    readonly method: string,
    private readonly uri: string | undefined,
    private readonly token?: CancellationToken | undefined,
  ) {
    this.document = uri === undefined ? undefined : workspace.documents.at(pathOf(uri));
  }

  /** Any document, as it was at the last question. */
  at(uri: string): Document | undefined {
    return (this.asked ?? this.workspace.documents.current).get(pathOf(uri));
  }

  viewed(uri: string | undefined = this.uri): Viewed | undefined {
    const document = uri === this.uri ? this.document : this.at(uri!);
    return isViewed(document) ? document : undefined;
  }

  /** Asks the native server, once it has the views that this file's types depend on. */
  async ask<Result>(params: object, method: string = this.method): Promise<Result> {
    const { native, documents } = this.workspace;
    await this.prepare();
    this.asked = documents.current;
    return native.request(method, params, this.token);
  }

  /** The same, for an answer that may lie in any file. Asking may load further projects. */
  async askEverywhere<Result>(params: object): Promise<Result> {
    const { closedFiles } = this.workspace;
    await closedFiles.all();
    for (;;) {
      const result = await this.ask<Result>(params);
      if (!(await closedFiles.all())) return result;
    }
  }

  /** Reads the document's tree or types through TypeScript's API. */
  async inspect<Result>(use: (file: NativeFile) => Result | Promise<Result>): Promise<Result> {
    const { native } = this.workspace;
    const { uri, code } = this.document!;
    await this.prepare();
    // The API has a channel of its own, on which it could overtake the last change.
    await native.request("custom/projectInfo", { textDocument: { uri } });
    const found = await native.withFile(uri, code.content, async (file) => [await use(file)]);
    if (!found) throw new ResponseError(CONTENT_MODIFIED, "The document has changed.");
    return found[0]!;
  }

  private async prepare(): Promise<void> {
    const { document, workspace } = this;
    if (!document) return;
    await workspace.closedFiles.importedBy(document);
    if (workspace.documents.at(pathOf(document.uri))?.code.content !== document.code.content) {
      throw new ResponseError(CONTENT_MODIFIED, "The document has changed.");
    }
  }
}
