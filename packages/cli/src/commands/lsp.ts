import type { Command } from "commander";

export function addLsp(program: Command): void {
  program
    .command("lsp")
    .description("serve an editor, through the language server of the project's TypeScript 7")
    .requiredOption("--stdio", "speak the Language Server Protocol on standard input and output")
    .action(async () => {
      const { serve } = await import("@pipewright/ts-transformer/lsp/serve");
      serve();
    });
}
