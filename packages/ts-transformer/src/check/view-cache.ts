import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { BUILD } from "@pipewright/core/compile";
import type { Options } from "@pipewright/core/options";
import { recalledView, viewOf, type TypeView } from "@pipewright/core/type-view";
import { version } from "../../package.json";

/** The code of a view, or `null` for a file that needs none. */
type Codes = Map<string, string | null>;

const hashOf = (data: string | Buffer) => createHash("sha256").update(data).digest("base64url");
const HASH_LENGTH = hashOf("").length;

function nearestModules(folder: string): string | undefined {
  const modules = join(folder, "node_modules");
  if (existsSync(modules)) return modules;
  return dirname(folder) === folder ? undefined : nearestModules(dirname(folder));
}

function load(path: string): Codes {
  try {
    const bytes = readFileSync(path);
    const body = bytes.subarray(HASH_LENGTH);
    if (bytes.toString("latin1", 0, HASH_LENGTH) === hashOf(body))
      return new Map(JSON.parse(body.toString()) as [string, string | null][]);
  } catch {
    // The views are made again.
  }
  return new Map();
}

function store(path: string, codes: Codes): void {
  const draft = `${path}.${process.pid}`;
  try {
    const body = Buffer.from(JSON.stringify([...codes]));
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(draft, Buffer.concat([Buffer.from(hashOf(body)), body]));
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // A folder that is read-only or full costs only time.
  }
}

/** One project's views from its last run, by the text, name and options of each file and by compiler. */
export class ViewCache {
  private readonly path: string | undefined;
  private readonly earlier: Codes;
  /** Only these are stored, so that old versions of files do not pile up. */
  private readonly used: Codes = new Map();
  private hasNews = false;
  private isClosed = false;

  constructor(config: string, isForced = false) {
    const modules = nearestModules(dirname(config));
    const name = `views-${hashOf(config).slice(0, 16)}`;
    this.path = modules && join(modules, ".cache", "pipewright", name);
    this.earlier = this.path && !isForced ? load(this.path) : new Map();
  }

  readonly viewOf = (text: string, file: string, options: Options): TypeView | undefined => {
    if (this.isClosed) return viewOf(text, file, options);
    // JSON, because a lone surrogate has no bytes of its own. No view depends on the mode.
    const key = hashOf(JSON.stringify([version, BUILD, file, { ...options, mode: null }, text]));
    let code = this.earlier.get(key);
    if (code === undefined) {
      const view = viewOf(text, file, options);
      if (view && view.diagnostics.length > 0) return view;
      code = view?.code ?? null;
      this.hasNews = true;
    }
    this.used.set(key, code);
    return code === null ? undefined : recalledView(text, file, options, code);
  };

  /** Stores the views that were asked for. A watch keeps its later ones in memory. */
  close(): void {
    if (this.path && this.hasNews) store(this.path, this.used);
    this.isClosed = true;
    this.hasNews = false;
    this.earlier.clear();
    this.used.clear();
  }
}
