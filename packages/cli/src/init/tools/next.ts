import { Unsafe } from "../config/unsafe";
import { adapter } from "../plugins";
import type { Project } from "../project";

const IMPORT = 'import withPipewright from "pipewright/next";';
const PURPOSE = {
  summary: "is wrapped in withPipewright from pipewright/next",
  lines: [IMPORT, "export default withPipewright(config);"],
};

export function setUpNext(project: Project): void {
  const files = project.files(/^next\.config\.[cm]?[jt]s$/);
  if (files.length === 0 && project.stepsRunning("next").length > 0) {
    const lines = [IMPORT, "", "export default withPipewright({});"];
    project.create("next.config.mjs", lines, "is new, with pipewright/next");
  }
  for (const file of files) {
    project.edit(file, PURPOSE, (config) => {
      if (config.uses(adapter("next"))) return;
      const { exported } = config;
      const isDeclaration = exported.type === "FunctionDeclaration";
      // As an argument, the function's name would be out of the other code's reach.
      if (isDeclaration && exported.id && config.countOf(exported.id.name) > 1) {
        throw new Unsafe("other code in it names the function that it exports");
      }
      config.text.insert(exported.start!, `${config.import("pipewright/next", "withPipewright")}(`);
      config.text.insert(exported.end!, isDeclaration ? ");" : ")");
    });
  }
}
