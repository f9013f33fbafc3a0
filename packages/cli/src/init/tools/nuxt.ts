import { adapter } from "../plugins";
import type { Project } from "../project";

const PURPOSE = {
  summary: "has the plugin from pipewright/vite, for the app and its server",
  lines: [
    'import pipewright from "pipewright/vite";',
    "vite: { plugins: [pipewright(), …] }",
    "nitro: { rollupConfig: { plugins: [pipewright(), …] } }",
    'typescript: { tsConfig: { vueCompilerOptions: { plugins: ["pipewright/vue"] } } }',
  ],
};

/** Nitro bundles the server with a Rollup of its own, and Nuxt writes the tsconfigs. */
export function setUpNuxt(project: Project): void {
  for (const file of project.configsOf("nuxt")) {
    project.edit(file, PURPOSE, (config) => {
      if (config.uses(adapter("vite"))) return;
      const objects = config.objectsOf();
      const plugin = `${config.import("pipewright/vite")}()`;
      const editor = ["typescript", "tsConfig", "vueCompilerOptions", "plugins"];
      config.addTo(objects, ["vite", "plugins"], plugin, "first");
      config.addTo(objects, ["nitro", "rollupConfig", "plugins"], plugin, "first");
      config.addTo(objects, editor, '"pipewright/vue"', "last");
    });
  }
}
