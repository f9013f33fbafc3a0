import { fstatSync, writeFileSync } from "node:fs";
import { problemOf } from "@pipewright/integrations/shared/refusal";

function fail(error: NodeJS.ErrnoException): never {
  releaseStandardOutput();
  // In `pipewright compile big.js | head`, the reader leaves first.
  if (error.code === "EPIPE") process.exit();
  console.error(`Standard output cannot be written: ${problemOf(error)}.`);
  process.exit(1);
}

/** `--help` exits before the stream reports its error. */
function checkAtExit(): void {
  if (process.stdout.errored) fail(process.stdout.errored);
}

/** From here on, a failure to write ends the command with one line. */
export function guardStandardOutput(): void {
  process.stdout.on("error", fail);
  process.on("exit", checkAtExit);
}

export function releaseStandardOutput(): void {
  process.stdout.off("error", fail);
  process.off("exit", checkAtExit);
}

/** For a file, `process.stdout` says nothing if the disk has room for only part of the text. */
export function printWhole(text: string): void {
  try {
    if (fstatSync(1).isFile()) writeFileSync(1, text);
    else process.stdout.write(text);
    if (process.stdout.errored) throw process.stdout.errored;
  } catch (error) {
    fail(error as NodeJS.ErrnoException);
  }
}
