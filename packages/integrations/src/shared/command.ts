// For adapters that run a project's own commands.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { InlineOptions } from "@pipewright/core/options";

/** The script behind a command, from the first of `packages` that `from` can reach. */
export function commandOf(name: string, packages: string[], from: string): string {
  const require = createRequire(from);
  const folder = packages
    .flatMap((each) => require.resolve.paths(each)!.map((modules) => join(modules, each)))
    .find((each) => existsSync(join(each, "package.json")));
  const manifest = require.resolve(join(folder ?? packages[0]!, "package.json"));
  return join(dirname(manifest), (require(manifest) as { bin: Record<string, string> }).bin[name]!);
}

/** Node's arguments for `pipewright check`, with the options that change how a file is read. */
export function checkCommand(tsconfig: string, options: InlineOptions): string[] {
  const { style, topicToken, shiftPipes } = options;
  return [
    commandOf("pipewright", ["pipewright", "@pipewright/cli"], tsconfig),
    ...["check", "-p", tsconfig],
    ...(style ? ["--style", style] : []),
    ...(topicToken ? ["--topic-token", topicToken] : []),
    ...(shiftPipes === undefined ? [] : [shiftPipes ? "--shift-pipes" : "--no-shift-pipes"]),
  ];
}
