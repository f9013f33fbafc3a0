import { UNNAMED_FILE } from "@pipewright/core/files";
import { readStandardInput } from "../files/read";
import { compileTasks, counted, deliver } from "./batch";
import type { Job, Task } from "./job";
import { refuseIfEmpty, taskOfText, tasksOfFiles } from "./tasks";

async function tasksOf(job: Job, text: string | undefined): Promise<Task[]> {
  if (job.paths.length > 0) return tasksOfFiles(job);
  text ??= (await readStandardInput(job.filename ?? UNNAMED_FILE)).text;
  return [taskOfText(text, job)];
}

/** Writes every output, or none if any input fails. `text` stands in for standard input. */
export async function compileOnce(job: Job, text?: string): Promise<void> {
  const tasks = await tasksOf(job, text);
  refuseIfEmpty(tasks, job);
  const done = compileTasks(tasks, job);
  const files = counted(tasks.length, "file");
  if (done.length < tasks.length) {
    const failed = tasks.length - done.length;
    if (tasks.length > 1) console.error(`\n${failed} of ${files} failed, so nothing was written.`);
    process.exitCode = 1;
    return;
  }
  deliver(done, job);
  if (job.outDir && process.stderr.isTTY) console.error(`Compiled ${files} to ${job.outDir}.`);
}
