import { dirname } from "node:path";
import { getTsconfig, type TsConfigResult } from "get-tsconfig";
import { refusal } from "../shared/refusal";

const found = new Map<string, TsConfigResult | null>();

/** The nearest tsconfig.json, with what it extends. It is read once in a process. */
export function tsconfigOf(file: string): TsConfigResult | null {
  const folder = dirname(file);
  if (!found.has(folder)) {
    try {
      found.set(folder, getTsconfig(folder));
    } catch (error) {
      const problem = (error as Error).message.replace(/\.$/, "");
      throw refusal("unreadableTsconfig", file, { problem });
    }
  }
  return found.get(folder)!;
}
