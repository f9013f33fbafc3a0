import { readFile } from "node:fs/promises";
import { basename, extname } from "node:path";
import { isError, type Diagnostic } from "@pipewright/core/diagnostics";
import { compileFile } from "@pipewright/core/files";
import { SOURCE_FILE, type InlineOptions } from "@pipewright/core/options";
import type { BuildOptions, Loader, PartialMessage, PluginBuild } from "esbuild";
import { isInstalled, manifestOf } from "../shared/host-file";
import { inlineMapComment, sourceUrl } from "../shared/map-comment";

/** esbuild has no mode. A build says so by defining NODE_ENV, or else by minifying. */
function modeOf({ define, minify }: BuildOptions): string | undefined {
  const defined = define?.["process.env.NODE_ENV"];
  return defined ? defined.slice(1, -1) : minify ? "production" : undefined;
}

/** esbuild counts columns in bytes. */
function messageOf(diagnostic: Diagnostic, path: string, source: string): PartialMessage {
  const { file, line, column, start, end, code, message } = diagnostic;
  const text = `${code} ${message}`;
  if (file !== path) return { text, location: { file, line, column: column - 1 } };
  const before = source.slice(start - column + 1, start);
  const after = /.*/.exec(source.slice(start))![0];
  const length = Buffer.byteLength(after.slice(0, end - start));
  const lineText = before + after;
  return { text, location: { file, line, column: Buffer.byteLength(before), length, lineText } };
}

export function setUpEsbuild(
  { initialOptions, onLoad }: PluginBuild,
  options: InlineOptions,
): void {
  // Go reads the filter, and older versions of esbuild drop its flags.
  onLoad({ filter: new RegExp(SOURCE_FILE.source), namespace: "file" }, async (module) => {
    const { path } = module;
    const extension = extname(path);
    const loader = initialOptions.loader?.[extension] ?? extension.replace(/^\.[cm]?/, "");
    if (isInstalled(path) || !/^[jt]sx?$/.test(loader) || module.with?.type) return undefined;
    const source = await readFile(path, "utf8");
    const result = compileFile(source, path, options, { hostMode: modeOf(initialOptions) });
    const messages = (diagnostics: Diagnostic[]) =>
      diagnostics.map((each) => messageOf(each, path, source));
    const outcome = {
      errors: messages(result.diagnostics.filter(isError)),
      warnings: messages(result.diagnostics.filter((each) => !isError(each))),
      watchFiles: [path, manifestOf(path) ?? []].flat(),
    };
    // With no contents, the next plugin or esbuild itself loads the file.
    if (result.code === source) return outcome;
    const comment = initialOptions.sourcemap
      ? `\n${inlineMapComment({ ...result.map, sources: [sourceUrl(basename(path))] })}`
      : "";
    return { ...outcome, contents: result.code + comment, loader: loader as Loader };
  });
}
