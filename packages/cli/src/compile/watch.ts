import { basename, resolve } from "node:path";
import { CompileError } from "@pipewright/core/diagnostics";
import { SOURCE_FILE } from "@pipewright/core/options";
import { manifestOf } from "@pipewright/integrations/shared/host-file";
import { isSkipped } from "../files/folders";
import { isInside } from "../files/walk";
import { compileTasks, counted, deliver } from "./batch";
import type { Job, Task } from "./job";
import { tasksOfFiles } from "./tasks";

/** An editor's save is several events, and a checkout is many saves. */
const QUIET_MILLISECONDS = 60;

function compileSome(tasks: readonly Task[], job: Job): void {
  const done = compileTasks(tasks, job);
  if (done.length > 0) deliver(done, job);
  const failed = done.length < tasks.length ? `; ${tasks.length - done.length} failed` : "";
  console.error(`Compiled ${counted(done.length, "file")}${failed}. Watching for changes.`);
}

/** Compiles everything, then each file that changes. A file that fails keeps its earlier output. */
export async function watch(job: Job): Promise<void> {
  const roots = job.paths.map((path) => resolve(path));
  const manifests = tasksOfFiles(job).flatMap(({ file }) => manifestOf(file) ?? []);
  const watched = new Set([...roots, ...manifests]);

  function isIgnored(path: string): boolean {
    if (!roots.some((root) => root !== path && isInside(root, path)) || watched.has(path))
      return false;
    const isOutput = job.outDir && resolve(job.outDir) === path;
    return isOutput || isSkipped(basename(path));
  }

  const changed = new Set<string>();
  function compileChanged(): void {
    const optionsChanged = [...changed].some((path) => basename(path) === "package.json");
    try {
      const tasks = tasksOfFiles(job).filter(
        ({ file }) => optionsChanged || changed.has(resolve(file)),
      );
      if (tasks.length > 0) compileSome(tasks, job);
      changed.clear();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      console.error(error.message);
    }
  }

  const chokidar = await import("chokidar");
  const watcher = chokidar.watch([...watched], {
    ignoreInitial: true,
    ignored: isIgnored,
    // Otherwise a change that follows another within 50 ms is dropped, and the output goes stale.
    awaitWriteFinish: { stabilityThreshold: QUIET_MILLISECONDS, pollInterval: 20 },
  });
  let timer: NodeJS.Timeout | undefined;
  watcher.on("error", (error) => console.error(`Cannot watch: ${(error as Error).message}`));
  watcher.on("all", (_event, path) => {
    if (!SOURCE_FILE.test(path) && !watched.has(path) && basename(path) !== "package.json") return;
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(compileChanged, QUIET_MILLISECONDS);
  });
  // Watch first, so that an edit made during the first compile is not missed.
  await new Promise<void>((ready) => watcher.once("ready", ready));
  try {
    compileSome(tasksOfFiles(job), job);
  } catch (error) {
    await watcher.close();
    throw error;
  }
}
