import { getSystemErrorMap } from "node:util";
import {
  CompileError,
  Reporter,
  type Details,
  type DiagnosticName,
} from "@pipewright/core/diagnostics";

/** An error about a file as a whole, or about an offset in its text, by default the end. */
export function refusal<Name extends DiagnosticName>(
  name: Name,
  file: string,
  details: Details<Name>,
  text = "",
  offset: number = text.length,
): CompileError {
  const reporter = new Reporter(file, text);
  reporter.report(name, { start: offset, end: offset }, details);
  return new CompileError(reporter.diagnostics, file, text);
}

/** The system's words for a failed call, such as "no such file or directory". */
export function problemOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
