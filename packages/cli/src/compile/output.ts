import { statSync } from "node:fs";
import { basename, dirname, relative, sep } from "node:path";
import type { Compiled } from "@pipewright/core/compile";
import {
  inlineMapComment,
  mapComment,
  sourceUrl,
} from "@pipewright/integrations/shared/map-comment";
import type { FileWrite } from "../files/write";
import type { Job, Task } from "./job";

export interface Output {
  readonly code: string;
  /** Empty if the code goes to standard output. */
  readonly writes: readonly FileWrite[];
}

function mapOf({ file, output }: Task, { map }: Compiled): object {
  const source = relative(dirname(output ?? "."), file).replaceAll(sep, "/");
  return { ...map, ...(output && { file: basename(output) }), sources: [sourceUrl(source)] };
}

function withLastLine(code: string, line: string): string {
  const lineEnd = /\r?\n/.exec(code)?.[0] ?? "\n";
  return `${code}${/(?:^|\n)$/.test(code) ? "" : lineEnd}${line}${lineEnd}`;
}

export function outputOf(task: Task, compiled: Compiled, { maps }: Job): Output {
  const { file, text, output: path } = task;
  let { code } = compiled;
  if (maps === "inline") code = withLastLine(code, inlineMapComment(mapOf(task, compiled)));
  if (path === undefined) return { code, writes: [] };
  const writes: FileWrite[] = [];
  if (maps === "beside") {
    code = withLastLine(code, mapComment(`${encodeURIComponent(basename(path))}.map`));
    writes.push({ path: `${path}.map`, content: JSON.stringify(mapOf(task, compiled)) });
  }
  const isScript = text === undefined && code.startsWith("#!");
  const addedMode = isScript ? statSync(file).mode & 0o111 : 0;
  return { code, writes: [...writes, { path, content: code, addedMode }] };
}
