import { readParts, type PartReading } from "../shared/stand-in/component";
import { read, type Reading } from "../shared/stand-in/read";

export const isComponent = (file: string | undefined): boolean =>
  /\.(vue|svelte)$/.test(file ?? "");

let forgotten = 0;

/** The parser, the rules and the processor each ask about the same text in turn. */
function remembering<File, Result>(find: (source: string, file: File) => Result) {
  let last: { source: string; file: File; forgotten: number; result: Result } | undefined;
  return (text: string, file: File): Result => {
    // ESLint shows a shebang to parsers as a comment.
    const source = text.replace(/^#!/, "//");
    if (last?.source !== source || last.file !== file || last.forgotten !== forgotten) {
      last = { source, file, forgotten, result: find(source, file) };
    }
    return last.result;
  };
}

export const readLinted: (text: string, file: string | undefined) => Reading =
  remembering(readAfresh);

/** The pieces of code in a file: those of a component that may hold a pipeline, or else the whole. */
export const partsOfLinted: (text: string, file: string) => readonly PartReading[] = remembering(
  (text, file: string) =>
    isComponent(file)
      ? readParts(text, file)
      : [{ start: -1, end: Infinity, isScript: true, text, reading: readLinted(text, file) }],
);

export function readAfresh(source: string, file: string | undefined): Reading {
  // ESLint leaves it to the parser what a file may hold, so a .js file may be Flow or TypeScript.
  const others = /\.[cm]?jsx?$/.test(file ?? "") ? [["flow"], ["typescript", "jsx"]] : [];
  return read(source, file, [{}, ...others.map((plugins) => ({ plugins }))]);
}

/** The options in package.json may have changed by the time the same text is linted again. */
export function forgetReading(): void {
  forgotten++;
}
