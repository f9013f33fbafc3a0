// The program runs in this very process, so its signals, streams and exit code need no relaying.
import { accessSync, constants } from "node:fs";
import Module from "node:module";
import { resolve } from "node:path";
import threads from "node:worker_threads";
import type { InlineOptions } from "@pipewright/core/options";
import { fileAt } from "@pipewright/integrations/node/locate";
import { refusal } from "@pipewright/integrations/shared/refusal";
import { reading } from "./files/read";
import { releaseStandardOutput } from "./files/standard-output";
import { isFolder } from "./files/walk";

function entryOf(file: string): string {
  const entry = fileAt(resolve(file), "");
  if (entry) reading(file, () => accessSync(entry, constants.R_OK));
  if (entry) return entry;
  const problem = isFolder(file) ? "it is a folder with no index file" : "it is not a regular file";
  throw refusal("unreadableFile", file, { problem });
}

/** Forks and workers inherit `--import`, as if Node had been started with it. */
function passOn(flags: string[]): void {
  process.execArgv.push(...flags);
  threads.Worker = class Worker extends threads.Worker {
    constructor(file: string | URL, options?: threads.WorkerOptions) {
      // A worker refuses V8's flags, such as --max-old-space-size, when they are given by name.
      super(file, { ...options, execArgv: options?.execArgv ?? flags });
    }
  };
  Module.syncBuiltinESMExports();
}

export async function run(file: string, args: string[], options: InlineOptions): Promise<void> {
  const entry = entryOf(file);
  const register = new URL("./register.mjs", import.meta.url);
  register.searchParams.set("options", JSON.stringify(options));
  await import(register.href);
  passOn(["--import", register.href]);
  process.argv = [process.argv[0]!, entry, ...args];
  releaseStandardOutput();
  // Outside this promise, so that what the program throws is uncaught, as it is under Node.
  setImmediate(() => Module.runMain());
}
