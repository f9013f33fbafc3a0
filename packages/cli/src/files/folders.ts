import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { SOURCE_FILE } from "@pipewright/core/options";
import { reading } from "./read";

export interface Entry {
  readonly name: string;
  readonly isLink: boolean;
  /** The real path, if it is a folder. */
  readonly folder?: string;
}

/** Whether a walk passes over a file or folder of this name. */
export function isSkipped(name: string): boolean {
  return name === "node_modules" || name.startsWith(".");
}

function read(real: string, shown: string): Entry[] {
  const all = reading(shown, () => readdirSync(real, { withFileTypes: true }));
  return all
    .filter(({ name }) => !isSkipped(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) =>
      reading(join(shown, entry.name), (): Entry[] => {
        const { name } = entry;
        const [path, isLink] = [join(real, name), entry.isSymbolicLink()];
        const kind = isLink ? statSync(path, { throwIfNoEntry: false }) : entry;
        if (kind?.isDirectory())
          return [{ name, isLink, folder: isLink ? realpathSync(path) : path }];
        return kind?.isFile() && SOURCE_FILE.test(name) ? [{ name, isLink }] : [];
      }),
    );
}

/** Folders by their real paths. Each is read once, however many links lead to it. */
export class Folders {
  private readonly entries = new Map<string, Entry[]>();
  private readonly reached = new Map<string, Set<string>>();

  /** Its source files and folders. An error names it as `shown`. */
  entriesOf(real: string, shown: string = real): Entry[] {
    if (!this.entries.has(real)) this.entries.set(real, read(real, shown));
    return this.entries.get(real)!;
  }

  leadsTo(from: string, to: string): boolean {
    if (!this.reached.has(from)) {
      const all = new Set([from]);
      for (const each of all)
        for (const { folder } of this.entriesOf(each)) all.add(folder ?? from);
      this.reached.set(from, all);
    }
    return this.reached.get(from)!.has(to);
  }
}
