import { Lines } from "../syntax/lines";
import type { SourceMap } from "../result";
import { Mappings } from "./mappings";
import type { SpanMap } from "./spans";

function isWordCharacter(code: number): boolean {
  const letter = code | 32;
  return (
    (letter >= 97 && letter <= 122) ||
    (code >= 48 && code <= 57) ||
    code === 95 ||
    code === 36 ||
    code > 127
  );
}

/** A mapping for each word and each punctuator of the user's text, and one for each new piece. */
export function createSourceMap(file: string, source: string, { spans }: SpanMap): SourceMap {
  const lines = new Lines(source);
  const mappings = new Mappings();
  let column = 0;
  for (const { text, start, isCopied } of spans) {
    let sourceLine = lines.lineAt(start);
    let sourceColumn = start - lines.starts[sourceLine]!;
    if (!isCopied) {
      // New text never holds a line break.
      mappings.add(column, sourceLine, sourceColumn);
      column += text.length;
      continue;
    }
    let isInWord = false;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const endsLine =
        code === 10 || (code | 1) === 0x2029 || (code === 13 && text.charCodeAt(index + 1) !== 10);
      if (endsLine) {
        mappings.endLine();
        sourceLine++;
        column = sourceColumn = 0;
        isInWord = false;
        continue;
      }
      const isWord = isWordCharacter(code);
      if (column === 0 || (code > 32 && !(isWord && isInWord))) {
        mappings.add(column, sourceLine, sourceColumn);
      }
      isInWord = isWord;
      column++;
      sourceColumn++;
    }
  }
  return {
    version: 3,
    sources: [file],
    sourcesContent: [source],
    names: [],
    mappings: mappings.toString(),
  };
}
