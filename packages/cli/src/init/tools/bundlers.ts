import type * as t from "@babel/types";
import type { Config } from "../config/config";
import { calleeName } from "../config/tree";
import { Unsafe } from "../config/unsafe";
import { addOrCreate, addPlugin, type PluginPlace } from "../plugins";
import type { Project } from "../project";

/** Bundlers that read `NAME.config.*` by themselves, or a key of that name in package.json. */
const BUNDLERS: Readonly<Record<string, PluginPlace>> = {
  tsdown: { entry: "rollup" },
  tsup: { entry: "tsup" },
};

/** The options in each call of esbuild's `build` or `context`. */
function buildOptionsOf(config: Config): t.ObjectExpression[] {
  const calls = config.nodes.filter((node) => node.type === "CallExpression");
  if (calls.some((call) => calleeName(call) === "buildSync")) {
    throw new Unsafe("buildSync takes no plugins, so call build");
  }
  const options = calls.flatMap((call) =>
    /^(build|context)$/.test(calleeName(call) ?? "") ? call.arguments.slice(0, 1) : [],
  );
  return [...new Set(options.flatMap((each) => config.objectsOf(each)))];
}

/** Scripts that call esbuild. */
export function esbuildScripts(project: Project): string[] {
  const run = project
    .stepsRunning("node", "tsx")
    .flatMap(({ args }) => args.map(({ text }) => text));
  return project
    .existing([...project.files(/^(es)?build\./), ...run])
    .filter((file) => /\.[cm]?[jt]s$/.test(file))
    .filter((file) => /["']esbuild["']/.test(project.changes.read(project.at(file))));
}

export function setUpBundlers(project: Project): void {
  for (const name of ["rollup", "rolldown"]) {
    for (const file of project.configsOf(name)) addPlugin(project, file, { entry: "rollup" });
  }
  for (const [name, place] of Object.entries(BUNDLERS)) {
    const files = project.configsOf(name);
    if (files.length === 0 && project.stepsRunning(name).length === 0) continue;
    if (files.length > 0 || !project.manifest[name]) {
      addOrCreate(project, files, `${name}.config.mjs`, place);
    } else {
      const lines = [`a ${name}.config.mjs with those settings; then run init again`];
      project.leave("package.json", `its "${name}" cannot hold a plugin`, { lines });
    }
  }
  for (const file of esbuildScripts(project)) {
    addPlugin(project, file, { entry: "esbuild", settings: buildOptionsOf });
  }
}
