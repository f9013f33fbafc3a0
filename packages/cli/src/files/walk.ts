import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { SOURCE_FILE } from "@pipewright/core/options";
import { reading } from "./read";

export interface FoundFile {
  /** Starts with the path that the user gave. */
  readonly path: string;
  /** The path below the folder that the user gave, or the base name of a file given by itself. */
  readonly name: string;
}

/** Whether a walk passes over a file or folder of this name. */
export function isSkipped(name: string): boolean {
  return name === "node_modules" || name.startsWith(".");
}

export function isFolder(path: string): boolean {
  return reading(path, () => statSync(path)).isDirectory();
}

function* walk(top: string, below: string, closed: readonly string[]): Generator<FoundFile> {
  const folder = join(top, below);
  const real = reading(folder, () => realpathSync(folder));
  if (below && closed.includes(real)) return;
  const entries = reading(folder, () => readdirSync(folder, { withFileTypes: true }));
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (isSkipped(entry.name)) continue;
    const name = join(below, entry.name);
    const path = join(top, name);
    const kind = entry.isSymbolicLink()
      ? reading(path, () => statSync(path, { throwIfNoEntry: false }))
      : entry;
    // Closing each folder on the way down ends a loop of links.
    if (kind?.isDirectory()) yield* walk(top, name, [...closed, real]);
    else if (kind?.isFile() && SOURCE_FILE.test(name)) yield { path, name };
  }
}

/**
 * The files that `paths` name, and the source files in the folders that they name, in a fixed order.
 * `closed` lists the real paths of folders to stay out of. Throws a `CompileError` for a missing path.
 */
export function findSourceFiles(
  paths: readonly string[],
  closed: readonly string[] = [],
): FoundFile[] {
  return paths.flatMap((path) =>
    isFolder(path) ? [...walk(path, "", closed)] : [{ path, name: basename(path) }],
  );
}
