import { headline, type Diagnostic } from "@pipewright/core/diagnostics";

/** In the form that Prettier prints with a code frame. */
export function refusalOf(diagnostic: Diagnostic): Error {
  const { code, message, line, column } = diagnostic;
  if (code.startsWith("PW03")) return new Error(headline(diagnostic));
  const error = new SyntaxError(`${code} ${message} (${line}:${column})`);
  return Object.assign(error, { loc: { start: { line, column } } });
}
