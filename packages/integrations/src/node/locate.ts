import { statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { createPathsMatcher } from "get-tsconfig";
import { TYPESCRIPT_FILE } from "../shared/host-file";
import { tsconfigOf } from "../shared/tsconfig";

const TYPESCRIPT = [".ts", ".tsx"];
const JAVASCRIPT = [".js", ".json", ".node", ".jsx"];

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

export function isPath(specifier: string): boolean {
  return /^(?:\.\.?(?:[\\/]|$)|\/)/.test(specifier);
}

/** The file that a path means to TypeScript or a bundler: `./a.js` and `./a` may be `./a.ts`. */
export function fileAt(path: string, importer: string): string | undefined {
  const prefersTypeScript = TYPESCRIPT_FILE.test(importer);
  const inOrder = (typescript: string[], javascript: string[]) =>
    prefersTypeScript ? [...typescript, ...javascript] : [...javascript, ...typescript];
  const twins = /\.[cm]?jsx?$/.test(path)
    ? ["ts", "tsx"].map((to) => path.replace(/jsx?$/, to))
    : [];
  const extensions = inOrder(TYPESCRIPT, JAVASCRIPT);
  const stems = isFile(join(path, "package.json")) ? [path] : [path, join(path, "index")];
  const completed = stems.flatMap((stem) => extensions.map((extension) => stem + extension));
  return [...inOrder(twins, [path]), ...completed].find(isFile);
}

/** The file that `paths` or `baseUrl` in tsconfig.json gives for a bare name. */
export function aliasedFile(specifier: string, importer: string): string | undefined {
  const tsconfig = isBuiltin(specifier) ? null : tsconfigOf(importer);
  const paths = (tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? [];
  const files = paths.map((path) => fileAt(path, importer));
  return files.find((file) => file && !/\.d\.[cm]?ts$/.test(file));
}
