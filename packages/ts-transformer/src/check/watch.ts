import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { isPretty, Refusal, type Checker, type CheckSettings } from "./checker";
import { FolderWatch } from "./folders";
import { projectsOf } from "./projects";
import { runRound } from "./round";
import { printStatus } from "./status-line";

/** Runs the projects of `roots`, and again after each change to what they read. */
export function watch(roots: readonly string[], checker: Checker, settings: CheckSettings): void {
  const { pretty: configured, preserveWatchOutput } = checker.outline(roots[0]!).options;
  const pretty = isPretty(settings, configured);

  function isInput(path: string): boolean {
    if (checker.isOutput(path) || basename(path).startsWith(".")) return false;
    const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
    return isFolder || /\.([cm]?[jt]sx?|json|vue|svelte|astro)$/.test(path);
  }

  function countErrors(): number {
    try {
      for (const root of roots) folders.add(resolve(dirname(root)));
      const projects = projectsOf(roots, checker, settings.build !== undefined);
      for (const { config } of projects) folders.addTree(resolve(dirname(config)));
      const { errors, inputs } = runRound(projects, checker, settings);
      for (const file of inputs.filter((each) => !each.includes("/node_modules/")))
        folders.add(resolve(dirname(file)));
      return errors.length;
    } catch (error) {
      // An edit has broken the references, and the next may mend them.
      if (!(error instanceof Refusal)) throw error;
      process.stdout.write(`error ${error.message}\n`);
      return 1;
    }
  }

  function round(news: string): void {
    if (process.stdout.isTTY && !preserveWatchOutput) process.stdout.write("\x1b[2J\x1b[3J\x1b[H");
    printStatus(news, pretty);
    const count = countErrors();
    if (count > 0 && !pretty) process.stdout.write("\n");
    printStatus(
      `Found ${count} error${count === 1 ? "" : "s"}. Watching for file changes.`,
      pretty,
    );
  }

  const folders = new FolderWatch(isInput, () =>
    round("File change detected. Starting incremental compilation..."),
  );
  round("Starting compilation in watch mode...");
}
