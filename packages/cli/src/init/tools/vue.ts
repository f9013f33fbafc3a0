import type { Project } from "../project";

const PURPOSE = {
  summary: "has pipewright/vue, for Vue's editor tools",
  lines: ['"vueCompilerOptions": { "plugins": ["pipewright/vue"] }'],
};

export function setUpVue(project: Project): void {
  if (!project.has("vue-tsc") || project.configsOf("nuxt").length > 0) return;
  // Vue's templates keep components in the first, and tsconfig.json only refers to it.
  const [file] = project.files(/^tsconfig(\.app)?\.json$/);
  if (!file) return;
  project.edit(file, PURPOSE, (config) => {
    if (config.hasString(/^pipewright\/vue$/)) return;
    config.addTo(config.objectsOf(), ["vueCompilerOptions", "plugins"], '"pipewright/vue"', "last");
  });
}
