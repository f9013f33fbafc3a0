import { relative } from "node:path";
import type { Place } from "./checker";
import { grey } from "./status-line";

/** What tsc prints after its errors in a terminal. The native API leaves it out. */
export function summaryOf(errors: readonly Place[]): string {
  const byFile = new Map<string, { count: number; place: string }>();
  for (const { fileName, line } of errors.filter((each) => each !== undefined)) {
    const place = relative("", fileName) + grey(`:${line}`);
    if (!byFile.has(fileName)) byFile.set(fileName, { count: 0, place });
    byFile.get(fileName)!.count++;
  }
  const files = [...byFile.keys()].sort().map((name) => byFile.get(name)!);
  const [first] = files;
  const found = `Found ${errors.length} error${errors.length === 1 ? "" : "s"}`;
  if (!first) return `\n${found}.\n\n`;
  if (errors.length === 1) return `\n${found} in ${first.place}\n\n`;
  if (files.length === 1) return `\n${found} in the same file, starting at: ${first.place}\n\n`;
  const rows = files.map(({ count, place }) => `${String(count).padStart(6)}  ${place}\n`);
  return `\n${found} in ${files.length} files.\n\nErrors  Files\n${rows.join("")}\n`;
}
