// Decides where each output goes, and refuses before anything is written if that would lose a file.
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { UNNAMED_FILE } from "@pipewright/core/files";
import { refusal } from "@pipewright/integrations/shared/refusal";
import { identityOf } from "../files/identity";
import { findSourceFiles, isFolder, isInside } from "../files/walk";
import type { Job, Task } from "./job";

function targetsOf({ output }: Task, job: Job): string[] {
  if (output === undefined) return [];
  return job.maps === "beside" ? [output, `${output}.map`] : [output];
}

/** The path that a file has, or will have, with no link in it. */
function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}

function refuseLosses(tasks: readonly Task[], inputs: Map<string | undefined, string>, job: Job) {
  inputs.delete(undefined);
  const writers = new Map<string, string>();
  for (const task of tasks) {
    for (const output of targetsOf(task, job)) {
      const input = inputs.get(identityOf(output));
      if (input) throw refusal("overwritesInput", input, { output });
      const other = writers.get(resolve(output));
      if (other) throw refusal("sharedOutput", task.file, { other, output });
      writers.set(resolve(output), task.file);
    }
  }
}

function outputOf(name: string, { outDir, outFile }: Job): string | undefined {
  return outDir ? join(outDir, name) : outFile;
}

export function tasksOfFiles(job: Job): Task[] {
  const closed = job.outDir && existsSync(job.outDir) ? [realpathSync(job.outDir)] : [];
  const { files, roots } = findSourceFiles(job.paths, closed);
  function isAmongInputs(output: string): boolean {
    const paths = [resolve(output), realPathOf(resolve(output))];
    return [...roots].some((root) => paths.some((path) => isInside(root, path)));
  }
  // `compile a.js a.js` names one file, but `compile src src/deep -d out` asks for two outputs.
  const all = files.map(({ path, name }): Task => {
    const output = outputOf(name, job);
    return {
      file: path,
      output,
      isAmongInputs: roots.size > 0 && !!output && isAmongInputs(output),
    };
  });
  const tasks = [...new Map(all.map((t) => [`${resolve(t.file)}\0${t.output}`, t])).values()];
  refuseLosses(tasks, new Map(tasks.map(({ file }) => [identityOf(file), file])), job);
  return tasks;
}

export function refuseIfEmpty(tasks: readonly Task[], job: Job): void {
  const folder = tasks.length === 0 && job.paths.find(isFolder);
  if (folder) throw refusal("noSourceFiles", folder, {});
}

export function taskOfText(text: string, job: Job): Task {
  const file = job.filename ?? UNNAMED_FILE;
  const task = { file, text, output: outputOf(basename(file), job) };
  refuseLosses([task], new Map([0, file].map((source) => [identityOf(source), file])), job);
  return task;
}
