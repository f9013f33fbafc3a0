import { read, type Reading } from "../shared/stand-in/read";

let last: { source: string; file: string | undefined; reading: Reading } | undefined;

/** The parser, the rules and the processor each ask about the same text in turn. */
export function readLinted(text: string, file: string | undefined): Reading {
  // ESLint shows a shebang to parsers as a comment.
  const source = text.replace(/^#!/, "//");
  if (last?.source !== source || last.file !== file) {
    last = { source, file, reading: readAfresh(source, file) };
  }
  return last.reading;
}

export function readAfresh(source: string, file: string | undefined): Reading {
  // ESLint leaves it to the parser what a file may hold, so a .js file may be Flow or TypeScript.
  const others = /\.[cm]?jsx?$/.test(file ?? "") ? [["flow"], ["typescript", "jsx"]] : [];
  return read(source, file, [{}, ...others.map((plugins) => ({ plugins }))]);
}

/** The options in package.json may have changed by the time the same text is linted again. */
export function forgetReading(): void {
  last = undefined;
}
