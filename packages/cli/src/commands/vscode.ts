import { Option, type Command } from "commander";
import type { ExtensionFlags } from "../vscode";

export function addVscode(program: Command): void {
  program
    .command("vscode")
    .description("install the extension in VS Code")
    .option("--editor <command>", "another editor's command, such as cursor or codium")
    .addOption(new Option("--out <file>", "save the .vsix there instead").conflicts("editor"))
    .action(async (flags: ExtensionFlags) => {
      const { deliverExtension } = await import("../vscode");
      process.exitCode = deliverExtension(flags);
    });
}
