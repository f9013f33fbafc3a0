import { SpanMap } from "@pipewright/core/compile";
import type { viewOf } from "@pipewright/core/type-view";
import type * as ts from "typescript";
import type { Shown } from "../diagnostics";
import { internalsOf, parseAfter, type TypeScript } from "../internals";
import { printWarnings } from "../own-diagnostics";
import { Sources, type Source } from "../sources";
import { Counterparts } from "./counterparts";

type ParseOptions = Parameters<ts.CompilerHost["getSourceFile"]>[1];

/** A program's file that may hold something to rewrite. */
export interface Entry {
  readonly source: Source;
  readonly parseOptions: ParseOptions;
  readonly shown?: Shown;
  /** The file that JavaScript is emitted from. */
  compiled?: ts.SourceFile;
  /** Its slips have been warned of. */
  hasWarned?: boolean;
  counterparts?: Counterparts;
}

/** A builder must emit a file again when only its options have changed. */
function versioned(file: ts.SourceFile, version: string | undefined, source?: Source) {
  const suffix = source ? ` with ${source.fingerprint}` : "";
  internalsOf(file).version = version?.replace(/ with .*|$/, suffix);
  return file;
}

/** Makes the files of a program from the user's, and remembers them for as long as a watcher does. */
export class ProgramFiles {
  readonly sources: Sources;
  private readonly entries = new WeakMap<ts.SourceFile, Entry>();
  private readonly views = new WeakMap<ts.SourceFile, ts.SourceFile>();
  /** The program's own file, for each one of compiled code. */
  private readonly checked = new WeakMap<ts.SourceFile, ts.SourceFile>();

  constructor(
    readonly typescript: TypeScript,
    makeView?: typeof viewOf,
  ) {
    this.sources = new Sources(({ view }) => printWarnings(view?.diagnostics ?? []), makeView);
  }

  entryOf(file: ts.SourceFile): Entry | undefined {
    return this.entries.get(file);
  }

  /** For a file that a host has already parsed. */
  adopt(raw: ts.SourceFile, parseOptions: ParseOptions): ts.SourceFile {
    if (this.entryOf(raw)?.shown) return raw;
    const source = this.sources.get(raw.fileName, raw.text, this.isES5(parseOptions));
    let file = this.views.get(raw);
    if (!file || this.entryOf(file)?.source !== source) {
      file = source?.view ? this.parseView(source, parseOptions, internalsOf(raw).scriptKind) : raw;
      this.views.set(raw, file);
      if (!source) this.entries.delete(raw);
      else if (file === raw) this.entries.set(raw, { source, parseOptions });
    }
    const { version, scriptSnapshot } = internalsOf(raw);
    return scriptSnapshot && file === raw ? file : versioned(file, version, source);
  }

  /** Saves parsing the user's text, where that tree would only be thrown away. */
  read(
    fileName: string,
    text: string,
    parseOptions: ParseOptions,
    version?: string,
  ): ts.SourceFile {
    const source = this.sources.get(fileName, text, this.isES5(parseOptions));
    if (source?.view) return versioned(this.parseView(source, parseOptions), version, source);
    const raw = this.typescript.createSourceFile(fileName, text, parseOptions);
    return this.adopt(versioned(raw, version), parseOptions);
  }

  compiledOf(file: ts.SourceFile): ts.SourceFile {
    const entry = this.entryOf(file);
    if (!entry || entry.source.compiled.code === file.text) return file;
    const parse = this.parser(file.fileName, entry.parseOptions, internalsOf(file).scriptKind);
    entry.compiled ??= parse(entry.source.compiled.code);
    this.checked.set(entry.compiled, file);
    return entry.compiled;
  }

  /** `undefined` unless the file is one of compiled code. */
  counterpartsOf(compiled: ts.SourceFile): Counterparts | undefined {
    const file = this.checked.get(compiled);
    const entry = file && this.entryOf(file);
    if (!entry) return undefined;
    const { source, shown } = entry;
    return (entry.counterparts ??= new Counterparts(
      this.typescript,
      { file: compiled, spans: source.compiled.spans, shift: 0 },
      { file, spans: shown?.view.spans ?? SpanMap.identity(file.text), shift: shown?.shift ?? 0 },
    ));
  }

  private isES5(options: ParseOptions): boolean {
    const target = typeof options === "object" ? options.languageVersion : options;
    return target < this.typescript.ScriptTarget.ES2015;
  }

  private parser(fileName: string, options: ParseOptions, kind: ts.ScriptKind | undefined) {
    return (text: string) => this.typescript.createSourceFile(fileName, text, options, false, kind);
  }

  private parseView(source: Source, parseOptions: ParseOptions, kind?: ts.ScriptKind) {
    const view = source.view!;
    const prefix = `${source.text} \n`;
    const parse = this.parser(source.file, parseOptions, kind);
    const file = parseAfter(this.typescript, prefix, view.code, parse);
    this.entries.set(file, { source, parseOptions, shown: { view, shift: prefix.length, file } });
    return file;
  }
}
