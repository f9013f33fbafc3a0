import type { Range } from "../syntax/nodes";
import { endOfMatch, endOfTemplate } from "./braces";

/** How a framework reads the code in its markup. */
export interface MarkupReader {
  /** Whether `title="a {b}"` holds code, as in Svelte. If not, a value in backticks does, as in Astro. */
  readonly interpolatesStrings: boolean;
  /** Hears of the code after a `{`, and gives the offset of its `}`. */
  braces(start: number): number;
  templateLiteral?(range: Range): void;
  script(content: Range, attributes: string): void;
}

const TAG_NAME = /<(?:[\p{ID_Start}$_][^\s/>{]*|(?=>))/uy;
const CLOSING_TAG = /<\/[^>]*>/y;
const HTML_COMMENT = /<!--[^]*?-->/y;
const TAG_COMMENT = /(?<=\s)(?:\/\/.*|\/\*[^]*?\*\/)/y;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The value of an attribute that has a plain one. */
export function attributeIn(attributes: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}\s*=\s*["']?([^\s"'>]*)`).exec(attributes)?.[1];
}

export function isJavaScript(attributes: string): boolean {
  return /^(?:module|(?:text|application)\/(?:java|type)script)$/.test(
    attributeIn(attributes, "type") ?? "module",
  );
}

export function opensElement(source: string, at: number): boolean {
  return (endOfMatch(TAG_NAME, source, at) ?? endOfMatch(HTML_COMMENT, source, at)) !== undefined;
}

/** Gives the offset of the tag's `>`. */
function readAttributes(source: string, at: number, reader: MarkupReader, isRaw: boolean): number {
  let quote: string | undefined;
  let followsEquals = false;
  for (; at < source.length; at++) {
    const character = source[at]!;
    if (character === "{" && (!quote || (reader.interpolatesStrings && !isRaw))) {
      at = reader.braces(at + 1);
    } else if (quote) quote = character === quote ? undefined : quote;
    else if (character === ">") break;
    else if (followsEquals && (character === '"' || character === "'")) quote = character;
    else if (followsEquals && character === "`" && reader.templateLiteral) {
      const end = endOfTemplate(source, at);
      reader.templateLiteral({ start: at, end });
      at = end - 1;
    } else at = (endOfMatch(TAG_COMMENT, source, at) ?? at + 1) - 1;
    if (/\S/.test(character)) followsEquals = character === "=" && !quote;
  }
  return at;
}

/** Reads markup from `start` to the end of the source, or with `isOneElement` of that element. */
export function readMarkup(
  source: string,
  start: number,
  reader: MarkupReader,
  isOneElement = false,
): number {
  let depth = 0;
  let at = start;
  do {
    const closed = endOfMatch(CLOSING_TAG, source, at);
    const named = endOfMatch(TAG_NAME, source, at);
    if (source[at] === "{") at = reader.braces(at + 1) + 1;
    else if (closed !== undefined) [at, depth] = [closed, depth - 1];
    else if (named === undefined) at = endOfMatch(HTML_COMMENT, source, at) ?? at + 1;
    else {
      const name = source.slice(at + 1, named);
      const isRaw = name === "script" || name === "style";
      at = readAttributes(source, named, reader, isRaw) + 1;
      const attributes = source.slice(named, at - 1);
      if (attributes.endsWith("/") || VOID.test(name)) continue;
      depth++;
      if (!isRaw && !/\sis:raw(?!\S)/.test(attributes)) continue;
      const closing = source.indexOf(`</${name}`, at);
      const end = closing < 0 ? source.length : closing;
      if (name === "script") reader.script({ start: at, end }, attributes);
      at = end;
    }
  } while (at < source.length && (depth > 0 || !isOneElement));
  return at;
}
