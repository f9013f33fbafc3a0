import { realpathSync, statSync } from "node:fs";
import { basename, isAbsolute, join, relative, sep } from "node:path";
import { refusal } from "@pipewright/integrations/shared/refusal";
import { Folders } from "./folders";
import { reading } from "./read";

export interface FoundFile {
  /** Starts with the path that the user gave. */
  readonly path: string;
  /** The path below the folder that the user gave, or the base name of a file given by itself. */
  readonly name: string;
}

export interface Found {
  readonly files: FoundFile[];
  /** The real paths of the folders that were named, and of those that links in them lead to. */
  readonly roots: Set<string>;
}

/** Twenty folders, each with two links to the next, give the last a million names. */
const MOST_NAMES = 1000;

export function isFolder(path: string): boolean {
  return reading(path, () => statSync(path)).isDirectory();
}

export function isInside(folder: string, path: string): boolean {
  const below = relative(folder, path);
  return below.split(sep)[0] !== ".." && !isAbsolute(below);
}

function walk(top: string, closed: readonly string[], { files, roots }: Found): void {
  const root = reading(top, () => realpathSync(top));
  const folders = new Folders();
  const visits = new Map<string, number>();
  roots.add(root);

  // Folders that link to one another have a name for each order in which they can be passed.
  const goesRound = (from: string, to: string) =>
    (visits.has(to) || isInside(root, to)) && folders.leadsTo(to, from);

  function enter(real: string, below: string, above: readonly string[], isLinked: boolean): void {
    visits.set(real, (visits.get(real) ?? 0) + 1);
    if (visits.get(real)! > MOST_NAMES) {
      const problem = `links give it over ${MOST_NAMES} names`;
      throw refusal("unreadableFile", real, { problem });
    }
    for (const { name: base, isLink, folder } of folders.entriesOf(real, join(top, below))) {
      const name = join(below, base);
      if (!folder) files.push({ path: join(top, name), name });
      if (!folder || folder === real || above.includes(folder)) continue;
      if (isLink) roots.add(folder);
      if (closed.includes(folder) || (isLink && isLinked && goesRound(real, folder))) continue;
      enter(folder, name, [...above, real], isLinked || isLink);
    }
  }
  enter(root, "", [], false);
}

/**
 * The files that `paths` name, and the source files in the folders that they name, in a fixed order.
 * `closed` lists the real paths of folders to stay out of. Throws a `CompileError` for a missing path.
 */
export function findSourceFiles(paths: readonly string[], closed: readonly string[] = []): Found {
  const found: Found = { files: [], roots: new Set() };
  for (const path of paths) {
    if (isFolder(path)) walk(path, closed, found);
    else found.files.push({ path, name: basename(path) });
  }
  return found;
}
