import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { InlineOptions } from "@pipewright/core/options";
import { checkCommand, commandOf } from "../shared/command";

/** Takes the place of Next's own check, which runs tsc on the raw text. */
export function checkTypes(folder: string, tsconfig: string, options: InlineOptions): void {
  const config = join(folder, tsconfig);
  if (!existsSync(config)) return;
  const run = (name: string, command: string[]) => {
    const { status } = spawnSync(process.execPath, command, { cwd: folder, stdio: "inherit" });
    if (status === 0) return;
    throw Object.assign(new Error(`${name} failed.`), { stack: "" });
  };
  // A build writes this file only after its hook, and a fresh checkout lacks it.
  if (!existsSync(join(folder, "next-env.d.ts"))) {
    run("next typegen", [commandOf("next", ["next"], config), "typegen"]);
  }
  run("pipewright check", checkCommand(config, options));
}
