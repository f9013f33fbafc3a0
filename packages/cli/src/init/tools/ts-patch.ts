import { Unsafe } from "../config/unsafe";
import type { Project } from "../project";
import { settingsIn, tsconfigFor } from "../tsconfig";

const ENTRY = '{ "name": "pipewright/ts", "transform": "pipewright/ts", "transformProgram": true }';
const PURPOSE = {
  summary: "has the entry for ts-patch",
  lines: [`"compilerOptions": { "plugins": [${ENTRY}] }`],
};
const OURS = /"(pipewright\/ts|@pipewright\/ts-transformer)"/;

/** After `ts-patch install`, plain `tsc` runs transformers. */
export const isTscPatched = (project: Project): boolean =>
  project.stepsRunning("ts-patch").some(({ args }) => /^(i|install)$/.test(args[0]?.text ?? ""));

export function setUpTsPatch(project: Project): void {
  const steps = project.stepsRunning("tspc", ...(isTscPatched(project) ? ["tsc"] : []));
  const named = steps.map((step) => tsconfigFor(project, step));
  // A tsconfig that others extend comes first, so that they need no entry of their own.
  const files = project.existing([...(project.has("ts-patch") ? ["tsconfig.json"] : []), ...named]);
  for (const file of files) {
    const settings = settingsIn(project, file);
    const plugins = settings?.compilerOptions?.plugins;
    if (OURS.test(JSON.stringify(plugins ?? []))) continue;
    project.edit(file, PURPOSE, (config) => {
      const isOwn = /"plugins"\s*:/.test(config.text.source);
      if (!isOwn && config.hasString(/^\.\/tsconfig(\.json)?$/) && files[0] === "tsconfig.json")
        return;
      if (!isOwn && (plugins || !settings))
        throw new Unsafe("a list of plugins here would hide those that it extends");
      if (settings?.references && settings.files?.length === 0) {
        throw new Unsafe("the entry belongs in each tsconfig that it refers to");
      }
      config.addTo(config.objectsOf(), ["compilerOptions", "plugins"], ENTRY, "first");
    });
  }
}
