import { readFileSync, writeSync } from "node:fs";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import type { InlineOptions } from "@pipewright/core/options";
import type { Draft } from "../lower/draft";
import { inlineMapComment } from "../shared/map-comment";
import { isLoadable } from "./locate";
import { prepare, readFile, statedFormatOf, type Prepared, type ReadFile } from "./prepare";
import { compilesAsScript } from "./syntax";

/** The files of one thread. A file that is looked at before Node loads it is compiled once. */
export class Files {
  private readonly waiting = new Map<string, Prepared>();
  private readonly commonJs = new Map<string, boolean>();

  constructor(private readonly options: InlineOptions) {}

  read(file: string): ReadFile {
    return readFile(file, this.options);
  }

  peek(file: string): Prepared {
    if (!this.waiting.has(file)) this.waiting.set(file, prepare(this.read(file)));
    return this.waiting.get(file)!;
  }

  take(file: string): Prepared {
    const prepared = this.peek(file);
    this.waiting.delete(file);
    this.commonJs.set(file, prepared.format === "commonjs");
    return prepared;
  }

  /** JSON and addons count as CommonJS. */
  isCommonJs(file: string): boolean {
    if (!this.commonJs.has(file)) this.commonJs.set(file, this.readsAsCommonJs(file));
    return this.commonJs.get(file)!;
  }

  private readsAsCommonJs(file: string): boolean {
    if ([".json", ".node"].includes(extname(file))) return true;
    const stated = statedFormatOf(file);
    if (stated) return stated === "commonjs";
    if (isLoadable(file)) return this.peek(file).format === "commonjs";
    return compilesAsScript(readFileSync(file, "utf8"));
  }
}

/** With an inline source map, if it is not the user's own text. */
export function textOf({ file, source }: ReadFile, draft: Draft): string {
  const result = draft.finish();
  if (result.code === source) return source;
  const map = { ...result.map, sources: [pathToFileURL(file).href] };
  return `${result.code}\n${inlineMapComment(map)}\n`;
}

/** The console of the thread that runs hooks may not be flushed before the program ends. */
export function printWarnings({ warnings }: ReadFile): void {
  for (const line of warnings) writeSync(2, `${line}\n`);
}
