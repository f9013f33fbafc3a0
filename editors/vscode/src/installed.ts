import { createRequire } from "node:module";
import { isAbsolute, join, relative } from "node:path";

/** The first of these modules that is installed for a folder. */
export function installed<Module>(folder: string, names: readonly string[]): Module | undefined {
  const require = createRequire(join(folder, "package.json"));
  for (const name of names) {
    let path: string;
    try {
      path = require.resolve(name);
    } catch {
      continue;
    }
    return require(path) as Module;
  }
  return undefined;
}

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return !/^\.\.($|[\\/])/.test(way) && !isAbsolute(way);
}
