import { readFileSync } from "node:fs";

/** Decodes as tsc does. `undefined` if the file cannot be read, which TypeScript reports. */
export function readSource(file: string): string | undefined {
  try {
    const bytes = readFileSync(file);
    const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    return undefined;
  }
}
