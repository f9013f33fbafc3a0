import type * as t from "@babel/types";
import type { Config } from "./config/config";
import type { Project } from "./project";

export interface PluginPlace {
  /** The adapter, as in `pipewright/ENTRY`. */
  readonly entry: string;
  /** The way from the settings to the list of plugins. */
  readonly path?: readonly string[];
  /** The settings, if they are not what the file exports. */
  readonly settings?: (config: Config) => readonly t.ObjectExpression[];
}

/** The root package's name for an adapter, or a scoped package's. */
export const adapter = (entry: string): RegExp =>
  new RegExp(`^@?pipewright/(integrations/)?(${entry})$`);

/** Puts `pipewright()` first among a config's plugins, unless the file uses an adapter already. */
export function addPlugin(project: Project, file: string, place: PluginPlace): void {
  const { entry, path = ["plugins"], settings = (config: Config) => config.objectsOf() } = place;
  const line = path.reduceRight(
    (inner, key, index) =>
      index === path.length - 1 ? `${key}: ${inner}` : `${key}: { ${inner} }`,
    "[pipewright(), …]",
  );
  const purpose = {
    summary: `has the plugin from pipewright/${entry}`,
    lines: [`import pipewright from "pipewright/${entry}";`, line],
  };
  project.edit(file, purpose, (config) => {
    if (config.uses(adapter("vite|rollup|webpack|esbuild|bun"))) return;
    const objects = settings(config);
    if (objects.length === 0) return;
    config.addTo(objects, path, `${config.import(`pipewright/${entry}`)}()`, "first");
  });
}

/** Adds the plugin to each of `files`. With none, it writes `name`, a config that has nothing else. */
export function addOrCreate(
  project: Project,
  files: readonly string[],
  name: string,
  place: PluginPlace,
): void {
  for (const file of files) addPlugin(project, file, place);
  if (files.length > 0) return;
  const lines = [
    `import pipewright from "pipewright/${place.entry}";`,
    "",
    "export default {",
    `  ${place.path?.[0] ?? "plugins"}: [pipewright()],`,
    "};",
  ];
  project.create(name, lines, `is new, with the plugin from pipewright/${place.entry}`);
}
