import { existsSync } from "node:fs";
import { encodeText, readTextFile, type DecodedText } from "../files/read";
import { writeFiles } from "../files/write";

export interface Change {
  /** `undefined` for a new file. */
  readonly before: DecodedText | undefined;
  text: string;
  /** What was done to each part of the file. */
  readonly summaries: Map<string, string>;
}

/** A config that was left alone, and what to add to it. */
export interface Manual {
  readonly path: string;
  readonly reason: string;
  readonly lines: readonly string[];
}

/** All that `init` has to say and to write. Nothing reaches the disk before `write`. */
export class Changes {
  readonly files: Map<string, Change> = new Map();
  readonly manuals: Manual[] = [];
  /** Tools that cannot read pipelines, and other things to know. */
  readonly notes: Set<string> = new Set();
  readonly commands: Set<string> = new Set();

  exists(path: string): boolean {
    return this.files.has(path) || existsSync(path);
  }

  read(path: string): string {
    return this.files.get(path)?.text ?? readTextFile(path).text;
  }

  /** Tells whether the text is another than the file had. */
  set(path: string, text: string, summaries: Readonly<Record<string, string>>): boolean {
    const before = existsSync(path) ? readTextFile(path) : undefined;
    const change = this.files.get(path) ?? {
      before,
      text: before?.text ?? "",
      summaries: new Map<string, string>(),
    };
    if (text === change.text) return false;
    change.text = text;
    for (const [part, summary] of Object.entries(summaries)) change.summaries.set(part, summary);
    this.files.set(path, change);
    return true;
  }

  /** Writes all files or none. */
  write(): void {
    writeFiles(
      Array.from(this.files, ([path, { before, text }]) => ({
        path,
        content: encodeText(text, before?.encoding ?? "utf-8"),
      })),
    );
  }
}
