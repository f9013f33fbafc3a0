import { dirname, join, resolve } from "node:path";
import type { Compiled } from "@pipewright/core/compile";
import { headline, throwOnErrors } from "@pipewright/core/diagnostics";
import { compileFile, nearestManifest, type FileSettings } from "@pipewright/core/files";
import { SOURCE_FILE } from "@pipewright/core/options";

export const TYPESCRIPT_FILE: RegExp = /\.(?:[cm]?ts|tsx)$/i;

export const INSTALLED: RegExp = /(?:^|[\\/])node_modules[\\/]/;

export function isInstalled(file: string): boolean {
  return INSTALLED.test(file);
}

export function isUserSource(file: string): boolean {
  return SOURCE_FILE.test(file) && !isInstalled(file);
}

/** The package.json that holds a file's options. */
export function manifestOf(file: string): string | undefined {
  return nearestManifest(dirname(resolve(file)));
}

/** The places where a new package.json would be nearer to a file than `manifest` is. */
export function nearerManifests(file: string, manifest: string | undefined): string[] {
  const folder = dirname(resolve(file));
  const path = join(folder, "package.json");
  if (path === manifest) return [];
  return [path, ...(dirname(folder) === folder ? [] : nearerManifests(folder, manifest))];
}

/** For hosts that learn of errors by catching them, and take warnings as lines of text. */
export function compileOrThrow(
  source: string,
  file: string,
  options: unknown,
  warn: (line: string) => void,
  settings?: FileSettings,
): Compiled {
  const result = compileFile(source, file, options, settings);
  throwOnErrors(result.diagnostics, file, source);
  for (const warning of result.diagnostics) warn(headline(warning));
  return result;
}
