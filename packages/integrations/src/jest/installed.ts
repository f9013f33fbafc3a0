// What Jest brings with it. Only its own packages are sure to find the copies that it uses.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { refusal } from "../shared/refusal";
import type { plugins } from "./babel-modules";
import type { JestSettings, Transformer } from "./transformer";

export interface JestsBabel {
  createTransformer(options: object): Transformer;
  readonly plugins: typeof plugins;
}

const follow = (from: string, names: readonly string[]): string =>
  names.reduce((file, name) => createRequire(file).resolve(name), from);

/** The file at the end of a chain of dependencies that starts at jest-config. */
export function fromJest(
  { config }: Partial<JestSettings>,
  ...chain: string[]
): string | undefined {
  const routes = [
    [config?.testRunner ?? import.meta.url],
    [join(config?.rootDir ?? process.cwd(), "package.json"), "jest", "jest-cli"],
  ];
  for (const [start, ...names] of routes) {
    try {
      return follow(start!, [...names, "jest-config", ...chain]);
    } catch {
      // A strict package manager shows each package only what it declares.
    }
  }
  return undefined;
}

/** The plugins must get Jest's Babel, and the project may have another. */
function pluginsFor(core: string): typeof plugins {
  const filename = createRequire(import.meta.url).resolve("./babel-modules.cjs");
  const module = { exports: { plugins: undefined! } };
  const text = readFileSync(filename, "utf8");
  compileFunction(text, ["module", "require", "__filename"], { filename })(
    module,
    createRequire(core),
    filename,
  );
  return module.exports.plugins;
}

export function loadBabel(file: string, settings: JestSettings): JestsBabel {
  const entry = fromJest(settings, "babel-jest");
  if (!entry) throw refusal("noBabelJest", file, {});
  const require = createRequire(entry);
  const { createTransformer } = require(entry) as JestsBabel;
  return { createTransformer, plugins: pluginsFor(require.resolve("@babel/core")) };
}
