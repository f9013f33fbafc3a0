// Node resolves every import. These are the other names to give it, as TypeScript spells a file.
import { statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, join, resolve, sep } from "node:path";
import { createPathsMatcher } from "get-tsconfig";
import { tsconfigOf } from "../lower/tsconfig";
import { isInstalled, isUserSource, TYPESCRIPT_FILE } from "../shared/host-file";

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

/** A script with a shebang often has no extension. */
export function isLoadable(file: string): boolean {
  return isUserSource(file) || (extname(file) === "" && !isInstalled(file));
}

function namedFile(request: string, importer: string): string | undefined {
  if (!isPath(request)) return aliasedFile(request, importer);
  const namesFolder = /(?:^|[\\/])\.{0,2}$/.test(request);
  return fileAt(resolve(dirname(importer), request) + (namesFolder ? sep : ""), importer);
}

/** What `require` loads, given Node's own `require.resolve`. */
export function requiredFile(
  request: string,
  importer: string,
  resolveInNode: (request: string) => string,
): string {
  try {
    return resolveInNode(namedFile(request, importer) ?? request);
  } catch (error) {
    // When `imports`, `exports` or `main` leads to no file, only the message says where it led.
    const { path, message } = error as NodeJS.ErrnoException;
    const target = path && /^Cannot find module '(.*)'/.exec(message)?.[1];
    const file = target && fileAt(target, importer);
    if (!file) throw error;
    return resolveInNode(file);
  }
}
