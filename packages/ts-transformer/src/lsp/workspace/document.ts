import { fileURLToPath } from "node:url";
import type { Range } from "@pipewright/core/syntax";
import type { Edit, TypeView } from "@pipewright/core/type-view";
import type * as lsp from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";

/** One name for a file. Its URIs differ: TypeScript escapes `@` and `(`, and editors may not. */
export function pathOf(uri: string): string {
  if (!uri.startsWith("file:")) return uri;
  const path = fileURLToPath(uri);
  if (process.platform !== "win32") return path;
  return path.replaceAll("\\", "/").replace(/^\w:/, (drive) => drive.toLowerCase());
}

export function languageOf(path: string): string {
  const language = /\.[cm]?jsx?$/i.test(path) ? "javascript" : "typescript";
  return /x$/i.test(path) ? `${language}react` : language;
}

/** A text, between offsets and the protocol's lines and characters. */
export class Text {
  private readonly lines: TextDocument;

  constructor(readonly content: string) {
    this.lines = TextDocument.create("", "", 0, content);
  }

  offset(position: lsp.Position): number {
    return this.lines.offsetAt(position);
  }

  position(offset: number): lsp.Position {
    return this.lines.positionAt(offset);
  }

  offsets({ start, end }: lsp.Range): Range {
    return { start: this.offset(start), end: this.offset(end) };
  }

  range({ start, end }: Range): lsp.Range {
    return { start: this.position(start), end: this.position(end) };
  }

  edit({ range, newText }: lsp.TextEdit): Edit {
    return { ...this.offsets(range), text: newText };
  }

  textEdit(edit: Edit): lsp.TextEdit {
    return { range: this.range(edit), newText: edit.text };
  }

  changed(changes: lsp.TextDocumentContentChangeEvent[]): string {
    return TextDocument.update(TextDocument.create("", "", 0, this.content), changes, 0).getText();
  }
}

/** One version of a file that the native server has been given. */
export interface Document {
  readonly uri: string;
  readonly languageId: string;
  /** The editor's. `null` if the editor does not have the file open. */
  readonly version: number | null;
  readonly source: Text;
  /** What the native server reads: the type view, or else the source. */
  readonly code: Text;
  readonly view: TypeView | undefined;
}

export interface Viewed extends Document {
  readonly view: TypeView;
}

export function isViewed(document: Document | undefined): document is Viewed {
  return document?.view !== undefined;
}

/** The place in the user's text that a range of the code stands for. */
export function toSource({ view, source, code }: Viewed, range: lsp.Range): lsp.Range {
  return source.range(view.sourceRange(code.offsets(range)));
}

/** `undefined` on an operator or a topic. */
export function cursorIn(document: Document, position: lsp.Position): lsp.Position | undefined {
  if (!document.view) return position;
  const cursor = document.view.cursor(document.source.offset(position));
  return cursor === undefined ? undefined : document.code.position(cursor);
}
