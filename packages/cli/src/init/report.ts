import { relative, sep } from "node:path";
import type { Changes } from "./changes";

const nameOf = (path: string): string => relative(".", path).replaceAll(sep, "/");

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [[title, ...lines.map((line) => `  ${line}`)].join("\n")] : [];
}

/** What was changed, what is left to the person, and what to run. */
export function reportOf({ files, manuals, notes, commands }: Changes, isCheck: boolean): string {
  const changed = [...files].flatMap(([path, { summaries }]) =>
    [...summaries.values()].map((line) => `${nameOf(path)}: ${line}`),
  );
  const left = manuals.flatMap(({ path, reason, lines }) => [
    `${nameOf(path)}: ${reason}. It needs:`,
    ...lines.map((line) => `    ${line}`),
  ]);
  const own = changed.length > 0 ? ["npx pipewright init"] : [];
  const editor = "npx pipewright vscode    # the extension, if you use VS Code";
  return [
    ...section(isCheck ? "Missing" : "Changed", changed),
    ...(changed.length + left.length === 0 ? ["Nothing to change."] : []),
    ...section("Left alone, for you to edit", left),
    ...section("Note", [...notes]),
    ...section("Run next", isCheck ? [...own, ...commands] : [...commands, editor]),
  ].join("\n\n");
}
