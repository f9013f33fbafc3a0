import type { SourceMap } from "../result";
import { Lines } from "../syntax/lines";
import { Mappings } from "./mappings";
import type { Span, SpanMap } from "./spans";

const [BLANK, WORD, PUNCTUATOR, BREAK] = [0, 1, 2, 3];

const ASCII_KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  if (code <= 32) return code === 10 || code === 13 ? BREAK : BLANK;
  return /[\w$]/.test(String.fromCharCode(code)) ? WORD : PUNCTUATOR;
});

/** Maps a piece of the user's text, which starts at `column` of the output. Gives the column at its end. */
function mapCopy(mappings: Mappings, lines: Lines, { text, start }: Span, column: number): number {
  let sourceLine = lines.lineAt(start);
  // Each of these is added to an index of `text`.
  let toColumn = column;
  let toSourceColumn = start - lines.starts[sourceLine]!;
  let mapped = -1;
  let previous = column === 0 ? BREAK : BLANK;
  const { length } = text;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    const kind = code < 128 ? ASCII_KINDS[code]! : (code | 1) === 0x2029 ? BREAK : WORD;
    if (kind === previous && kind < PUNCTUATOR) continue;
    if (kind === BREAK) {
      if (code === 13 && text.charCodeAt(index + 1) === 10) index++;
      mappings.endLine();
      sourceLine++;
      toColumn = toSourceColumn = -index - 1;
      mapped = -1;
    } else if (kind !== BLANK || previous === BREAK) {
      if (mapped < 0) mappings.add(index + toColumn, sourceLine, index + toSourceColumn);
      else mappings.step(index - mapped);
      mapped = index;
    }
    previous = kind;
  }
  return length + toColumn;
}

/** A mapping for each line, word and punctuator of the user's text, and one for each new piece. */
export function createSourceMap(file: string, source: string, { spans }: SpanMap): SourceMap {
  const lines = new Lines(source);
  const mappings = new Mappings();
  let column = 0;
  for (const span of spans) {
    if (span.isCopied) {
      column = mapCopy(mappings, lines, span, column);
      continue;
    }
    const sourceLine = lines.lineAt(span.start);
    mappings.add(column, sourceLine, span.start - lines.starts[sourceLine]!);
    // New text never holds a line break.
    column += span.text.length;
  }
  return {
    version: 3,
    sources: [file],
    sourcesContent: [source],
    names: [],
    mappings: mappings.toString(),
  };
}
