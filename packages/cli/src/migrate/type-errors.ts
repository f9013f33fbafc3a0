// `x |> f` is typed as `f(x)`, which is not always as `pipe(x, f)` is. Only the checker knows where.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { InlineOptions } from "@pipewright/core/options";

export interface Finding {
  /** `file:line:column`. */
  readonly place: string;
  readonly message: string;
  /** The same before and after, though lines move. */
  readonly key: string;
}

/** The errors of some projects, or why they cannot be checked. */
export type Checked = readonly Finding[] | string;

function nearestConfig(folder: string): string | undefined {
  const config = join(folder, "tsconfig.json");
  if (existsSync(config)) return config;
  return dirname(folder) === folder ? undefined : nearestConfig(dirname(folder));
}

export function configsOf(files: readonly string[]): string[] {
  return [...new Set(files.flatMap((file) => nearestConfig(dirname(resolve(file))) ?? []))];
}

function flagsOf(inline: InlineOptions): string[] {
  return Object.entries(inline).map(([name, value]) => {
    const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return typeof value === "string" ? `--${flag}=${value}` : `--${value ? "" : "no-"}${flag}`;
  });
}

/** Runs `pipewright check` on each, in a process of its own, so that it reads every file afresh. */
export function checkTypes(configs: readonly string[], inline: InlineOptions): Checked {
  const lines = new Set<string>();
  for (const config of configs) {
    // A tsconfig may have no files of its own, and leave them to those that it refers to.
    const mode = readFileSync(config, "utf8").includes('"references"') ? "--build" : "--project";
    const args = ["check", mode, config, "--noEmit", "--pretty", "false", ...flagsOf(inline)];
    const { status, stdout, stderr } = spawnSync(process.execPath, [process.argv[1]!, ...args], {
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    const placed = stdout.match(/^\S.*\(\d+,\d+\): error TS\d+: .*/gm) ?? [];
    if (status !== 0 && placed.length === 0) return `${stdout}${stderr}`.trim().split("\n")[0]!;
    for (const line of placed) lines.add(line);
  }
  return [...lines].map((text) => {
    const [, file, line, column, message] = /^(.*?)\((\d+),(\d+)\): error (.*)/.exec(text)!;
    return { place: `${file}:${line}:${column}`, message: message!, key: `${file} ${message}` };
  });
}

/** Where a file has more of one message than it had, all of those: any may be the new one. */
export function addedErrors(before: readonly Finding[], after: readonly Finding[]): Finding[] {
  const surplus = new Map<string, number>();
  for (const { key } of after) surplus.set(key, (surplus.get(key) ?? 0) + 1);
  for (const { key } of before) surplus.set(key, (surplus.get(key) ?? 0) - 1);
  return after.filter(({ key }) => surplus.get(key)! > 0);
}
