// Decides where each output goes, and refuses before anything is written if that would lose a file.
import { existsSync, realpathSync } from "node:fs";
import { basename, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isError } from "@pipewright/core/diagnostics";
import { compileFile, UNNAMED_FILE } from "@pipewright/core/files";
import { refusal } from "@pipewright/integrations/shared/refusal";
import { identityOf } from "../files/identity";
import { readTextFile } from "../files/read";
import { findSourceFiles, isFolder } from "../files/walk";
import type { Job, Task } from "./job";

export function isInside(folder: string, path: string): boolean {
  const below = relative(folder, path);
  return below.split(sep)[0] !== ".." && !isAbsolute(below);
}

function targetsOf({ output }: Task, job: Job): string[] {
  if (output === undefined) return [];
  return job.maps === "beside" ? [output, `${output}.map`] : [output];
}

/** In `compile src -d src/lib`, only its pipelines tell a source in src/lib from an old output. */
function isUncompiledSource(file: string, job: Job): boolean {
  if (!identityOf(file) || !job.paths.some((path) => isInside(path, file))) return false;
  const { text } = readTextFile(file);
  // An old output may hold shifts and runtime calls that today's options would rewrite.
  const options = { ...job.options, mode: "development", shiftPipes: false };
  const { code, diagnostics } = compileFile(text, file, options);
  return code !== text || diagnostics.some((each) => each.file === file && isError(each));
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
    if (task.output && isUncompiledSource(task.output, job)) {
      throw refusal("overwritesInput", task.output, { output: task.output });
    }
  }
}

function outputOf(name: string, { outDir, outFile }: Job): string | undefined {
  return outDir ? join(outDir, name) : outFile;
}

export function tasksOfFiles(job: Job): Task[] {
  const closed = job.outDir && existsSync(job.outDir) ? [realpathSync(job.outDir)] : [];
  const found = findSourceFiles(job.paths, closed);
  // `compile a.js a.js` names one file, but `compile src src/deep -d out` asks for two outputs.
  const all = found.map(({ path, name }) => ({ file: path, output: outputOf(name, job) }));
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
