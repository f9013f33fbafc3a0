import { fileURLToPath } from "node:url";
import {
  createMessageConnection,
  ErrorCodes,
  ResponseError,
  type MessageConnection,
} from "vscode-jsonrpc/node";
import type * as lsp from "vscode-languageserver-protocol";
import { REFACTORINGS } from "../mapping/refactorings";
import { NativeServer } from "./native-server";
import { Session } from "./session";

function rootOf({ rootUri, workspaceFolders }: lsp.InitializeParams): string {
  const uri = rootUri ?? workspaceFolders?.[0]?.uri;
  return uri?.startsWith("file:") ? fileURLToPath(uri).replace(/(?<=\w)[\\/]$/, "") : process.cwd();
}

/** A view's offsets count UTF-16 code units, and a slip may show only in related information. */
function withOurNeeds(capabilities: lsp.ClientCapabilities): lsp.ClientCapabilities {
  const { general, textDocument } = capabilities;
  const shown = textDocument?.diagnostic ?? textDocument?.publishDiagnostics;
  return {
    ...capabilities,
    general: { ...general, positionEncodings: ["utf-16"] },
    textDocument: { ...textDocument, diagnostic: { ...shown, relatedInformation: true } },
  };
}

/** What the native server says unasked holds no position in a file that has a view. */
function relay(from: MessageConnection, to: MessageConnection): void {
  const given = (params: unknown) => (params ? [params] : []);
  from.onRequest((method, params) => to.sendRequest(method, ...given(params)));
  from.onNotification((method, params) => to.sendNotification(method, ...given(params)));
  from.onUnhandledProgress((params) => void to.sendNotification("$/progress", params));
  from.listen();
}

/** Runs `pipewright lsp`, which stands between an editor and TypeScript 7's language server. */
export function serve(): void {
  const editor = createMessageConnection(process.stdin, process.stdout);
  let session: Session | undefined;
  let isShutDown = false;
  const exit = () => process.exit(isShutDown ? 0 : 1);

  async function onNativeEnd(how: string): Promise<void> {
    if (!isShutDown) {
      const message = `TypeScript's language server ended (${how}), so pipewright lsp ends too. Restart it from your editor.`;
      console.error(message);
      await editor.sendNotification("window/showMessage", { type: 1, message }).catch(() => {});
    }
    exit();
  }

  function start(root: string): NativeServer {
    try {
      return new NativeServer(root, (how) => void onNativeEnd(how));
    } catch (error) {
      const { message } = error as Error;
      console.error(message);
      throw new ResponseError(ErrorCodes.InternalError, message, { retry: false });
    }
  }

  async function initialize(params: lsp.InitializeParams): Promise<lsp.InitializeResult> {
    const root = rootOf(params);
    const native = start(root);
    relay(native.connection, editor);
    session = new Session(editor, native, params.capabilities, root);
    const result = await native.request<lsp.InitializeResult>("initialize", {
      ...params,
      capabilities: withOurNeeds(params.capabilities),
    });
    const { codeActionProvider } = result.capabilities;
    if (typeof codeActionProvider === "object") {
      codeActionProvider.codeActionKinds?.push(
        ...Object.values(REFACTORINGS).map(({ kind }) => kind),
      );
    }
    // Visual Studio's own form of references is not mapped.
    Reflect.deleteProperty(result.capabilities, "_vs_referencesProvider");
    return result;
  }

  editor.onRequest((method, params, token) => {
    if (method === "initialize") return initialize(params as lsp.InitializeParams);
    if (!session)
      throw new ResponseError(ErrorCodes.ServerNotInitialized, "Send initialize first.");
    if (method === "shutdown") isShutDown = true;
    return session.answer(method, params ?? undefined, token);
  });
  editor.onNotification((method, params) => {
    if (method === "exit") exit();
    session?.hear(method, params ?? undefined);
  });
  editor.onClose(exit);
  editor.listen();
}
