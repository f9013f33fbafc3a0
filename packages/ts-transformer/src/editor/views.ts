import { randomUUID } from "node:crypto";
import { changeBetween, type Document, type TypeView } from "@pipewright/core/type-view";
import type * as ts from "typescript";
import type { ShownOf } from "../diagnostics";
import { inlineOptionsOf } from "../entry";
import { invalidate, markDirty, withText, type TypeScript } from "../internals";
import { isCompilable, Sources, type Source } from "../sources";

/** One that says what has changed, so that TypeScript parses only that again. */
function snapshotOf(text: string): ts.IScriptSnapshot {
  return {
    getText: (start, end) => text.slice(start, end),
    getLength: () => text.length,
    getChangeRange(old) {
      const { start, end, growth } = changeBetween(old.getText(0, old.getLength()), text);
      return { span: { start, length: end - start }, newLength: end - start + growth };
    },
  };
}

/** Shows a project's language service the type views in place of the user's text. */
export class EditorViews {
  readonly sources: Sources = new Sources();
  private readonly known = new Map<string, { version: string; source: Source | undefined }>();
  private readonly watchers = new Map<string, ts.FileWatcher>();
  private readonly host: Pick<ts.LanguageServiceHost, "getScriptSnapshot" | "getScriptVersion">;
  private entry: object = {};
  private supposed: { file: string; snapshot: ts.IScriptSnapshot; version: string } | undefined;

  constructor(
    readonly typescript: TypeScript,
    private readonly info: ts.server.PluginCreateInfo,
  ) {
    const host = info.languageServiceHost;
    const getScriptSnapshot = host.getScriptSnapshot.bind(host);
    const getScriptVersion = host.getScriptVersion.bind(host);
    this.host = {
      getScriptSnapshot: (file) =>
        this.supposed?.file === file ? this.supposed.snapshot : getScriptSnapshot(file),
      getScriptVersion: (file) =>
        getScriptVersion(file) + (this.supposed?.file === file ? this.supposed.version : ""),
    };
    host.getScriptSnapshot = (file) => {
      // This is also what attaches a file to the project.
      const snapshot = this.host.getScriptSnapshot(file);
      const view = snapshot && this.of(file);
      return view ? snapshotOf(view.code) : snapshot;
    };
    // Projects share parsed files by their versions, and another may lack the plugin.
    host.getScriptVersion = (file) => {
      const source = this.sourceOf(file);
      return this.host.getScriptVersion(file) + (source?.view ? ` with ${source.fingerprint}` : "");
    };
  }

  /** An editor's second server, for syntax, does not. */
  get checksTypes(): boolean {
    const { serverMode } = this.info.project.projectService;
    return serverMode === this.typescript.LanguageServiceMode.Semantic;
  }

  configure(entry: object): void {
    this.entry = entry;
    this.sources.configure(inlineOptionsOf(entry));
    this.known.clear();
  }

  of(file: string): TypeView | undefined {
    return this.sourceOf(file)?.view;
  }

  /** A file of the user's, with a view or without. */
  documentOf(file: string, isNew = false): Document | undefined {
    if (!isCompilable(file) || file.includes("/node_modules/")) return undefined;
    const snapshot = isNew ? undefined : this.host.getScriptSnapshot(file);
    const source = snapshot?.getText(0, snapshot.getLength()) ?? "";
    return { file, source, options: this.sources.optionsOf(file).options };
  }

  /** While `ask` runs, the project has other text for a file. */
  supposing<Result>(file: string, source: string, ask: () => Result): Result {
    const snapshot = this.typescript.ScriptSnapshot.fromString(source);
    this.supposed = { file, snapshot, version: ` supposing ${randomUUID()}` };
    markDirty(this.info.project);
    try {
      return ask();
    } finally {
      this.supposed = undefined;
      markDirty(this.info.project);
    }
  }

  readonly shownOf: ShownOf = (file) => {
    const view = this.of(file.fileName);
    return view && { view, shift: 0, file: withText(file, view.source) };
  };

  dispose(): void {
    for (const watcher of this.watchers.values()) watcher.close();
  }

  private sourceOf(file: string): Source | undefined {
    if (!isCompilable(file)) return undefined;
    const version = this.host.getScriptVersion(file);
    const known = this.known.get(file);
    if (known && known.version === version) return known.source;
    // Vue's plugin, if it came first, asks for the file's version as it reads the file.
    this.known.set(file, { version, source: known?.source });
    const snapshot = this.host.getScriptSnapshot(file);
    const source = snapshot && this.sources.get(file, snapshot.getText(0, snapshot.getLength()));
    // Reading a file for the first time may change its version.
    this.known.set(file, { version: this.host.getScriptVersion(file), source });
    if (!known) this.watchOptions();
    return source;
  }

  private watchOptions(): void {
    const { project, serverHost } = this.info;
    for (const manifest of this.sources.manifests) {
      if (this.watchers.has(manifest)) continue;
      const reload = () => {
        this.configure(this.entry);
        invalidate(project);
      };
      this.watchers.set(manifest, serverHost.watchFile(manifest, reload));
    }
  }
}
