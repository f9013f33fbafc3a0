import { codeFrame, isError, type Diagnostic } from "@pipewright/core/diagnostics";
import { compileFile } from "@pipewright/core/files";
import type { InlineOptions } from "@pipewright/core/options";
import type { Plugin } from "rollup";
import type { Components } from "../components/compile";
import { fileKey } from "../shared/cache-keys";
import { isInstalled, isUserSource, manifestOf } from "../shared/host-file";
import { isScriptLoader, syntaxOf } from "../shared/loaders";

/** How Vite names the inline scripts of a page, when it serves them and when it scans them. */
const INLINE_SCRIPT = /\.html\?(?:html-proxy\b.*\.js$|id=\d)/;

/** The file behind a module's id, if it is ours to compile. */
function sourceFileOf(id: string): string | undefined {
  const file = id.replace(/^virtual-module:|\?.*/gs, "");
  if (id.startsWith("\0") || /[?&](?:raw|url)(?:&|$)/.test(id)) return undefined;
  return isUserSource(file) || (INLINE_SCRIPT.test(id) && !isInstalled(file)) ? file : undefined;
}

/** Rollup's format, which Vite shows in its overlay. */
function logOf(diagnostic: Diagnostic, file: string, source: string) {
  const { code, message, line, column } = diagnostic;
  return {
    message: `${code} ${message}`,
    code,
    loc: { file: diagnostic.file, line, column: column - 1 },
    ...(diagnostic.file === file && { frame: codeFrame(diagnostic, source) }),
  };
}

/** The plugin for the hosts that have Rollup's interface. */
export function rollupPlugin(
  options: InlineOptions,
  hostMode: () => string | undefined,
  components?: Components,
): Plugin & { enforce: "pre" } {
  return {
    name: "pipewright",
    enforce: "pre",

    shouldTransformCachedModule({ id, meta }) {
      const { file = sourceFileOf(id), key } = (meta.pipewright ?? {}) as Record<string, string>;
      // `false` would keep the question from other plugins.
      return (file && key !== fileKey(file, options, hostMode())) || null;
    },

    transform: {
      // No other plugin can read a pipeline, wherever the user has listed it.
      order: "pre",
      handler(source, id, more?: object) {
        const component = components?.compile(source, id);
        const file = component?.file ?? sourceFileOf(id);
        const { moduleType = "js" } = (more ?? {}) as { moduleType?: string };
        if (!file || !(component || isScriptLoader(moduleType))) return undefined;
        const manifest = manifestOf(file);
        if (manifest) this.addWatchFile(manifest);
        const result =
          component?.result ??
          compileFile(source, file, options, { ...syntaxOf(moduleType), hostMode: hostMode() });
        const error = result.diagnostics.find(isError) ?? components?.refusals(source, file)[0];
        if (error) return this.error(logOf(error, file, source));
        for (const warning of result.diagnostics) this.warn(logOf(warning, file, source));
        const meta = { pipewright: { file, key: fileKey(file, options, hostMode()) } };
        return result.code === source ? { meta } : { code: result.code, map: result.map, meta };
      },
    },
  };
}
