import type { Command } from "commander";

export function addInit(program: Command): void {
  program
    .command("init")
    .description("add Pipewright to the tools of the project in this folder, and of its workspace")
    .option("--check", "print the diff, write nothing, and exit with 1 if something is missing")
    .action(async ({ check = false }: { check?: boolean }) => {
      const { init } = await import("../init/init");
      process.exitCode = init(process.cwd(), { check }) ? 0 : 1;
    });
}
