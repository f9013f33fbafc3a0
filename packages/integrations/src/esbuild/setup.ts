import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { isError, type Diagnostic } from "@pipewright/core/diagnostics";
import { compileFile } from "@pipewright/core/files";
import type { InlineOptions } from "@pipewright/core/options";
import type { PartialMessage, PluginBuild } from "esbuild";
import { isInstalled, manifestOf, nearerManifests } from "../shared/host-file";
import { filterOf, isScriptLoader, loaderOf, syntaxOf } from "../shared/loaders";
import { inlineMapComment, sourceUrl } from "../shared/map-comment";
import { modeOf } from "./mode";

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
  onLoad({ filter: filterOf(initialOptions.loader), namespace: "file" }, async (module) => {
    const { path } = module;
    const loader = loaderOf(basename(path), initialOptions.loader);
    if (isInstalled(path) || !isScriptLoader(loader) || module.with?.type) return undefined;
    const source = await readFile(path, "utf8");
    const settings = { ...syntaxOf(loader), hostMode: modeOf(initialOptions) };
    const result = compileFile(source, path, options, settings);
    const manifest = manifestOf(path);
    const messages = (diagnostics: Diagnostic[]) =>
      diagnostics.map((each) => messageOf(each, path, source));
    const outcome = {
      errors: messages(result.diagnostics.filter(isError)),
      warnings: messages(result.diagnostics.filter((each) => !isError(each))),
      watchFiles: [path, manifest ?? [], nearerManifests(path, manifest)].flat(),
    };
    // With no contents, the next plugin or esbuild itself loads the file.
    if (result.code === source) return outcome;
    const comment = initialOptions.sourcemap
      ? `\n${inlineMapComment({ ...result.map, sources: [sourceUrl(basename(path))] })}`
      : "";
    return { ...outcome, contents: result.code + comment, loader };
  });
}
