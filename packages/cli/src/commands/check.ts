import type { BuildSettings } from "@pipewright/ts-transformer/check/checker";
import { Option, type Command } from "commander";
import { addOptionFlags, inlineOptionsOf } from "../option-flags";

interface Flags extends BuildSettings {
  readonly project?: string;
  readonly build?: boolean;
  readonly watch?: boolean;
  readonly emit?: boolean;
  readonly noEmit?: string | boolean;
  readonly pretty?: string | boolean;
}

const BUILD_FLAGS = [
  ["-f, --force", "ignore what earlier builds have stored"],
  ["--verbose", "name each project"],
  ["--dry", "only say what would be done"],
  ["--clean", "delete the projects' output"],
  ["--stopBuildOnErrors", "pass over a project if one that it refers to has errors"],
] as const;

/** tsc reads these two short flags otherwise in a build. */
const SHORT_IN_BUILD: Readonly<Record<string, BuildSettings>> = {
  "-v": { verbose: true },
  "-d": { dry: true },
};

function settingsOf(command: Command) {
  const flags = command.opts<Flags>();
  const args = [...command.args];
  // As with tsc, only `true` or `false` is such a flag's value: in `-b --pretty app`, app is a project.
  const switchOf = (value: string | boolean | undefined) => {
    if (typeof value === "string" && !/^(true|false)$/.test(value)) args.unshift(value);
    return value === undefined ? undefined : value !== "false";
  };
  const [pretty, noEmit] = [switchOf(flags.pretty), switchOf(flags.noEmit)];
  const { project, watch } = flags;
  const emit = noEmit === undefined ? flags.emit : !noEmit;
  const shared = { project, watch, pretty, emit, inline: inlineOptionsOf(flags) };
  if (!flags.build) {
    const stray = BUILD_FLAGS.map(([names]) => new Option(names).name()).find(
      (name) => name in flags,
    );
    if (stray) command.error(`error: option '--${stray}' needs --build`);
    return { ...shared, args };
  }
  // Projects are built one at a time.
  const isBuilders = (index: number) => args[index] === "--builders";
  return {
    ...shared,
    build: args.reduce<BuildSettings>((all, each) => ({ ...all, ...SHORT_IN_BUILD[each] }), flags),
    args: args.filter(
      (each, index) =>
        !Object.hasOwn(SHORT_IN_BUILD, each) && !isBuilders(index) && !isBuilders(index - 1),
    ),
  };
}

export function addCheck(program: Command): void {
  const command = program
    .command("check")
    .description("check the types of a project that has pipelines, with its own TypeScript")
    .usage("[options] [compiler options of tsc] [projects to build]")
    .option("-p, --project <path>", "a tsconfig or its folder (default: the nearest tsconfig.json)")
    .addOption(
      new Option(
        "-b, --build",
        "as tsc -b: references first, and emit as each tsconfig says",
      ).conflicts("project"),
    )
    .option("-w, --watch", "check again when a file changes")
    .option("--emit", "also write JavaScript and declarations, as the tsconfig says")
    .addOption(
      new Option("--noEmit [boolean]", "write nothing (default: unless --build)").conflicts("emit"),
    )
    .option("--pretty [boolean]", "show colours and source lines (default: in a terminal)")
    .allowExcessArguments()
    .allowUnknownOption();
  for (const [names, description] of BUILD_FLAGS)
    command.addOption(new Option(names, description).helpGroup("With --build:"));
  addOptionFlags(command).action(async () => {
    const settings = settingsOf(command);
    const { check } = await import("@pipewright/ts-transformer/check/check");
    process.exitCode = await check(settings);
  });
}
