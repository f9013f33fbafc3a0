import type { Options } from "../options/options";
import type { Part } from "./part";

const PROLOGUE_ITEM = /\s+|;|\/\/.*|\/\*[^]*?\*\/|(["'])(.*?)\1/gy;

function directivesOf(code: string): (string | undefined)[] {
  return Array.from(code.matchAll(PROLOGUE_ITEM), (match) => match[2]);
}

/** A template has no place for `"use pipe"` or `"no pipe"`, so it follows the one that heads a script. */
export function templateOptions(source: string, parts: readonly Part[], options: Options): Options {
  const directives = parts
    .filter(({ kind }) => kind === "script")
    .flatMap(({ start, end }) => directivesOf(source.slice(start, end)));
  if (directives.includes("no pipe")) return { ...options, shiftPipes: false };
  return directives.includes("use pipe") ? { ...options, shiftPipes: true } : options;
}
