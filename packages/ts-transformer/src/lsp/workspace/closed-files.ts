import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type * as lsp from "vscode-languageserver-protocol";
import { isCompilable } from "../../sources";
import type { NativeServer } from "../native-server";
import { pathOf, Text, type Document } from "./document";
import type { Documents } from "./documents";
import { evidentTarget, specifiersIn } from "./specifiers";

/** How many files are opened in the background before the editor gets its turn. */
const BATCH = 8;

interface Import {
  readonly importer: string;
  targets: readonly string[];
}

export interface Surroundings {
  /** Resolves when the editor is waiting for nothing. */
  idle(): Promise<void>;
  onRead(path: string): void;
  /** Answers that were given before may be out of date. */
  onServed(): void;
}

/**
 * Finds the closed files that hold pipelines, whose types would be wrong without their views. The native
 * server takes milliseconds to open each, so a request waits only for those that its file imports.
 */
export class ClosedFiles {
  private readonly seen = new Set<string>();
  /** Files whose imports are served, or soon will be. */
  private readonly followed = new Set<string>();
  /** By folder and specifier. */
  private readonly imports = new Map<string, Import>();
  private scanned = new WeakSet<Document>();
  private following: Promise<unknown> = Promise.resolve();
  private surveying: Promise<unknown> = Promise.resolve();
  private hurried = 0;
  private hurry = (): void => {};

  constructor(
    private readonly native: NativeServer,
    private readonly documents: Documents,
    private readonly surroundings: Surroundings,
  ) {}

  /** Serves all that a document imports, however indirectly. */
  async importedBy(document: Document): Promise<void> {
    if (!this.scanned.has(document)) {
      this.scanned.add(document);
      this.holdFor(this.follow(document.uri, document.code));
    }
    await this.following;
  }

  /** Serves every file of every project that is loaded. Says whether one was missing. */
  async all(): Promise<boolean> {
    this.hurried++;
    this.hurry();
    return this.survey().finally(() => this.hurried--);
  }

  /** The same, in the editor's pauses. */
  survey(): Promise<boolean> {
    const done = this.surveying.then(() => this.serveUnseen());
    this.surveying = done.catch(() => {});
    return done;
  }

  /** These changed on disk. A folder stands for all that is in it. */
  changed(paths: readonly string[]): void {
    const { documents, seen, followed, imports } = this;
    const named = new Set(paths);
    const isChanged = (path: string): boolean =>
      named.has(path) || (dirname(path) !== path && isChanged(dirname(path)));
    const files = [...new Set([...seen, ...documents.current.keys()])].filter(isChanged);
    for (const file of files) this.read(file);
    const again = new Set(files.filter((file) => followed.has(file)));
    for (const [key, { importer, targets }] of imports) {
      if (targets.length > 0 && !targets.some(isChanged)) continue;
      imports.delete(key);
      again.add(importer);
    }
    for (const file of again) followed.delete(file);
    for (const file of again) this.holdFor(this.enter(file));
  }

  /** Other options may make pipelines of what was none, and lead imports elsewhere. */
  forget(): void {
    for (const known of [this.seen, this.followed, this.imports]) known.clear();
    this.scanned = new WeakSet();
  }

  private holdFor(work: Promise<void>): void {
    this.following = Promise.allSettled([this.following, work]).then(() => {});
  }

  private read(path: string): Text | undefined {
    this.seen.add(path);
    this.surroundings.onRead(path);
    const open = this.documents.at(path);
    if (open && open.version !== null) return open.code;
    const text = this.documents.read(path);
    if (text === undefined) {
      this.seen.delete(path);
      this.followed.delete(path);
    }
    return this.documents.at(path)?.code ?? (text === undefined ? undefined : new Text(text));
  }

  private async follow(uri: string, code: Text): Promise<void> {
    const folder = dirname(pathOf(uri));
    const steps = specifiersIn(code.content).map(async ({ start, end }) => {
      const specifier = code.content.slice(start, end);
      const key = `${folder}\0${specifier}`;
      if (this.imports.has(key)) return;
      const known: Import = { importer: pathOf(uri), targets: [] };
      this.imports.set(key, known);
      const evident = evidentTarget(folder, specifier);
      known.targets = evident ? [evident] : await this.targetsAt(uri, code.position(start));
      await Promise.all(known.targets.map((target) => this.enter(target)));
    });
    await Promise.all(steps);
  }

  /** The native server says where an import leads, so that aliases and workspaces count. */
  private async targetsAt(uri: string, position: lsp.Position): Promise<string[]> {
    // Evident imports come first. Each file that is opened after a question costs a new checker.
    await Promise.resolve();
    const place = { textDocument: { uri }, position };
    const found = await this.native
      .request<(lsp.Location | lsp.LocationLink)[] | null>("textDocument/definition", place)
      .catch(() => null);
    // For an import that leads nowhere, it names the file that is missing.
    return (found ?? [])
      .map((each) => pathOf("uri" in each ? each.uri : each.targetUri))
      .filter((target) => existsSync(target));
  }

  private async enter(path: string): Promise<void> {
    if (this.followed.has(path) || !isCompilable(path)) return;
    this.followed.add(path);
    const code = this.documents.at(path)?.code ?? this.read(path);
    if (code && !path.includes("/node_modules/")) await this.follow(pathToFileURL(path).href, code);
  }

  private async pause(): Promise<void> {
    if (this.hurried > 0) return;
    await new Promise<void>((resolve) => {
      this.hurry = resolve;
      void this.surroundings.idle().then(resolve);
    });
  }

  private async serveUnseen(): Promise<boolean> {
    let served = 0;
    for (let before = -1; before < served;) {
      before = served;
      await this.pause();
      for (const name of await this.native.fileNames()) {
        const path = name.startsWith("^") ? "" : pathOf(pathToFileURL(name).href);
        if (this.seen.has(path) || !isCompilable(path)) continue;
        const known = this.documents.at(path);
        this.read(path);
        const document = this.documents.at(path);
        if (known || !document || ++served % BATCH > 0) continue;
        // The answer comes when the server has dealt with all before it.
        await this.native.request("custom/projectInfo", { textDocument: { uri: document.uri } });
        await this.pause();
      }
    }
    if (served > 0) this.surroundings.onServed();
    return served > 0;
  }
}
