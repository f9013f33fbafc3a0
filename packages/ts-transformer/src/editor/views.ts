import type { TypeView } from "@pipewright/core/type-view";
import type * as ts from "typescript";
import type { ShownOf } from "../diagnostics";
import { inlineOptionsOf } from "../entry";
import { invalidate, withText, type TypeScript } from "../internals";
import { isCompilable, Sources, type Source } from "../sources";

/** Shows a project's language service the type views in place of the user's text. */
export class EditorViews {
  readonly sources: Sources = new Sources();
  private readonly known = new Map<string, { version: string; source: Source | undefined }>();
  private readonly watchers = new Map<string, ts.FileWatcher>();
  private readonly host: Pick<ts.LanguageServiceHost, "getScriptSnapshot" | "getScriptVersion">;
  private entry: object = {};

  constructor(
    readonly typescript: TypeScript,
    private readonly info: ts.server.PluginCreateInfo,
  ) {
    const host = info.languageServiceHost;
    const getScriptSnapshot = host.getScriptSnapshot.bind(host);
    const getScriptVersion = host.getScriptVersion.bind(host);
    this.host = { getScriptSnapshot, getScriptVersion };
    host.getScriptSnapshot = (file) => {
      // This is also what attaches a file to the project.
      const snapshot = getScriptSnapshot(file);
      const view = snapshot && this.of(file);
      return view ? typescript.ScriptSnapshot.fromString(view.code) : snapshot;
    };
    // Projects share parsed files by their versions, and another may lack the plugin.
    host.getScriptVersion = (file) => {
      const source = this.sourceOf(file);
      return getScriptVersion(file) + (source?.view ? ` with ${source.fingerprint}` : "");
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
