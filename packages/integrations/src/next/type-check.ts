import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { InlineOptions } from "@pipewright/core/options";

/** The script behind a command, from the first of `packages` that `from` can reach. */
function commandOf(name: string, packages: string[], from: string): string {
  const require = createRequire(from);
  const folder = packages
    .flatMap((each) => require.resolve.paths(each)!.map((modules) => join(modules, each)))
    .find((each) => existsSync(join(each, "package.json")));
  const manifest = require.resolve(join(folder ?? packages[0]!, "package.json"));
  return join(dirname(manifest), (require(manifest) as { bin: Record<string, string> }).bin[name]!);
}

/** Takes the place of Next's own check, which runs tsc on the raw text. */
export function checkTypes(folder: string, tsconfig: string, options: InlineOptions): void {
  const config = join(folder, tsconfig);
  if (!existsSync(config)) return;
  const run = (name: string, packages: string[], args: string[]) => {
    const command = [commandOf(name, packages, config), ...args];
    const { status } = spawnSync(process.execPath, command, { cwd: folder, stdio: "inherit" });
    if (status === 0) return;
    throw Object.assign(new Error(`${name} ${args[0]} failed.`), { stack: "" });
  };
  // A build writes this file only after its hook, and a fresh checkout lacks it.
  if (!existsSync(join(folder, "next-env.d.ts"))) run("next", ["next"], ["typegen"]);
  run(
    "pipewright",
    ["pipewright", "@pipewright/cli"],
    ["check", "-p", config, ...flagsOf(options)],
  );
}

/** The options that change how a file is read. */
function flagsOf({ style, topicToken, shiftPipes }: InlineOptions): string[] {
  return [
    ...(style ? ["--style", style] : []),
    ...(topicToken ? ["--topic-token", topicToken] : []),
    ...(shiftPipes === undefined ? [] : [shiftPipes ? "--shift-pipes" : "--no-shift-pipes"]),
  ];
}
