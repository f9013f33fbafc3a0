import { statSync } from "node:fs";
import { join } from "node:path";
import { parseTsconfig, type TsConfigJsonResolved } from "get-tsconfig";
import type { Project } from "./project";
import { flagValue, type Step } from "./steps";

/** The tsconfig that a step of `tsc` or its kin reads. */
export function tsconfigFor(project: Project, step: Step): string {
  const named = flagValue(step, "-p", "--project", "-b", "--build") ?? ".";
  const isFolder = statSync(project.at(named), { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? join(named, "tsconfig.json") : named;
}

/** A tsconfig with all that it extends, or `undefined` if part of that cannot be read. */
export function settingsIn(project: Project, file: string): TsConfigJsonResolved | undefined {
  try {
    return parseTsconfig(project.at(file));
  } catch {
    return undefined;
  }
}
