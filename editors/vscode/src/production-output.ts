import { dirname } from "node:path";
import type * as pipewright from "@pipewright/core";
import { installed } from "./installed";

/** What the project's own Pipewright makes of a file in production, or comments that say why nothing. */
export function productionOutput(file: string, text: string): string {
  const compiler = installed<typeof pipewright>(dirname(file), ["pipewright", "@pipewright/core"]);
  if (!compiler)
    return "// This project has no Pipewright. Run: npm install --save-dev pipewright\n";
  const { code, diagnostics } = compiler.transform(text, { filename: file, mode: "production" });
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return code;
  return errors
    .map(({ line, column, code, message }) => `${line}:${column} ${code} ${message}\n`)
    .join("")
    .replace(/^(?=.)/gm, "// ");
}
