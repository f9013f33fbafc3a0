import { Reporter } from "@pipewright/core/diagnostics";
import { validateOptions } from "@pipewright/core/options";
import { LANGUAGES, sketchOf, type Sketch } from "./sketch";

const PREFIX = "#code=";

/** A short link can unpack to far more than a page can show. */
const MOST_BYTES = 1_000_000;

function limited(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_BYTES) controller.error(new RangeError("Too large"));
      else controller.enqueue(chunk);
    },
  });
}

/** The fragment of a link, which browsers send to no server. `undefined` if it would be too large. */
export async function fragmentOf(sketch: Sketch): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(sketch)]);
  if (json.size > MOST_BYTES) return undefined;
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function isShared(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** `undefined` if the link is damaged. Anyone can make a link, so nothing in it is taken on trust. */
export async function sketchIn(fragment: string): Promise<Sketch | undefined> {
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    const given = (await new Response(json.pipeThrough(limited())).json()) as Partial<Sketch>;
    if (typeof given.source !== "string") return undefined;
    const options = validateOptions(given.options, new Reporter("", ""));
    const language = LANGUAGES.find((each) => each === given.language) ?? "ts";
    return { ...sketchOf(given.source, options), language };
  } catch {
    return undefined;
  }
}
