import { existsSync, readdirSync, realpathSync, type Dirent } from "node:fs";
import { basename, dirname, extname, join, relative } from "node:path";
import type { Outline } from "./outline";
import { readSource } from "./read-source";

const slashed = (path: string) => path.replaceAll("\\", "/");
const DECLARATION = /\.d\.[cm]?ts$/;

/** A path need not exist to lead through a link. */
function realPath(path: string): string {
  if (existsSync(path)) return slashed(realpathSync(path));
  return dirname(path) === path ? path : slashed(join(realPath(dirname(path)), basename(path)));
}

function ancestorsOf(path: string): string[] {
  return dirname(path) === path ? [] : [dirname(path), ...ancestorsOf(dirname(path))];
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function linkedPackagesIn(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = slashed(join(folder, entry.name));
    if (entry.name.startsWith("@")) return linkedPackagesIn(path);
    return entry.isSymbolicLink() ? [path] : [];
  });
}

interface Owner {
  readonly config: string;
  readonly sources: string;
  /** The real path of the folder that its declarations go to. */
  readonly folder: string;
  readonly endings: ReadonlySet<string | undefined>;
}

/**
 * What referenced projects declare, made from their sources in this run. Later projects read these
 * in place of the files on disk, which may be missing or stale.
 */
export class Declarations {
  readonly files: Map<string, string> = new Map();
  readonly folders: Set<string> = new Set();
  private readonly owners: Owner[] = [];
  /** The real path of each package that a workspace has linked into a node_modules. */
  private readonly linked = new Map<string, string>();

  /** `configs` are those of every project in the run. */
  constructor(configs: readonly string[]) {
    if (configs.length < 2) return;
    for (const folder of new Set(configs.flatMap(ancestorsOf))) {
      for (const link of linkedPackagesIn(join(folder, "node_modules")))
        this.linked.set(link, realPath(link));
    }
  }

  /** The links that lead to any of the files, and their targets. */
  get links(): [string, string][] {
    return [...this.linked].filter(([, target]) => this.folders.has(target));
  }

  add(config: string, { fileNames, options }: Outline, made: ReadonlyMap<string, string>): void {
    const { rootDir = dirname(config), outDir, declarationDir = outDir } = options;
    for (const [path, text] of made) this.set(path, text);
    // A declaration imports JSON from the copy that a build makes.
    for (const file of outDir ? fileNames.filter((name) => name.endsWith(".json")) : [])
      this.set(slashed(join(outDir!, relative(rootDir, file))), readSource(file) ?? "");
    if (!declarationDir || `${slashed(rootDir)}/`.startsWith(`${declarationDir}/`)) return;
    const endings = new Set([...made.keys()].map((path) => DECLARATION.exec(path)?.[0]));
    this.owners.push({ config, sources: rootDir, folder: realPath(declarationDir), endings });
  }

  /** Those of `inputs` that a project once wrote for a source that has gone, each with its tsconfig. */
  leftoversAmong(inputs: readonly string[]): { file: string; config: string }[] {
    return inputs.flatMap((file) => {
      const ending = DECLARATION.exec(file)?.[0];
      if (!ending || this.files.has(file)) return [];
      const owner = this.owners.find(({ folder }) => file.startsWith(`${folder}/`));
      if (!owner?.endings.has(ending)) return [];
      // A declaration that was written by hand may have been copied there.
      const source = join(owner.sources, relative(owner.folder, file));
      const hasSource = entriesOf(dirname(source)).some(({ name }) =>
        [basename(file), basename(file, ending) + extname(name)].includes(name),
      );
      return hasSource ? [] : [{ file, config: owner.config }];
    });
  }

  private set(path: string, text: string): void {
    for (const name of [path, realPath(path)]) {
      this.files.set(name, text);
      for (const folder of ancestorsOf(name)) this.folders.add(folder);
    }
  }
}
