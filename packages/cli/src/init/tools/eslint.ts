import type * as t from "@babel/types";
import { calleeName } from "../config/tree";
import { Unsafe } from "../config/unsafe";
import { adapter } from "../plugins";
import type { Project } from "../project";

const PURPOSE = {
  summary: "has the config from pipewright/eslint",
  lines: [
    'import pipewright from "pipewright/eslint";',
    "export default […, pipewright.configs.recommended];",
  ],
};

/** A call that takes any number of configs. */
const joinsConfigs = (node: t.Node): node is t.CallExpression =>
  node.type === "CallExpression" &&
  /^(defineConfig\w*|config|with(Nuxt|VueTs))$/.test(calleeName(node) ?? "");

function listOf(node: t.Node): t.ArrayExpression | t.CallExpression {
  if (node.type === "ArrayExpression") return node;
  if (!joinsConfigs(node)) throw new Unsafe("its list of configs is not written out in it");
  const last = node.arguments.at(-1);
  return last?.type === "ArrayExpression" ? last : node;
}

export function setUpEslint(project: Project): void {
  const files = project
    .configsOf("eslint")
    .filter((file) => /\.[cm]?[jt]s$/.test(file) && !file.includes(".eslintrc"));
  const [major = 9, minor = 15] = project.versionOf("eslint")?.split(".").map(Number) ?? [];
  const isOld = major < 9 || (major === 9 && minor < 15);
  if (files.length > 0 ? isOld : project.files(/^\.eslintrc/).length > 0) {
    project.changes.notes.add(
      "ESLint reads |> from version 9.15 on, with an eslint.config.js. Upgrade it, and run init again.",
    );
    return;
  }
  for (const file of files) {
    project.edit(file, PURPOSE, (config) => {
      if (config.uses(adapter("eslint"))) return;
      const lists = config.valuesOf(config.exported, joinsConfigs).map(listOf);
      const name = config.import("pipewright/eslint");
      for (const list of lists) config.addItem(list, `${name}.configs.recommended`);
    });
  }
}
