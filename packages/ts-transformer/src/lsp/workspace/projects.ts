import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, parseTsconfig } from "get-tsconfig";
import { inlineOptionsIn } from "../../entry";
import { Sources } from "../../sources";

interface Project {
  readonly sources: Sources;
  readonly references: readonly string[];
  includes(file: string): boolean;
}

const CONFIGS = ["tsconfig.json", "jsconfig.json"];

const isFile = (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

function nearestConfig(folder: string): string | undefined {
  const found = CONFIGS.map((name) => join(folder, name)).find(isFile);
  return found ?? (dirname(folder) === folder ? undefined : nearestConfig(dirname(folder)));
}

function readProject(path: string | undefined): Project {
  const sources = new Sources();
  const bare = { sources, references: [], includes: () => false };
  if (path === undefined) return bare;
  try {
    const config = parseTsconfig(path);
    sources.configure(inlineOptionsIn(config.compilerOptions?.plugins));
    const matches = createFilesMatcher({ path, config });
    const references = (config.references ?? [])
      .map((reference) => resolve(dirname(path), reference.path))
      .map((target) => (isFile(target) ? target : join(target, "tsconfig.json")));
    return { sources, references, includes: (file) => matches(file) !== undefined };
  } catch {
    // TypeScript reports a tsconfig that cannot be read.
    return bare;
  }
}

/** Gives each file the options of its package.json, and of our entry in its tsconfig. */
export class Projects {
  private readonly byConfig = new Map<string | undefined, Project>();
  private readonly byFolder = new Map<string, Project>();

  sourcesOf(file: string): Sources {
    const folder = dirname(file);
    const nearest = this.byFolder.get(folder) ?? this.at(nearestConfig(folder));
    this.byFolder.set(folder, nearest);
    if (nearest.references.length === 0 || nearest.includes(file)) return nearest.sources;
    const referenced = nearest.references.map((config) => this.at(config));
    return (referenced.find((each) => each.includes(file)) ?? nearest).sources;
  }

  private at(config: string | undefined): Project {
    const project = this.byConfig.get(config) ?? readProject(config);
    this.byConfig.set(config, project);
    return project;
  }
}
