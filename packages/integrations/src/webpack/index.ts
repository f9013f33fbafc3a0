import { fileURLToPath } from "node:url";
import { SOURCE_FILE, type InlineOptions } from "@pipewright/core/options";
import { INSTALLED } from "../shared/host-file";
import { identOf } from "./cache";
import { runLoader, type LoaderContext } from "./loader";

interface Compiler {
  readonly options: { readonly mode?: string; readonly module: { readonly rules: unknown[] } };
}

function addRule({ options: { mode, module } }: Compiler, options: InlineOptions): void {
  const use = [{ loader: fileURLToPath(import.meta.url), options, ident: identOf(options, mode) }];
  module.rules.push({ test: SOURCE_FILE, exclude: INSTALLED, enforce: "pre", use });
}

/** Compiles pipelines before any loader sees them. The same module also serves as a loader. */
export default function pipewright(options?: InlineOptions): { apply(compiler: object): void };
export default function pipewright(this: unknown, first: unknown = {}, map?: object): unknown {
  if (typeof first === "string") return runLoader(this as LoaderContext, first, map);
  return { apply: (compiler: Compiler) => addRule(compiler, first as InlineOptions) };
}
