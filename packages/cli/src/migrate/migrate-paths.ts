import { realpathSync } from "node:fs";
import { CompileError, headline, throwOnErrors } from "@pipewright/core/diagnostics";
import { migrate, Modules } from "@pipewright/core/migrate";
import type { InlineOptions } from "@pipewright/core/options";
import { encodeText, readTextFile } from "../files/read";
import { printWhole } from "../files/standard-output";
import { findSourceFiles } from "../files/walk";
import { writeFiles, type FileWrite } from "../files/write";
import { diffOf } from "./diff";
import { addedErrors, checkTypes, configsOf } from "./type-errors";

export interface MigrateFlags {
  readonly write: boolean;
  readonly reverse: boolean;
  readonly check: boolean;
  readonly pipe: readonly string[];
}

interface Outcome {
  readonly count: number;
  readonly skipped: number;
  readonly write: FileWrite | undefined;
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Prints one file's diff and notes. Throws a `CompileError`. */
function preview(path: string, inline: InlineOptions, reverse: boolean, modules: Modules): Outcome {
  const { text, encoding } = readTextFile(path);
  const { code, count, notes, diagnostics } = migrate(text, path, inline, reverse, modules);
  throwOnErrors(diagnostics, path, text);
  const mark = encoding === "utf-8 with BOM" ? "\uFEFF" : "";
  if (code !== text) printWhole(diffOf(path, mark + text, mark + code));
  for (const warning of diagnostics) console.error(headline(warning));
  for (const { file, line, column, kind, message } of notes) {
    console.error(`${file}:${line}:${column} ${kind}: ${message}`);
  }
  return {
    count,
    skipped: notes.filter(({ kind }) => kind === "skipped").length,
    write: code === text ? undefined : { path, content: encodeText(code, encoding) },
  };
}

/** Prints each type error that the change adds, and gives a sentence for the summary. */
function writeAndCheck(writes: readonly FileWrite[], inline: InlineOptions, check: boolean) {
  const configs = check ? configsOf(writes.map(({ path }) => path)) : [];
  const before = checkTypes(configs, inline);
  writeFiles(writes);
  if (configs.length === 0) return undefined;
  if (typeof before === "string") return `Types were not checked: ${before}`;
  const after = checkTypes(configs, inline);
  if (typeof after === "string") return `Types were not checked: ${after}`;
  const added = addedErrors(before, after);
  for (const { place, message } of added) console.error(`${place} check: ${message}`);
  return added.length > 0
    ? `See ${counted(added.length, "new type error")} above.`
    : "No new type errors.";
}

/** The diff goes to stdout and all else to stderr. If any file fails, none is written, and this gives false. */
export function migratePaths(
  paths: readonly string[],
  inline: InlineOptions,
  { write, reverse, check, pipe }: MigrateFlags,
): boolean {
  // A file may be named twice, or be reached through a link.
  const files = new Map(findSourceFiles(paths).files.map(({ path }) => [realpathSync(path), path]));
  const modules = new Modules(pipe);
  const outcomes: Outcome[] = [];
  const errors = new Set<string>();
  for (const path of files.values()) {
    try {
      outcomes.push(preview(path, inline, reverse, modules));
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      errors.add(error.message);
    }
  }
  if (errors.size > 0) {
    const failed = counted(files.size - outcomes.length, "file");
    console.error(
      `${[...errors].join("\n\n")}\n\n${failed} could not be migrated, so no file was changed.`,
    );
    return false;
  }
  const writes = outcomes.flatMap((outcome) => outcome.write ?? []);
  const verdict = write && writeAndCheck(writes, inline, check);
  const total = (key: "count" | "skipped") => outcomes.reduce((sum, each) => sum + each[key], 0);
  const what = `${counted(total("count"), reverse ? "pipeline" : "call")} in ${counted(writes.length, "file")}`;
  const summary = [
    writes.length === 0
      ? `Nothing to rewrite in ${counted(files.size, "file")}.`
      : `${write ? "Rewrote" : "Would rewrite"} ${what}.`,
    total("skipped") > 0 && `Skipped ${counted(total("skipped"), "call")}.`,
    verdict,
    writes.length > 0 && !write && "Add --write to change the files.",
  ];
  console.error(summary.filter(Boolean).join(" "));
  return true;
}
