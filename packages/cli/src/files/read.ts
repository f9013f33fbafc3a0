import { readFileSync, statSync } from "node:fs";
import { LIMITS } from "@pipewright/core/options";
import { decodeText, type DecodedText } from "@pipewright/integrations/shared/encoding";
import { problemOf, refusal } from "@pipewright/integrations/shared/refusal";

export {
  encodeText,
  type DecodedText,
  type Encoding,
} from "@pipewright/integrations/shared/encoding";

/** No encoding takes more than three bytes for what a string counts as one character. */
const MOST_BYTES = 3 * (LIMITS.characters + 1);

function refuseIfHuge(size: number, file: string): void {
  if (size > MOST_BYTES)
    throw refusal("fileTooLarge", file, { limit: LIMITS.characters, things: "characters" });
}

/** Runs a call that reads `path`, and turns its failure into a `CompileError`. */
export function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw refusal("unreadableFile", path, { problem: problemOf(error) });
  }
}

/** Throws a `CompileError` if the file is missing, huge or not text. */
export function readTextFile(file: string): DecodedText {
  refuseIfHuge(reading(file, () => statSync(file)).size, file);
  return decodeText(
    reading(file, () => readFileSync(file)),
    file,
  );
}

export async function readStandardInput(name: string): Promise<DecodedText> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    refuseIfHuge((size += chunk.length), name);
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks), name);
}
