import type { Command } from "commander";
import { guardStandardOutput } from "./files/standard-output";

/** Runs a program. A `CompileError` that a command throws is printed, and the status is 1. */
export async function main(program: Command): Promise<void> {
  guardStandardOutput();
  try {
    await program.showHelpAfterError("Add --help for usage.").parseAsync();
  } catch (error) {
    const { CompileError } = await import("@pipewright/core/diagnostics");
    if (!(error instanceof CompileError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
