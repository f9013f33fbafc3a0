// Deno has Node's hooks, and rules of its own for modules. It takes only JavaScript from a hook.
import type { LoadFnOutput } from "node:module";
import { asJavaScript, lower } from "../lower/lower";
import { loadableFileOf } from "./import-hooks";
import { printWarnings, textOf, type Files } from "./load";

/** `undefined` leaves the file to Deno, as for every file with nothing to compile. */
export function loadInDeno(url: string, files: Files): LoadFnOutput | undefined {
  const file = loadableFileOf(url);
  if (!file || /\.c[jt]s$/i.test(file)) return undefined;
  const read = files.read(file);
  printWarnings(read);
  if (read.compiled.code === read.source) return undefined;
  const source = textOf(read, asJavaScript(read) ?? lower(read));
  return { format: "module", source, shortCircuit: true };
}
