import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { BUILD } from "@pipewright/core/compile";
import { CompileError } from "@pipewright/core/diagnostics";
import { resolveOptions } from "@pipewright/core/files";
import type { InlineOptions } from "@pipewright/core/options";
import { version as esbuildVersion } from "esbuild";
import { version } from "../../package.json";
import type { CompiledFile } from "../lower/lower";
import { tsconfigOf } from "../lower/tsconfig";
import { compileOrThrow } from "../shared/host-file";
import { inlineMapComment } from "../shared/map-comment";
import { SnapshotFiles } from "./inline-snapshots";
import { fromJest, loadBabel, type JestsBabel } from "./installed";
import { NextTransformer } from "./next-transformer";
import { finishForJest } from "./standalone";
import type { JestOutput, JestSettings, Transformer, TransformerEntry } from "./transformer";

export interface JestOptions extends InlineOptions {
  /** Another transformer, such as `"ts-jest"`, to finish each file once its pipelines are gone. */
  readonly transformer?: TransformerEntry;
}

/** Jest would put a page of advice on Babel above anything named SyntaxError. */
function withOwnErrors<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw error instanceof CompileError
      ? Object.assign(error, { name: "CompileError", stack: error.message })
      : error;
  }
}

function babelJestManifest(settings: JestSettings): string {
  const manifest = fromJest(settings, "babel-jest/package.json");
  return manifest ? readFileSync(manifest, "utf8") : "";
}

function createTransformer({ transformer, ...options }: JestOptions = {}): Transformer {
  const next = transformer && new NextTransformer(transformer, options);
  const snapshotFiles = new SnapshotFiles(options);
  let babel: JestsBabel | undefined;
  let babelJest: string | undefined;

  function compile(source: string, file: string, warn: (line: string) => void): CompiledFile {
    return { file, source, compiled: compileOrThrow(source, file, options, warn) };
  }

  function keyOf(source: string, file: string, settings: JestSettings): string {
    const { configString, instrument, supportsStaticESM, supportsDynamicImport } = settings;
    const parts = [
      [
        version,
        BUILD,
        esbuildVersion,
        (babelJest ??= babelJestManifest(settings)),
        process.version,
      ],
      [source, file, configString, instrument, supportsStaticESM, supportsDynamicImport],
      resolveOptions(file, options),
      next
        ? next.cacheKey(
            compile(source, file, () => {}),
            settings,
          )
        : tsconfigOf(file)?.config.compilerOptions,
    ];
    return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
  }

  function finish(input: CompiledFile, settings: JestSettings): JestOutput {
    if (!next) return finishForJest(input, (babel ??= loadBabel(input.file, settings)), settings);
    const { code, map } = next.process(input, settings);
    // Debuggers read only the comment.
    return map ? { code: `${code}\n${inlineMapComment(map as object)}`, map } : { code };
  }

  return {
    canInstrument: !next,

    getCacheKey(source, file, settings) {
      // Of a file that is cached, this is all that we see.
      snapshotFiles.note(source, file, settings);
      return withOwnErrors(() => keyOf(source, file, settings));
    },

    process: (source, file, settings) =>
      withOwnErrors(() => finish(compile(source, file, console.warn), settings)),
  };
}

const factory: { createTransformer(options?: JestOptions): Transformer } = { createTransformer };
export default factory;
