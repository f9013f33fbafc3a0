import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { refusal } from "@pipewright/integrations/shared/refusal";
import { globSync } from "tinyglobby";
import { parse } from "yaml";
import { foldersUp, Project } from "./project";

const PNPM_WORKSPACE = "pnpm-workspace.yaml";

function patternsOf(root: Project): string[] {
  const { workspaces = [] } = root.manifest;
  const path = root.at(PNPM_WORKSPACE);
  if (!existsSync(path))
    return Array.isArray(workspaces) ? workspaces : (workspaces.packages ?? []);
  const text = root.changes.read(path);
  try {
    return (parse(text) as { packages?: string[] } | null)?.packages ?? [];
  } catch {
    throw refusal("unreadableFile", path, { problem: "it is not valid YAML" });
  }
}

/** The root, and then the packages of its workspace. */
export function projectsOf(root: Project): Project[] {
  const patterns = patternsOf(root).map((pattern) => `${pattern.replace(/\/+$/, "")}/package.json`);
  const manifests = globSync(patterns, { cwd: root.folder, ignore: ["**/node_modules/**"] });
  const folders = manifests.map((file) => resolve(root.folder, dirname(file))).sort();
  return [
    root,
    ...folders
      .filter((folder) => folder !== root.folder)
      .map((folder) => new Project(folder, root.changes)),
  ];
}

const MANAGERS = [
  { lock: /^pnpm-/, add: "pnpm add -D" },
  { lock: /^yarn\.lock$/, add: "yarn add -D" },
  { lock: /^bun\.lockb?$/, add: "bun add -d" },
];
const LOCKS = [
  "package-lock.json",
  "pnpm-lock.yaml",
  PNPM_WORKSPACE,
  "yarn.lock",
  "bun.lock",
  "bun.lockb",
];

/** How the project's own package manager adds a development dependency, from where `init` runs. */
export function addCommand({ folder }: Project, name: string): string {
  const locks = foldersUp(folder).flatMap((each) =>
    LOCKS.filter((name) => existsSync(join(each, name))),
  );
  const add = MANAGERS.find(({ lock }) => lock.test(locks[0] ?? ""))?.add ?? "npm install -D";
  const way = relative(".", folder);
  return way ? `(cd ${JSON.stringify(way)} && ${add} ${name})` : `${add} ${name}`;
}
