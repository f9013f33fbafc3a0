import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { problemOf, refusal } from "@pipewright/integrations/shared/refusal";

export interface FileWrite {
  readonly path: string;
  /** A string is written as UTF-8. */
  readonly content: string | Uint8Array;
  /** Permission bits to add, such as those that make a script executable. */
  readonly addedMode?: number;
}

interface Staged {
  commit(): void;
  discard(): void;
}

function stage({ path, content, addedMode = 0 }: FileWrite, staged: Staged[]): void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new Error("it is a folder");
  if (existing && !existing.isFile()) {
    // A rename would replace a device or a pipe, such as /dev/stdout, with a file.
    staged.push({ commit: () => fs.writeFileSync(path, content), discard() {} });
    return;
  }
  // A rename needs no permission on the file, and would replace a link instead of its target.
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  const target = existing ? fs.realpathSync(path) : path;
  const temporary = join(dirname(target), `.pipewright-${randomUUID()}.tmp`);
  fs.mkdirSync(dirname(target), { recursive: true });
  staged.push({
    commit: () => fs.renameSync(temporary, target),
    discard: () => fs.rmSync(temporary, { force: true }),
  });
  fs.writeFileSync(temporary, content, { flag: "wx" });
  if (existing || addedMode) {
    fs.chmodSync(temporary, (existing ?? fs.statSync(temporary)).mode | addedMode);
  }
}

/**
 * Writes each file beside its target, and renames them into place once all are written. So a
 * failure changes nothing, and no reader sees half a file. Throws a `CompileError`.
 */
export function writeFiles(writes: readonly FileWrite[]): void {
  const staged: Staged[] = [];
  let index = 0;
  try {
    for (; index < writes.length; index++) stage(writes[index]!, staged);
    for (index = 0; index < writes.length; index++) staged[index]!.commit();
  } catch (error) {
    for (const each of staged) each.discard();
    throw refusal("unwritableFile", writes[index]!.path, { problem: problemOf(error) });
  }
}
