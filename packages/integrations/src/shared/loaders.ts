// esbuild, Bun and Rolldown let a build say which language a file is in, whatever its name.
import { SOURCE_FILE } from "@pipewright/core/options";
import type { HostSyntax } from "@pipewright/core/syntax";

export type ScriptLoader = "js" | "jsx" | "ts" | "tsx";

export function isScriptLoader(loader: string | undefined): loader is ScriptLoader {
  return /^[jt]sx?$/.test(loader ?? "");
}

/** As in esbuild, the longest extension that has a loader decides: `.snippet.js` before `.js`. */
export function loaderOf(name: string, loaders: Record<string, string> = {}): string | undefined {
  const extensions = Array.from(name.matchAll(/\./g), ({ index }) => name.slice(index));
  const last = extensions.at(-1) ?? "";
  const given = [...extensions, last].map((each) => loaders[each]).find(Boolean);
  return given && given !== "default" ? given : /^\.[cm]?([jt]s|(?<=\.)[jt]sx)$/.exec(last)?.[1];
}

export function syntaxOf(loader: string | undefined): HostSyntax {
  if (loader === "tsx") return { plugins: ["typescript", "jsx"] };
  return loader === "ts" ? { plugins: ["typescript"] } : {};
}

/** Matches every file that may have a script's loader. Go reads it too, so it has no flags. */
export function filterOf(loaders: Record<string, string> = {}): RegExp {
  const added = Object.keys(loaders).filter((extension) => isScriptLoader(loaders[extension]));
  const patterns = added.map((extension) => `${extension.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")}$`);
  return new RegExp([SOURCE_FILE.source, ...patterns].join("|"));
}
