import type { Config } from "../config/config";
import { rangeOf, stringOf } from "../config/tree";
import { addPlugin } from "../plugins";
import type { Project } from "../project";
import { checkBefore } from "./checkers";

const PURPOSE = {
  summary: "has ts-loader leave the checking of types to pipewright check",
  lines: ['{ loader: "ts-loader", options: { transpileOnly: true } }'],
};

/** ts-loader's checker would see nested calls, in which a stage's callback has no type. */
function transpileOnly(config: Config): void {
  for (const name of config.nodes.filter((node) => stringOf(node) === "ts-loader")) {
    const rule = config.nodes
      .filter((node) => node.type === "ObjectExpression")
      .find((node) => config.written(node, "loader") === name);
    if (rule) config.set(rule, ["options", "transpileOnly"], "true");
    else {
      const loader = `{ loader: ${config.quoted("ts-loader")}, options: { transpileOnly: true } }`;
      config.text.replace(rangeOf(name), loader);
    }
  }
}

export function setUpWebpack(project: Project): void {
  const commands = ["webpack", "webpack-cli", "rspack"];
  for (const file of new Set(commands.flatMap((name) => project.configsOf(name)))) {
    // ts-patch both checks and compiles.
    if (project.changes.read(project.at(file)).includes("ts-patch/compiler")) continue;
    addPlugin(project, file, { entry: "webpack" });
    const mentionsLoader = project.changes.read(project.at(file)).includes("ts-loader");
    if (mentionsLoader && project.edit(file, PURPOSE, transpileOnly))
      checkBefore(project, commands);
  }
}
