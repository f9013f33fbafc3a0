import { decode, encode } from "@jridgewell/sourcemap-codec";
import type { SpanMap } from "@pipewright/core/compile";
import { Lines } from "@pipewright/core/syntax";
import { restoreSuppressions } from "@pipewright/core/type-view";

/** The text that TypeScript emitted a file from, and the way back to the user's. */
export interface Origin {
  readonly file: string;
  readonly source: string;
  readonly text: string;
  /** A view from the cache must be made again for these. */
  readonly spans: () => SpanMap;
  /** Where the spans start in `text`. */
  readonly shift: number;
}

interface RawMap {
  sources: string[];
  sourcesContent?: (string | null)[];
  mappings: string;
}

const INLINE_MAP = /(?<=^\/\/# sourceMappingURL=data:application\/json;base64,)\S+(?=\s*(?![^]))/m;

function retarget(json: string, origins: readonly Origin[]): string {
  const map = JSON.parse(json) as RawMap;
  const lines = decode(map.mappings);
  for (const [index, name] of map.sources.entries()) {
    const tail = `/${name.replace(/^(\.*\/)+/, "")}`;
    const origin =
      map.sources.length === 1 ? origins[0] : origins.find(({ file }) => `/${file}`.endsWith(tail));
    if (!origin) continue;
    const [from, to] = [new Lines(origin.text), new Lines(origin.source)];
    const spans = origin.spans();
    for (const segment of lines.flat()) {
      if (segment.length === 1 || segment[1] !== index) continue;
      const offset = Math.max(0, from.starts[segment[2]]! + segment[3] - origin.shift);
      const { line, column } = to.at(spans.sourceStart(offset));
      [segment[2], segment[3]] = [line, column];
    }
    if (map.sourcesContent) map.sourcesContent[index] = origin.source;
  }
  return JSON.stringify({ ...map, mappings: encode(lines) });
}

export function isDeclarationOutput(name: string): boolean {
  return /\.d\.[cm]?ts(\.map)?$/.test(name);
}

/** An emitted file, with any source map in it pointing at the user's text. */
export function finishOutput(name: string, text: string, origins: readonly Origin[]): string {
  if (origins.length === 0) return text;
  if (name.endsWith(".map")) return retarget(text, origins);
  if (isDeclarationOutput(name)) return restoreSuppressions(text);
  return text.replace(INLINE_MAP, (encoded) =>
    Buffer.from(retarget(Buffer.from(encoded, "base64").toString(), origins)).toString("base64"),
  );
}
