import { isUtf8 } from "node:buffer";
import { refusal } from "./refusal";

export type Encoding = "utf-8" | "utf-8 with BOM" | "utf-16le" | "utf-16be";

export interface DecodedText {
  /** Without a byte-order mark. Line ends are as they were. */
  readonly text: string;
  readonly encoding: Encoding;
}

const LONE_SURROGATE = /\p{Surrogate}/u;

function decodeUtf8(bytes: Buffer, file: string): string {
  const text = bytes.toString();
  if (isUtf8(bytes)) return text;
  // Up to the first bad byte, and perhaps into it, the text encodes to the same bytes again.
  const again = Buffer.from(text);
  let offset = 0;
  while (bytes[offset] === again[offset]) offset++;
  while (!isUtf8(bytes.subarray(0, offset))) offset--;
  const problem = `byte 0x${bytes.toString("hex", offset, offset + 1).toUpperCase()} is not UTF-8`;
  throw refusal("invalidText", file, { problem }, bytes.toString("utf8", 0, offset));
}

function decodeUtf16(bytes: Buffer, file: string, encoding: Encoding): string {
  const whole = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const text = (encoding === "utf-16be" ? whole.swap16() : whole).toString("utf16le");
  const offset = whole.length < bytes.length ? text.length : text.search(LONE_SURROGATE);
  if (offset < 0) return text;
  const problem = "it holds half of a UTF-16 character";
  throw refusal("invalidText", file, { problem }, text.slice(0, offset));
}

/** Decodes by the byte-order mark, or as UTF-8. Throws a `CompileError` rather than garble. */
export function decodeText(bytes: Buffer, file: string): DecodedText {
  const head = bytes.toString("hex", 0, 4);
  if (head === "fffe0000" || head === "0000feff") {
    throw refusal("invalidText", file, { problem: "it is UTF-32" });
  }
  if (head.startsWith("fffe") || head.startsWith("feff")) {
    const encoding = head.startsWith("fffe") ? "utf-16le" : "utf-16be";
    return { text: decodeUtf16(bytes.subarray(2), file, encoding), encoding };
  }
  if (bytes[0] === 0 || bytes[1] === 0) {
    const problem = "it is binary, or UTF-16 with no byte-order mark";
    throw refusal("invalidText", file, { problem });
  }
  return head.startsWith("efbbbf")
    ? { text: decodeUtf8(bytes.subarray(3), file), encoding: "utf-8 with BOM" }
    : { text: decodeUtf8(bytes, file), encoding: "utf-8" };
}

/** The inverse of `decodeText`. */
export function encodeText(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  const bytes = Buffer.from(`\uFEFF${text}`, encoding === "utf-8 with BOM" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
