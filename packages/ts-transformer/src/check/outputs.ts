import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

/** Writes what a run emits, and remembers where, so that a watch does not wake for it. */
export class Outputs {
  private readonly paths = new Set<string>();

  has(path: string): boolean {
    return this.paths.has(path);
  }

  /** A file that already holds the text is left alone, for the sake of other watchers. */
  write(name: string, text: string): void {
    const path = resolve(name);
    this.paths.add(path);
    if (existsSync(path) && readFileSync(path, "utf8") === text) return;
    const made = mkdirSync(dirname(path), { recursive: true });
    if (made) this.paths.add(made);
    writeFileSync(path, text);
  }
}
