// The program runs in this very process, so its signals, streams and exit code need no relaying.
import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import Module from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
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

/** Bun has no `runMain`, so this process becomes the one that runs the program. */
function becomeBun(entry: string, args: string[], options: InlineOptions): void {
  const register = fileURLToPath(new URL("./register.mjs", import.meta.url));
  const command = ["--preload", register, entry, ...args];
  const env = { ...process.env, PIPEWRIGHT_RUN_OPTIONS: JSON.stringify(options) };
  const { execve, execPath } = process as typeof process & {
    execve?(file: string, args: string[], env: object): never;
  };
  if (process.platform !== "win32") execve?.(execPath, [execPath, ...command], env);
  process.exitCode = spawnSync(execPath, command, { env, stdio: "inherit" }).status ?? 1;
}

export async function run(file: string, args: string[], options: InlineOptions): Promise<void> {
  const entry = entryOf(file);
  const register = new URL("./register.mjs", import.meta.url);
  register.searchParams.set("options", JSON.stringify(options));
  if (process.versions.bun) return becomeBun(entry, args, options);
  await import(register.href);
  passOn(["--import", register.href]);
  process.argv = [process.argv[0]!, entry, ...args];
  releaseStandardOutput();
  // Outside this promise, so that what the program throws is uncaught, as it is under Node.
  setImmediate(() => Module.runMain());
}
