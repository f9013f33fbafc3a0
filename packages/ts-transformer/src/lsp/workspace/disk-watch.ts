import { existsSync, watch, type FSWatcher } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as lsp from "vscode-languageserver-protocol";

const [CREATED, CHANGED, DELETED] = [1, 2, 3] as const;
const SETTLING_MS = 30;

/** For an editor that watches no files, as Neovim on Linux. A view would hide each change on disk. */
export class DiskWatch {
  private readonly watchers = new Map<string, FSWatcher>();
  /** Whether each path came or went. */
  private readonly pending = new Map<string, boolean>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly root: string,
    private readonly onChanges: (changes: lsp.FileEvent[]) => void,
  ) {}

  /** Watches a file's folder, and those above it in the workspace, where its options are. */
  add(file: string): void {
    const folder = dirname(file);
    if (this.watchers.has(folder) || folder.includes("node_modules")) return;
    try {
      const watcher = watch(folder, (kind, name) => name && this.note(join(folder, name), kind));
      this.watchers.set(folder, watcher.unref());
      watcher.on("error", () => this.drop(folder));
    } catch {
      // The folder is gone, or the system has no watches left.
    }
    if (folder.startsWith(this.root) && folder !== this.root) this.add(folder);
  }

  private drop(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }

  private note(path: string, kind: string): void {
    this.pending.set(path, kind === "rename" || this.pending.get(path) === true);
    this.timer ??= setTimeout(() => this.flush(), SETTLING_MS);
  }

  private flush(): void {
    const changes = [...this.pending].flatMap(([path, cameOrWent]) => {
      // A folder that is made again is another one to the system.
      if (cameOrWent) this.drop(path);
      // Saving by rename replaces a file that TypeScript may already know.
      const types = !existsSync(path) ? [DELETED] : cameOrWent ? [CREATED, CHANGED] : [CHANGED];
      return types.map((type) => ({ uri: pathToFileURL(path).href, type }));
    });
    this.pending.clear();
    this.timer = undefined;
    this.onChanges(changes);
  }
}
