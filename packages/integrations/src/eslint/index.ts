import type { ESLint, Linter } from "eslint";
import { version } from "../../package.json";
import { optionsKey } from "./cache-key";
import { diagnosticsRule } from "./diagnostics";
import { language } from "./language";
import { processor } from "./processor";

export const meta: { name: string; version: string } = { name: "pipewright", version };

export const rules: NonNullable<ESLint.Plugin["rules"]> = {
  errors: diagnosticsRule("error"),
  warnings: diagnosticsRule("warning"),
};

export const configs: { recommended: Linter.Config } = { recommended: {} };

const plugin: { meta: typeof meta; rules: typeof rules; configs: typeof configs } = {
  meta,
  rules,
  configs,
};

configs.recommended = {
  name: "pipewright/recommended",
  // Unlike `files`, this adds no kind of file to those that ESLint already lints.
  ignores: ["**/*", "!**/*.{js,mjs,cjs,jsx,ts,mts,cts,tsx,vue,svelte}"],
  plugins: {
    pipewright: plugin,
    // The namespace lets in the rules that say they are only for the language "js/js".
    "pipewright-syntax": {
      meta: {
        name: meta.name,
        namespace: "js",
        // ESLint reads this only when it writes the config out, as for its cache.
        get version() {
          return `${version}+${optionsKey(process.cwd())}`;
        },
      },
      languages: { js: language },
    } as ESLint.Plugin,
  },
  // A parser here would be replaced by that of any later config. A language wraps whichever wins.
  language: "pipewright-syntax/js",
  processor: { meta, ...processor },
  rules: { "pipewright/errors": "error", "pipewright/warnings": "warn" },
};

export default plugin;
