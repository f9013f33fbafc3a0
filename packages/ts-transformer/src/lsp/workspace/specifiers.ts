import { existsSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import type { Range } from "@pipewright/core/syntax";

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(["'])([^"'\s\\]+)\1/g;

/** The text between the quotes of whatever looks like an import. It may be in a comment. */
export function specifiersIn(text: string): Range[] {
  return Array.from(text.matchAll(SPECIFIER), (match) => {
    const end = match.index + match[0].length - 1;
    return { start: end - match[2]!.length, end };
  });
}

/** The TypeScript file that a relative import names, which TypeScript would try first too. */
export function evidentTarget(folder: string, specifier: string): string | undefined {
  if (!/^\.\.?\//.test(specifier) || !isAbsolute(folder)) return undefined;
  const stem = posix.join(folder, specifier.replace(/\.[jt]sx?$/, ""));
  return [`${stem}.ts`, `${stem}.tsx`].find((file) => existsSync(file));
}
