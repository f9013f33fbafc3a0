// Vite 7 scans for dependencies with esbuild, and keeps the scripts that it cuts out to itself.
import { readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { compileFile } from "@pipewright/core/files";
import type { InlineOptions } from "@pipewright/core/options";
import type { Loader, Plugin } from "esbuild";
import { isInstalled } from "../shared/host-file";
import { scriptsIn } from "./scripts";

/** Vite numbers the scripts that have code of their own. */
const NOT_COUNTED = /\ssrc\s*=|\stype\s*=\s*(?!["']?(?:module|\w+\/(?:java|ecma)script))/i;

/** A template may be all that uses an import. */
const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };

export function scanComponents(options: InlineOptions): Plugin {
  return {
    name: "pipewright:components",
    setup({ onLoad, esbuild }) {
      onLoad({ filter: /\.(vue|svelte|astro)\?id=\d+$/, namespace: "script" }, async ({ path }) => {
        const [file = "", index] = path.split("?id=");
        if (isInstalled(file)) return undefined;
        const scripts = scriptsIn(await readFile(file, "utf8"));
        const script = scripts.filter(({ tag }) => !NOT_COUNTED.test(tag))[Number(index)];
        if (!script?.code.includes("|>")) return undefined;
        const loader = (/\slang\s*=\s*["']?([jt]sx)/.exec(script.tag)?.[1] ?? "ts") as Loader;
        const { code } = compileFile(script.code, `${file}.${loader}`, options);
        const stripped = await esbuild.transform(code, { loader, tsconfigRaw, jsx: "preserve" });
        return { contents: stripped.code, loader: "jsx", resolveDir: dirname(file) };
      });
    },
  };
}
