import type { Config } from "../config/config";
import { rangeOf, stringOf } from "../config/tree";
import { Unsafe } from "../config/unsafe";
import type { Project } from "../project";

const PURPOSE = {
  summary: "has the plugin pipewright/babel",
  lines: ['"plugins": ["pipewright/babel"]'],
};

/** Plugins that ours stands in for, with the same options. */
const REPLACED = /^@babel\/(plugin-)?proposal-pipeline-operator$/;

export function babelConfigs(project: Project): string[] {
  const files = project.files(/^(babel\.config|\.babelrc)(\.(json|[cm]?[jt]s))?$/);
  return project.manifest.babel ? [...files, "package.json"] : files;
}

function addPlugin(config: Config): void {
  if (config.hasString(/^(module:)?(pipewright\/babel|@pipewright\/babel-plugin)$/)) return;
  const settings = config.settingsOf("babel");
  const names = settings.flatMap((each) => config.nodesIn(each));
  if (names.some((node) => /^(babel-plugin-)?pipe-composition$/.test(stringOf(node) ?? ""))) {
    throw new Unsafe('ours takes the place of pipe-composition, with { "shiftPipes": true }');
  }
  const ours = config.quoted("pipewright/babel");
  const replaced = names.filter((node) => REPLACED.test(stringOf(node) ?? ""));
  for (const node of replaced) config.text.replace(rangeOf(node), ours);
  if (replaced.length === 0) config.addTo(settings, ["plugins"], ours, "first");
}

export function setUpBabel(project: Project): void {
  const files = babelConfigs(project);
  for (const file of files) project.edit(file, PURPOSE, addPlugin);
  if (files.length === 0 && project.stepsRunning("babel").length > 0) {
    const lines = ["{", `  ${PURPOSE.lines[0]}`, "}"];
    project.create("babel.config.json", lines, "is new, with the plugin pipewright/babel");
  }
}
