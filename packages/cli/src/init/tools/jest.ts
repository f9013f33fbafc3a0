import type * as t from "@babel/types";
import type { Config } from "../config/config";
import { calleeName, rangeOf, stringOf } from "../config/tree";
import { Unsafe } from "../config/unsafe";
import { adapter } from "../plugins";
import type { Project } from "../project";
import { babelConfigs } from "./babel";
import { checkBefore } from "./checkers";

const SCRIPTS = String.raw`\.[cm]?[jt]sx?$`;
const TRANSFORM = `transform: { ${JSON.stringify(SCRIPTS)}: "pipewright/jest" }`;
const PURPOSE = {
  summary: "transforms with pipewright/jest",
  lines: [TRANSFORM, 'or, around another transformer: ["pipewright/jest", { transformer: … }]'],
};

/** Transformers of scripts, which ours can stand before. babel-jest has the Babel plugin. */
const TRANSFORMERS = /^(ts-jest|@swc\/jest|esbuild-jest)$/;

function wrap(config: Config, entry: t.Node): boolean {
  const [name, options] = entry.type === "ArrayExpression" ? entry.elements : [entry];
  if (!TRANSFORMERS.test(stringOf(name) ?? "")) return false;
  const quiet = `{ ${config.key("diagnostics")}: false }`;
  config.text.insert(
    entry.start!,
    `[${config.quoted("pipewright/jest")}, { ${config.key("transformer")}: `,
  );
  // ts-jest's checker would see nested calls, in which a stage's callback has no type.
  if (stringOf(name) === "ts-jest") {
    if (options)
      for (const each of config.objectsOf(options)) config.set(each, ["diagnostics"], "false");
    else if (entry.type === "ArrayExpression") config.addItem(entry, quiet);
    else config.text.replace(rangeOf(entry), `[${config.quoted("ts-jest")}, ${quiet}]`);
  }
  config.text.insert(entry.end!, " }]");
  return true;
}

/** The first pattern that matches a file wins, and a preset's come after the config's own. */
function addFirst(
  config: Config,
  settings: t.ObjectExpression,
  pattern: string,
  value: string,
): void {
  const entry = `${config.quoted(pattern)}: ${value}`;
  config.update(settings, ["transform"], `{ ${entry} }`, (transform) => {
    for (const each of config.objectsOf(transform)) config.addItem(each, entry, "first");
  });
}

function hasTsJestDefaults(config: Config, preset: string | undefined): boolean {
  const isDefault = (node: t.Node) =>
    node.type === "CallExpression" &&
    calleeName(node) === "createDefaultPreset" &&
    !node.arguments[0];
  return /^ts-jest(\/presets\/default)?$/.test(preset ?? "") || config.nodes.some(isDefault);
}

function addTransform(config: Config, settings: t.ObjectExpression, hasBabel: boolean): void {
  const transform = config.get(settings, "transform");
  const entries = (transform ? config.objectsOf(transform) : []).flatMap((each) => each.properties);
  const wrapped = entries.filter(
    (each) => each.type === "ObjectProperty" && wrap(config, each.value),
  );
  if (wrapped.length > 0) return;
  const preset = config.written(settings, "preset");
  const ours = config.quoted("pipewright/jest");
  if (hasTsJestDefaults(config, stringOf(preset))) {
    const inner = `[${config.quoted("ts-jest")}, { ${config.key("diagnostics")}: false }]`;
    addFirst(
      config,
      settings,
      String.raw`\.tsx?$`,
      `[${ours}, { ${config.key("transformer")}: ${inner} }]`,
    );
  } else if (
    hasBabel &&
    !config.nodesIn(settings).some((node) => /ts-jest/.test(stringOf(node) ?? ""))
  ) {
    return;
  } else if (preset || config.written(settings, "projects")) {
    throw new Unsafe("its transformers come from a preset or from projects");
  } else if (
    entries.some(
      (each) =>
        each.type !== "ObjectProperty" || /js|ts/.test(config.text.slice(rangeOf(each.key))),
    )
  ) {
    throw new Unsafe("it has a transformer of its own");
  } else addFirst(config, settings, SCRIPTS, ours);
}

export function setUpJest(project: Project): void {
  const hasBabel = babelConfigs(project).length > 0;
  const files = [...project.configsOf("jest"), ...(project.manifest.jest ? ["package.json"] : [])];
  if (files.length === 0 && !hasBabel && project.stepsRunning("jest").length > 0) {
    const lines = ["module.exports = {", `  ${TRANSFORM},`, "};"];
    project.create("jest.config.cjs", lines, "is new, and transforms with pipewright/jest");
  }
  for (const file of files) {
    const isChanged = project.edit(file, PURPOSE, (config) => {
      if (config.hasString(adapter("jest")) || config.hasString(/^ts-patch\/compiler$/)) return;
      for (const settings of config.settingsOf("jest")) addTransform(config, settings, hasBabel);
    });
    if (isChanged && project.has("ts-jest")) checkBefore(project, ["jest"]);
  }
}
