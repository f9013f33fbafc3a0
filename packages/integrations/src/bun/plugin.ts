import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { CompileError } from "@pipewright/core/diagnostics";
import type { InlineOptions } from "@pipewright/core/options";
import type { BuildOptions } from "esbuild";
import { modeOf } from "../esbuild/mode";
import { compileOrThrow, isInstalled } from "../shared/host-file";
import { filterOf, isScriptLoader, loaderOf, syntaxOf } from "../shared/loaders";
import { dataImportsOf } from "./data-imports";

interface Loading {
  readonly path: string;
  /** Only the bundler gives it. */
  readonly loader?: string;
}

interface Builder {
  readonly config?: BuildOptions;
  onLoad(
    files: { filter: RegExp; namespace: string },
    load: (file: Loading) => { contents: string } | undefined,
  ): void;
}

export interface BunPlugin {
  readonly name: string;
  setup(builder: object): void;
}

/** Bun shows the lines at the top of an error's stack, which would be the compiler's. */
function atItsPlace({ message, loc }: CompileError): Error {
  const error = new SyntaxError(message.split("\n")[0]);
  error.stack = `SyntaxError: ${error.message}\n    at ${loc.file}:${loc.line}:${loc.column + 1}`;
  return error;
}

/** For Bun's runtime and its bundler alike. Bun removes types and resolves imports. */
export function bunPlugin(options: InlineOptions): BunPlugin {
  function setup(builder: Builder): void {
    const { config } = builder;
    const data = new Set<string>();
    builder.onLoad({ filter: filterOf(config?.loader), namespace: "file" }, ({ path, loader }) => {
      loader ??= loaderOf(basename(path));
      if (isInstalled(path) || data.has(path) || !isScriptLoader(loader)) return undefined;
      const source = readFileSync(path, "utf8");
      const settings = { ...syntaxOf(loader), hostMode: config && modeOf(config) };
      try {
        const { code } = compileOrThrow(source, path, options, console.warn, settings);
        for (const file of dataImportsOf(code, path, settings)) data.add(file);
        return code === source ? undefined : { contents: code };
      } catch (error) {
        throw error instanceof CompileError ? atItsPlace(error) : error;
      }
    });
  }
  return { name: "pipewright", setup };
}

const INSTALLED = Symbol.for("pipewright.bun");

/** Makes Bun compile the user's files from now on. Outside Bun it does nothing. */
export function installInBun(options: InlineOptions): void {
  const global = globalThis as { Bun?: { plugin(plugin: BunPlugin): void }; [INSTALLED]?: object };
  if (!global.Bun) return;
  if (!global[INSTALLED]) {
    Object.defineProperty(global, INSTALLED, { value: {} });
    global.Bun.plugin(bunPlugin(global[INSTALLED]!));
  }
  // The flags of `pipewright run` come after bunfig.toml's preload.
  Object.assign(global[INSTALLED]!, options);
}
