import type { EditedText } from "../config/text";
import type { Project } from "../project";
import { hasFlag, type Step } from "../steps";
import { esbuildScripts } from "./bundlers";

/** Where the JavaScript that `node` runs has been compiled already, or belongs to others. */
const BUILT = /^(\.\/)?(dist|build|out|lib|node_modules|\.\w+)(\/|$)/;
const BUILDERS = [
  "typescript",
  "@babel/cli",
  "esbuild",
  "next",
  "astro",
  "nuxt",
  "vite",
  "rollup",
  "rolldown",
  "webpack",
  "@rspack/core",
  "tsup",
  "tsdown",
];

function runsSource(project: Project, step: Step): boolean {
  const words = step.args.map(({ text }) => text);
  const builds = esbuildScripts(project);
  if (project.existing(words).some((file) => builds.includes(file))) return false;
  if (words.some((word) => /\.([cm]?ts|[jt]sx)$/.test(word))) return true;
  const isBuilt = BUILDERS.some((name) => project.has(name));
  if (words.some((word) => BUILT.test(word) && (isBuilt || !word.includes("lib")))) return false;
  if (hasFlag(step, "--test")) return true;
  // Beside a build, a script in JavaScript is its output or one of its tools.
  return !isBuilt && project.existing(words).length > 0;
}

function preload({ command, args }: Step, script: EditedText, module: string): void {
  if (args.some(({ text }) => text.includes("pipewright/"))) return;
  const isSubcommand = ["watch", "run"].includes(args[0]?.text ?? "");
  script.insert((isSubcommand ? args[0]! : command).end, ` --import ${module}`);
}

const DENO_PRELOAD = "pipewright.preload.mjs";

/** Deno's `npm:` finds no package that came from a git URL or a tarball. */
function denoModuleOf(project: Project): string {
  const { dependencies, devDependencies } = project.manifest;
  const range = dependencies?.pipewright ?? devDependencies?.pipewright ?? "";
  if (!/[:/]/.test(range)) return "npm:pipewright/register";
  if (!project.changes.exists(project.at(DENO_PRELOAD))) {
    project.create(DENO_PRELOAD, ['import "pipewright/register";'], "is new, for Deno to preload");
  }
  return `./${DENO_PRELOAD}`;
}

export function setUpRunners(project: Project): void {
  project.editSteps(["node", "tsx"], (step, script) => {
    if (step.command.text === "node" && !runsSource(project, step)) return;
    preload(step, script, "pipewright/register");
    if (script.toString() !== script.source && !project.manifest.dependencies?.pipewright) {
      project.changes.notes.add(
        'A script that runs your source needs pipewright wherever it runs. If that is a server, list it in "dependencies".',
      );
    }
  });
  function preloadDeno(step: Step, script: EditedText): void {
    if (step.args[0]?.text !== "run" || step.args.some(({ text }) => /pipewright[./]/.test(text)))
      return;
    preload(step, script, denoModuleOf(project));
  }
  project.editSteps(["deno"], preloadDeno);
  for (const file of project.files(/^deno\.jsonc?$/))
    project.editSteps(["deno"], preloadDeno, file, "tasks");
}
