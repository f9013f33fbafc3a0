import type { Command } from "commander";
import type { MigrateFlags } from "../migrate/migrate-paths";
import { addOptionFlags, inlineOptionsOf } from "../option-flags";

export function addMigrate(program: Command): void {
  const command = program
    .command("migrate")
    .description("turn pipe(x, f, g) calls into x |> f |> g, or pipelines back into standard code")
    .argument("<paths...>", "files and folders; node_modules and dot folders are passed over")
    .option("-w, --write", "change the files; without this, only the diff is shown")
    .option("--reverse", "turn |>, >> and << pipelines into standard code")
    .option(
      "--pipe <module[:name]>",
      "a pipe(x, f, g) of your own, by its file or as it is imported; may be repeated",
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option("--no-check", "do not compare type errors before and after --write");
  addOptionFlags(command, ["mode", "libraries"]).action(
    async (paths: string[], flags: Partial<MigrateFlags>) => {
      const { migratePaths } = await import("../migrate/migrate-paths");
      const { write = false, reverse = false, check = true, pipe = [] } = flags;
      process.exitCode = migratePaths(paths, inlineOptionsOf(flags), {
        write,
        reverse,
        check,
        pipe,
      })
        ? 0
        : 1;
    },
  );
}
