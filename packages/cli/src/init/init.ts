import { existsSync } from "node:fs";
import { join } from "node:path";
import { diffOf } from "../migrate/diff";
import { Changes } from "./changes";
import { foldersUp, Project } from "./project";
import { reportOf } from "./report";
import { setUpBabel } from "./tools/babel";
import { setUpBun } from "./tools/bun";
import { setUpBundlers } from "./tools/bundlers";
import { setUpCheckers } from "./tools/checkers";
import { setUpEslint } from "./tools/eslint";
import { setUpJest } from "./tools/jest";
import { setUpNext } from "./tools/next";
import { setUpNuxt } from "./tools/nuxt";
import { setUpPrettier } from "./tools/prettier";
import { setUpRunners } from "./tools/runners";
import { setUpTsPatch } from "./tools/ts-patch";
import { nameUnsupported } from "./tools/unsupported";
import { setUpVite } from "./tools/vite";
import { setUpVue } from "./tools/vue";
import { setUpWebpack } from "./tools/webpack";
import { projectsOf } from "./workspace";

/** Each finds out for itself whether a project has its tool. */
const TOOLS: readonly ((project: Project) => void)[] = [
  setUpVite,
  setUpNuxt,
  setUpNext,
  setUpVue,
  setUpBundlers,
  setUpWebpack,
  setUpBabel,
  setUpJest,
  setUpRunners,
  setUpBun,
  setUpTsPatch,
  setUpCheckers,
  setUpPrettier,
  setUpEslint,
  nameUnsupported,
];

/** Sets up the nearest package. With `check` it only looks, and tells whether nothing is missing. */
export function init(start: string, { check }: { readonly check: boolean }): boolean {
  const changes = new Changes();
  const folder = foldersUp(start).find((each) => existsSync(join(each, "package.json"))) ?? start;
  for (const project of projectsOf(new Project(folder, changes))) {
    const count = changes.files.size;
    for (const setUp of TOOLS) setUp(project);
    if (changes.files.size > count && !project.installed("pipewright")) {
      changes.notes.add('These set-ups need the package "pipewright", which is not installed.');
    }
  }
  if (check) {
    for (const [path, { before, text }] of changes.files) {
      process.stdout.write(diffOf(path, before?.text, text));
    }
  } else changes.write();
  // With `check`, standard output is a patch.
  (check ? console.error : console.log)(reportOf(changes, check));
  return !check || changes.files.size + changes.manuals.length + changes.commands.size === 0;
}
