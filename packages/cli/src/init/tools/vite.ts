import type * as t from "@babel/types";
import type { Config } from "../config/config";
import { addOrCreate, addPlugin } from "../plugins";
import type { Project } from "../project";

/** Vitest's inline projects do not get the plugins around them unless they have `extends`. */
function separateProjects(config: Config, settings: t.ObjectExpression): t.ObjectExpression[] {
  const test = config.written(settings, "test");
  const projects = test?.type === "ObjectExpression" ? config.written(test, "projects") : undefined;
  return (projects?.type === "ArrayExpression" ? projects.elements : []).flatMap((element) =>
    element?.type === "ObjectExpression" && !config.written(element, "extends") ? [element] : [],
  );
}

function settingsOf(config: Config): t.ObjectExpression[] {
  return config.objectsOf().flatMap((each) => [each, ...separateProjects(config, each)]);
}

/** A Vitest config that is built on another, which has the plugin, needs none. */
function testSettingsOf(config: Config): t.ObjectExpression[] {
  const isBase = /^(\.\/vite\.config(\.\w+)?|astro\/config|@nuxt\/test-utils\/config)$/;
  const isBuiltOn = config.nodes.some(
    (node) => node.type === "ImportDeclaration" && isBase.test(node.source.value),
  );
  return isBuiltOn ? [] : settingsOf(config);
}

export function setUpVite(project: Project): void {
  for (const file of project.configsOf("astro")) {
    addPlugin(project, file, { entry: "vite", path: ["vite", "plugins"] });
  }
  if (project.stepsRunning("astro").length > 0 && project.configsOf("astro").length === 0) {
    const lines = ['import pipewright from "pipewright/vite";', ""];
    const settings = "export default { vite: { plugins: [pipewright()] } };";
    project.create("astro.config.mjs", [...lines, settings], "is new, with pipewright/vite");
  }
  const [builds, tests] = [project.configsOf("vite"), project.configsOf("vitest")];
  const hasVite = builds.length + project.stepsRunning("vite").length > 0;
  if (hasVite)
    addOrCreate(project, builds, "vite.config.mjs", { entry: "vite", settings: settingsOf });
  if (tests.length > 0 || (!hasVite && project.uses("vitest"))) {
    addOrCreate(project, tests, "vitest.config.mjs", { entry: "vite", settings: testSettingsOf });
  }
}
