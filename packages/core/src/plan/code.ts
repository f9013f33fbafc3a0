import type { Node, Range } from "../syntax/nodes";

/**
 * Output, before it is printed. A string is new text. A node or a range is the user's text, with any
 * rewrites inside it applied.
 */
export type Code = string | Copied | Gap | Anchor | Leading | Hoisted | readonly Code[];

type Copied = Range & { readonly piece?: undefined };

interface Gap extends Range {
  readonly piece: "gap";
}

interface Anchor extends Range {
  readonly piece: "anchor";
  readonly code: Code;
}

interface Leading {
  readonly piece: "leading";
  readonly code: Code;
}

interface Hoisted {
  readonly piece: "hoisted";
  readonly from: Node;
  readonly code: Code;
}

/** Only the comments and line breaks of a range. Put it where a line may break. */
export function gap(range: Range | undefined): Code {
  return range ? { piece: "gap", start: range.start, end: range.end } : "";
}

/** Maps the new text in `code` to `range`, so that stack traces and errors point there. */
export function at({ start, end }: Range, code: Code): Code {
  return { piece: "anchor", start, end, code };
}

/** An expression that starts a statement or follows `=>`: it gets parentheses if it would read as a statement. */
export function leading(code: Code): Code {
  return { piece: "leading", code };
}

/** Code that is printed ahead of the rewrite of `from`, and takes parts of its text along. */
export function hoisted(from: Node, code: Code): Code {
  return { piece: "hoisted", from, code };
}

/** How many strings and ranges the printer will meet. */
export function sizeOf(code: Code): number {
  if (typeof code === "string") return 1;
  if (!Array.isArray(code)) return "code" in code ? sizeOf(code.code) : 1;
  let size = 0;
  for (const part of code as readonly Code[]) size += sizeOf(part);
  return size;
}

export function join(codes: readonly Code[], separator: Code): Code {
  return codes.map((code, index) => (index === 0 ? code : [separator, code]));
}

/**
 * Replaces a range. Rewrites nest but never cross. The printer keeps the range's comments and its
 * number of lines, whatever `code` leaves out.
 */
export interface Rewrite extends Range {
  readonly code: Code;
  /**
   * - `expression`: `node` is replaced. The printer guards it against its neighbours.
   * - `name`: a topic or a parameter is replaced, inside another rewrite.
   * - `removal`: `node` is a statement, or a part of a list, that goes or is replaced.
   * - `wrapper`: `code` holds the whole range, with other rewrites of that same range inside it.
   */
  readonly role: "expression" | "name" | "removal" | "wrapper";
  readonly node: Node;
}
