import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

function foldersIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
      .map(({ name }) => join(folder, name))
      .sort();
  } catch {
    return [];
  }
}

/** Even one with no options counts, as it hides those of the folders above. */
function optionsIn(folder: string): string {
  try {
    const text = readFileSync(join(folder, "package.json"), "utf8").replace(/^\uFEFF/, "");
    return JSON.stringify([folder, (JSON.parse(text) as { pipewright?: unknown }).pipewright]);
  } catch {
    return "";
  }
}

/**
 * `eslint --cache` keys a result on the file and on its config, which many files share. So the config
 * must change with the options of any package.json in or above the working folder.
 */
export function optionsKey(root: string): string {
  const folders = [root];
  for (const folder of folders) folders.push(...foldersIn(folder));
  for (let folder = root; folder !== dirname(folder);) folders.push((folder = dirname(folder)));
  return createHash("sha256").update(folders.map(optionsIn).join("")).digest("hex").slice(0, 12);
}
