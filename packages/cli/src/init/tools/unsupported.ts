import type { Project } from "../project";
import { hasFlag } from "../steps";

const USE_PIPE = "Write pipe(x, f, g), which it reads and which compiles to the same code";

/** Tools that cannot read `|>`: how each is found, and the way out. */
const TOOLS: readonly [name: string, isUsed: (project: Project) => boolean, wayOut: string][] = [
  ["oxlint", (project) => project.uses("oxlint"), `${USE_PIPE}, or lint with ESLint.`],
  ["oxfmt", (project) => project.uses("oxfmt"), `${USE_PIPE}, or format with Prettier.`],
  [
    "Biome",
    (project) => project.has("@biomejs/biome") || project.files(/^biome\.jsonc?$/).length > 0,
    `${USE_PIPE}, or use ESLint and Prettier.`,
  ],
  [
    "deno check",
    (project) => project.stepsRunning("deno").length + project.files(/^deno\.jsonc?$/).length > 0,
    `Nor can Deno's test, lint and fmt. ${USE_PIPE}, or check with pipewright check.`,
  ],
  [
    "tsgo",
    (project) => project.uses("tsgo"),
    "Run pipewright check, with typescript 7.1 or later.",
  ],
  [
    "ts-node",
    (project) => project.stepsRunning("ts-node").length > 0,
    "Run node --import pipewright/register.",
  ],
  [
    "esbuild's command",
    (project) => project.stepsRunning("esbuild").length > 0,
    "It takes no plugins. Call build() from a script, and run init again.",
  ],
  [
    "bun build",
    (project) => project.stepsRunning("bun").some(({ args }) => args[0]?.text === "build"),
    "It takes no plugins. Call Bun.build() with the plugin from pipewright/bun.",
  ],
  ...["rollup", "rolldown", "webpack", "rspack"].map((name): (typeof TOOLS)[number] => [
    `${name} with no config`,
    (project) =>
      project.configsOf(name).length === 0 &&
      project.stepsRunning(name).some((step) => !hasFlag(step, "-c", "--config")),
    `Give it a ${name}.config.mjs, and run init again.`,
  ]),
  [
    "@rollup/plugin-typescript",
    (project) => project.has("@rollup/plugin-typescript") && !project.has("ts-patch"),
    'Use rollup-plugin-esbuild, or give it typescript: require("ts-patch/compiler").',
  ],
  [
    "fork-ts-checker-webpack-plugin",
    (project) => project.has("fork-ts-checker-webpack-plugin"),
    "Remove it, and run pipewright check.",
  ],
];

export function nameUnsupported(project: Project): void {
  for (const [name, isUsed, wayOut] of TOOLS) {
    if (isUsed(project)) project.changes.notes.add(`${name} cannot read |>. ${wayOut}`);
  }
}
