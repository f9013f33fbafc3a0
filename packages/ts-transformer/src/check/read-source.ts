import { readFileSync } from "node:fs";

const UTF_8 = new TextDecoder();
const UTF_16: Partial<Record<string, string>> = { fffe: "utf-16le", feff: "utf-16be" };

/** Decodes as tsc does. `undefined` if the file cannot be read, which TypeScript reports. */
export function readSource(file: string): string | undefined {
  try {
    const bytes = readFileSync(file);
    const encoding = UTF_16[bytes.toString("hex", 0, 2)];
    return (encoding ? new TextDecoder(encoding) : UTF_8).decode(bytes);
  } catch {
    return undefined;
  }
}
