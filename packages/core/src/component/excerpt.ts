// A part as a program of its own, and the way back into its component.
import type { Span } from "../print/spans";
import type { Printed } from "../print/text";
import type { Part } from "./part";

const AROUND: Record<Part["kind"], readonly [string, string]> = {
  script: ["", ""],
  statements: ["", ""],
  expression: ["(", "\n)"],
  parameters: ["(", "\n) => {}"],
  arguments: ["[", "\n]"],
};

export type Piece = Omit<Span, "generated">;

/** Blanks stand for the text before the part, so that its offsets are those of the component. */
export interface Excerpt {
  readonly text: string;
  readonly head: string;
  readonly tail: string;
}

export function codeOf(source: string, { decoded, start, end }: Part): string {
  return decoded ?? source.slice(start, end);
}

export function excerptOf(source: string, part: Part, trailer = ""): Excerpt {
  const [open, close] = AROUND[part.kind];
  const head = source.slice(0, part.start - open.length).replace(/./g, " ") + open;
  const tail = close + trailer;
  return { text: head + codeOf(source, part) + tail, head, tail };
}

const entityOf = (character: string) => `&#${character.charCodeAt(0)};`;

/** New text as it must be written in a part that `closer` would end. */
function escaped(text: string, closer: string | undefined): string {
  if (closer === "}}") return text.replace(/\}(?=\})/g, "} ");
  return closer
    ? text.replace(closer === " " ? /[\s"'<=>`]/g : new RegExp(closer, "g"), entityOf)
    : text;
}

function between({ spans }: Printed, from: number, to: number): Piece[] {
  return spans.spans.flatMap(({ generated, text, start, end, isCopied }) => {
    const skipped = Math.max(0, from - generated);
    const kept = text.slice(skipped, Math.max(0, to - generated));
    if (kept === "") return [];
    if (!isCopied) return { text: kept, start, end, isCopied };
    return { text: kept, start: start + skipped, end: start + skipped + kept.length, isCopied };
  });
}

/** `x |> { a: % }` may bring two braces together, which would end `{{ … }}`. */
function withBracesApart(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece, index) => {
    const touches = piece.text.endsWith("}") && (pieces[index + 1]?.text ?? "}").startsWith("}");
    const space = { text: " ", start: piece.end, end: piece.end, isCopied: false };
    return touches ? [piece, space] : [piece];
  });
}

/**
 * What takes the part's place, given the excerpt's output, which may end in an appendix.
 * `undefined` if the output has a statement before the part's own code.
 */
export function piecesOf(
  part: Part,
  { head, tail }: Excerpt,
  printed: Printed,
  appendix = "",
): Piece[] | undefined {
  const { code } = printed;
  if (!code.startsWith(head)) return undefined;
  const { start, end, closer } = part;
  const last = code.length - appendix.length;
  const own = between(printed, head.length, last - tail.length);
  if (part.kind === "script") return [...own, ...between(printed, last, code.length)];
  const added = (text: string): Piece => ({ text, start, end, isCopied: false });
  if (part.decoded !== undefined) {
    const text = own.map((piece) => piece.text).join("");
    const encoded = text.replace(/&(?=[#\w])/g, "&amp;").replace(/\}(?=\}|$)/g, entityOf);
    return [added(escaped(encoded, closer))];
  }
  const pieces = own.map((piece) =>
    piece.isCopied ? piece : { ...piece, text: escaped(piece.text, closer) },
  );
  if (closer === "}}") return withBracesApart(pieces);
  // `{name |> /a/.test(%)}` must not come to read as a closing tag.
  const startsWithSlash = /^\s*\/[^/*]/.test(code.slice(head.length)) && part.kind === "expression";
  return startsWithSlash ? [added("("), ...pieces, added(")")] : pieces;
}
