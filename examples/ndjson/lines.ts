import { open } from "node:fs/promises";

/** A file's lines, read only as fast as they are used. Leaving early closes the file. */
export async function* linesOf(path: string): AsyncGenerator<string> {
  const file = await open(path);
  try {
    let rest = "";
    for await (const text of file.createReadStream({ encoding: "utf8", autoClose: false })) {
      const lines = (rest + text).split("\n");
      rest = lines.pop()!;
      yield* lines;
    }
    yield rest;
  } finally {
    await file.close();
  }
}
