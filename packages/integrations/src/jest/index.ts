import { createHash } from "node:crypto";
import { CompileError } from "@pipewright/core/diagnostics";
import { resolveOptions } from "@pipewright/core/files";
import type { InlineOptions } from "@pipewright/core/options";
import { version as esbuildVersion } from "esbuild";
import { getVersion as sucraseVersion } from "sucrase";
import { version } from "../../package.json";
import { compileOrThrow } from "../shared/host-file";
import { NextTransformer } from "./next-transformer";
import { finishForJest } from "./standalone";
import type { JestSettings, Transformer, TransformerEntry } from "./transformer";
import type { CompiledFile } from "../shared/lower";
import { inlineMapComment } from "../shared/map-comment";
import { tsconfigOf } from "../shared/tsconfig";

export interface JestOptions extends InlineOptions {
  /** Another transformer, such as `"ts-jest"`, to finish each file once its pipelines are gone. */
  readonly transformer?: TransformerEntry;
}

function createTransformer({ transformer, ...options }: JestOptions = {}): Transformer {
  const next = transformer && new NextTransformer(transformer, options);

  function compile(source: string, file: string, warn: (line: string) => void): CompiledFile {
    try {
      return { file, source, compiled: compileOrThrow(source, file, options, warn) };
    } catch (error) {
      // Jest would put a page of advice on Babel above anything named SyntaxError.
      throw error instanceof CompileError
        ? Object.assign(error, { name: "CompileError", stack: error.message })
        : error;
    }
  }

  return {
    getCacheKey(source: string, file: string, settings: JestSettings) {
      const parts = [
        [version, esbuildVersion, sucraseVersion(), process.version],
        [source, file, settings.configString, settings.instrument, settings.supportsStaticESM],
        resolveOptions(file, options),
        next
          ? next.cacheKey(
              compile(source, file, () => {}),
              settings,
            )
          : tsconfigOf(file)?.config.compilerOptions,
      ];
      return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
    },

    process(source: string, file: string, settings: JestSettings) {
      const input = compile(source, file, console.warn);
      const { code, map } = next
        ? next.process(input, settings)
        : finishForJest(input, settings.supportsStaticESM);
      // Debuggers read only the comment.
      return map ? { code: `${code}\n${inlineMapComment(map as object)}`, map } : { code };
    },
  };
}

const factory: { createTransformer(options?: JestOptions): Transformer } = { createTransformer };
export default factory;
