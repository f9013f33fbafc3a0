import { basename, relative } from "node:path";
import type { Diagnostic } from "@pipewright/core/diagnostics";

/** Tools that read tsc's output expect `TS` and a number, so PW003 is TS99003. */
export function codeOf({ code }: Diagnostic): number {
  return 99_000 + Number(code.slice("PW".length));
}

/** An error in the options has no source file to stand in, so its text names the place. */
export function textOf({ code, message, file, line, column }: Diagnostic): string {
  if (!/^PW03\d$/.test(code)) return `${code} ${message}`;
  const place =
    basename(file) === "package.json"
      ? `${relative("", file)}(${line},${column})`
      : "the plugins of tsconfig.json";
  return `${code} In ${place}: ${message}`;
}

/** As tsc prints one. */
export function lineOf(diagnostic: Diagnostic): string {
  const { file, line, column, severity } = diagnostic;
  const place = `${relative("", file).replaceAll("\\", "/")}(${line},${column})`;
  return `${place}: ${severity} TS${codeOf(diagnostic)}: ${textOf(diagnostic)}\n`;
}

/** tsc fails on any diagnostic that it is given, so warnings go past it. */
export function printWarnings(diagnostics: readonly Diagnostic[]): void {
  for (const each of diagnostics) {
    if (each.severity === "warning") process.stderr.write(lineOf(each));
  }
}
