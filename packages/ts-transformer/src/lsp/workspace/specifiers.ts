import type { Range } from "@pipewright/core/syntax";

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(["'])([^"'\s\\]+)\1/g;

/** The text between the quotes of whatever looks like an import. It may be in a comment. */
export function specifiersIn(text: string): Range[] {
  return Array.from(text.matchAll(SPECIFIER), (match) => {
    const end = match.index + match[0].length - 1;
    return { start: end - match[2]!.length, end };
  });
}
