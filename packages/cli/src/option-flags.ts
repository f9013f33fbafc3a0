import { libraryNamed, OPTION_VALUES, type InlineOptions } from "@pipewright/core/options";
import { InvalidArgumentError, Option, type Command } from "commander";

const choices = (name: keyof InlineOptions) => OPTION_VALUES[name].map(String);

function addLibraries(list: string, earlier: string[] = []): string[] {
  const names = list.split(",").flatMap((name) => name.trim() || []);
  const known = choices("libraries");
  if (names.every((name) => libraryNamed(name))) return [...earlier, ...names];
  throw new InvalidArgumentError(`Allowed choices are ${known.join(", ")}.`);
}

/** Gives a command a flag for each shared option that it heeds. */
export function addOptionFlags(command: Command, except: readonly string[] = []): Command {
  const flags = [
    new Option("--style <style>", "the grammar to enforce").choices(choices("style")),
    new Option("--topic-token <token>", "the topic").choices(choices("topicToken")),
    new Option("--shift-pipes", "read >> and << as pipes"),
    new Option("--no-shift-pipes", "read >> and << as shifts"),
    new Option("--mode <mode>", "production also erases runtime calls and contracts").choices(
      choices("mode"),
    ),
    new Option("--libraries <names>", "also erase their pipe calls, as in ramda,effect").argParser(
      addLibraries,
    ),
    new Option("--assume-pure-stages", "building a stage has no effects, so every chain may nest"),
    new Option("--no-assume-pure-stages", "keep the order in which stages are built"),
  ];
  for (const flag of flags) {
    if (!except.includes(flag.name()))
      command.addOption(flag.helpGroup("To override package.json:"));
  }
  return command;
}

/** The shared options among a command's flags. */
export function inlineOptionsOf(flags: object): InlineOptions {
  return Object.fromEntries(
    Object.entries(flags).filter(([name]) => Object.hasOwn(OPTION_VALUES, name)),
  );
}
