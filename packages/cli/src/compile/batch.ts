import { dirname } from "node:path";
import type { LeftCallReport } from "@pipewright/core/compile";
import { CompileError, formatDiagnostic, throwOnErrors } from "@pipewright/core/diagnostics";
import { compileFile, resolveOptions } from "@pipewright/core/files";
import { readTextFile } from "../files/read";
import { printWhole } from "../files/standard-output";
import { writeFiles } from "../files/write";
import type { Job, Task } from "./job";
import { ledgerWith } from "./ledger";
import { outputOf, type Output } from "./output";
import { Progress } from "./progress";

export interface Done extends Output, Task {
  readonly leftCalls: readonly LeftCallReport[];
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function compileTask(task: Task, job: Job, print: (message: string) => void): Done {
  const { file, text = readTextFile(file).text } = task;
  const compiled = compileFile(text, file, job.options, { alwaysParse: true });
  throwOnErrors(compiled.diagnostics, file, text);
  for (const warning of compiled.diagnostics) print(formatDiagnostic(warning, file, text));
  // The report is about production, whichever mode the output is for.
  const { leftCalls } =
    job.report && resolveOptions(file, job.options).options.mode !== "production"
      ? compileFile(text, file, { ...job.options, mode: "production" })
      : compiled;
  return { ...task, leftCalls, ...outputOf(task, compiled, job) };
}

/** Compiles each task in memory, and prints what is wrong. Those that fail are left out. */
export function compileTasks(tasks: readonly Task[], job: Job): Done[] {
  const progress = new Progress(tasks.length);
  // A fault in package.json is the same for every file.
  const printed = new Set<string>();
  function print(message: string): void {
    if (printed.has(message)) return;
    progress.clear();
    console.error(printed.size > 0 ? `\n${message}` : message);
    printed.add(message);
  }
  const done = tasks.flatMap((task, index) => {
    progress.show(index, task.file);
    try {
      return [compileTask(task, job, print)];
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      print(error.message);
      return [];
    }
  });
  progress.clear();
  return done;
}

function reportOf(done: readonly Done[]): string {
  const lines = done
    .flatMap(({ leftCalls }) => leftCalls)
    .map(({ file, line, column, name, reason }) => `${file}:${line}:${column} ${name}: ${reason}`);
  return [...lines, `${counted(lines.length, "call")} left in production.`].join("\n");
}

function write(done: readonly Done[], { outDir, outFile }: Job): void {
  const guarded = done.flatMap(({ writes, isAmongInputs }) => (isAmongInputs ? writes : []));
  const ledger = guarded.length > 0 ? [ledgerWith(guarded, outDir ?? dirname(outFile!))] : [];
  writeFiles([...done.flatMap(({ writes }) => writes), ...ledger]);
}

/** Writes all the outputs or none, and then the report, to whichever stream the code has left free. */
export function deliver(done: readonly Done[], job: Job): void {
  const isToFiles = Boolean(job.outFile ?? job.outDir);
  if (isToFiles) write(done, job);
  else if (done.length === 1) printWhole(done[0]!.code);
  else for (const { file, code } of done) printWhole(`// ${file}\n${code}\n`);
  if (job.report) (isToFiles ? console.log : console.error)("%s", reportOf(done));
}
