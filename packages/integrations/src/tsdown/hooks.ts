// tsdown's own generators read each file's raw text, and say nothing of what they cannot parse.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type { InlineOptions } from "@pipewright/core/options";
import type { Plugin } from "rollup";
import { TYPESCRIPT_FILE } from "../shared/host-file";
import { hasPipelineSyntax } from "../shared/pipeline-syntax";
import { Generator, type DeclarationSettings } from "./generator";
import { failIfDeclared, refusalAmong } from "./refuse";

interface Config {
  readonly cwd: string;
  readonly tsconfig: string | false;
  dts: false | (Partial<DeclarationSettings> & { generator?: unknown });
}

const DTS_PLUGIN = "rolldown-plugin-dts:generate";

function holdsPipelines(folder: string, options: InlineOptions): boolean {
  return readdirSync(folder, { withFileTypes: true }).some((entry) => {
    const path = join(folder, entry.name);
    if (entry.name === "node_modules" || entry.name.startsWith(".")) return false;
    if (entry.isDirectory()) return holdsPipelines(path, options);
    if (!entry.isFile() || !TYPESCRIPT_FILE.test(path)) return false;
    return hasPipelineSyntax(readFileSync(path, "utf8"), path, options);
  });
}

function takesGenerator(cwd: string): boolean {
  try {
    const { version } = createRequire(join(cwd, "package.json"))("tsdown/package.json") as {
      version: string;
    };
    const [major = 0, minor = 0] = version.split(".").map(Number);
    return major > 0 || minor >= 23;
  } catch {
    return false;
  }
}

/** With these, a build that writes declarations writes right ones, or stops. */
export function tsdownHooks(options: InlineOptions): Partial<Plugin> & {
  tsdownConfigResolved(config: Config): void;
} {
  let isConfigured = false;
  let isOldTsdown = false;
  let isServed = false;
  let wantsDeclarations = false;
  return {
    tsdownConfigResolved(config) {
      const { cwd, dts } = config;
      isConfigured = true;
      if (!dts) return;
      // For CommonJS, the declarations come from a build that has none of the user's plugins.
      wantsDeclarations = true;
      const named = typeof dts.tsconfig === "string" ? dts.tsconfig : config.tsconfig;
      if (!named || !takesGenerator(cwd) || !holdsPipelines(cwd, options)) return;
      const generator = new Generator({ ...dts, tsconfig: resolve(cwd, named) }, options);
      config.dts = { ...dts, generator };
      isServed = true;
    },

    buildStart({ plugins }) {
      wantsDeclarations ||= plugins.some(({ name }) => name === DTS_PLUGIN);
      isOldTsdown = !isConfigured && plugins.some(({ name }) => name.startsWith("tsdown:"));
    },

    buildEnd(error) {
      if (error || isServed || !wantsDeclarations) return;
      const refused = refusalAmong(this.getModuleIds(), options);
      if (refused) this.error(refused);
    },

    renderStart({ dir, format }) {
      if (!isOldTsdown || format !== "cjs" || !dir) return;
      const refused = refusalAmong(this.getModuleIds(), options);
      if (refused) failIfDeclared(dir, refused);
    },
  };
}
