import { isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Diagnostic } from "@pipewright/core/diagnostics";
import type { Document as Subject } from "@pipewright/core/type-view";
import type * as lsp from "vscode-languageserver-protocol";
import { readSource } from "../../check/read-source";
import { isCompilable } from "../../sources";
import type { NativeServer } from "../native-server";
import { languageOf, pathOf, Text, type Document } from "./document";
import { Projects } from "./projects";

type Identity = Pick<Document, "uri" | "languageId" | "version">;

export const EXTENSIONS: Record<string, string | undefined> = {
  typescript: ".ts",
  typescriptreact: ".tsx",
  javascript: ".js",
  javascriptreact: ".jsx",
};

/**
 * The files that the native server has open: the editor's, and closed ones that need a type view.
 * Opening a file is the only way to make that server read other text than the disk's.
 */
export class Documents {
  private readonly byPath = new Map<string, Document>();
  private copy: ReadonlyMap<string, Document> | undefined;
  private projects = new Projects();
  private version = 0;

  constructor(
    private readonly native: NativeServer,
    private readonly root: string,
  ) {}

  /** By path. Later changes leave it as it is. */
  get current(): ReadonlyMap<string, Document> {
    return (this.copy ??= new Map(this.byPath));
  }

  get inEditor(): Document[] {
    return [...this.byPath.values()].filter(({ version }) => version !== null);
  }

  at(path: string): Document | undefined {
    return this.byPath.get(path);
  }

  optionErrorsOf(document: Document): Diagnostic[] {
    return this.projects.sourcesOf(this.fileOf(document)).optionErrors;
  }

  /** What our refactorings work on. `undefined` if the file is not the user's to compile. */
  subjectOf(document: Document): Subject | undefined {
    const file = this.fileOf(document);
    if (!isCompilable(file) || file.includes("/node_modules/")) return undefined;
    const { options } = this.projects.sourcesOf(file).optionsOf(file);
    return { file, source: document.source.content, options };
  }

  open({ uri, languageId, version, text }: lsp.TextDocumentItem): void {
    this.serve(this.create({ uri, languageId, version }, text));
  }

  change({
    textDocument: { uri, version },
    contentChanges,
  }: lsp.DidChangeTextDocumentParams): void {
    const known = this.at(pathOf(uri));
    if (known) this.serve(this.create({ ...known, version }, known.source.changed(contentChanges)));
  }

  /** Goes by the disk from here on. Gives the text, if there is such a file. */
  read(path: string): string | undefined {
    const text = isAbsolute(path) && isCompilable(path) ? readSource(path) : undefined;
    const uri = this.at(path)?.uri ?? pathToFileURL(path).href;
    const identity = { uri, languageId: languageOf(path), version: null };
    const document = text === undefined ? undefined : this.create(identity, text);
    if (document?.view) this.serve(document);
    else this.withdraw(path);
    return text;
  }

  /** Reads the options afresh. */
  reconfigure(): void {
    this.projects = new Projects();
    for (const [path, document] of this.current) {
      if (document.version === null) this.read(path);
      else this.serve(this.create(document, document.source.content));
    }
  }

  /** An unsaved buffer has the options of the workspace. */
  private fileOf({ uri, languageId }: Identity): string {
    if (uri.startsWith("file:")) return pathOf(uri);
    return join(this.root, `untitled${EXTENSIONS[languageId] ?? ""}`);
  }

  private create(identity: Identity, text: string): Document {
    const file = this.fileOf(identity);
    const view = this.projects.sourcesOf(file).get(file, text)?.view;
    const source = new Text(text);
    return { ...identity, source, code: view ? new Text(view.code) : source, view };
  }

  private serve(document: Document): void {
    const { uri, languageId, code } = document;
    const known = this.at(pathOf(uri));
    this.byPath.set(pathOf(uri), document);
    this.copy = undefined;
    const [version, text] = [++this.version, code.content];
    if (!known) {
      const textDocument = { uri, languageId, version, text };
      this.native.notify("textDocument/didOpen", { textDocument });
    } else if (known.code.content !== text) {
      const change = { textDocument: { uri, version }, contentChanges: [{ text }] };
      this.native.notify("textDocument/didChange", change);
    }
  }

  private withdraw(path: string): void {
    const known = this.at(path);
    if (!known) return;
    this.byPath.delete(path);
    this.copy = undefined;
    this.native.notify("textDocument/didClose", { textDocument: { uri: known.uri } });
  }
}
