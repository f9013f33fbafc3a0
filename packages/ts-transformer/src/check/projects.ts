import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Refusal, type Checker, type Job } from "./checker";
import type { Outline } from "./outline";

export interface Project extends Job {
  readonly outline: Outline;
  /** The tsconfigs that it refers to, at any depth. */
  readonly upstream: ReadonlySet<string>;
}

export function configAt(path: string): string {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new Refusal(`TS5058: The specified path does not exist: '${path}'.`);
  const config = found.isDirectory() ? join(path, "tsconfig.json") : path;
  if (existsSync(config)) return resolve(config).replaceAll("\\", "/");
  throw new Refusal(
    `TS5057: Cannot find a tsconfig.json file at the specified directory: '${path}'.`,
  );
}

export function nearestConfig(folder: string): string {
  if (existsSync(join(folder, "tsconfig.json"))) return configAt(folder);
  if (dirname(folder) !== folder) return nearestConfig(dirname(folder));
  throw new Refusal(
    `TS5081: Cannot find a tsconfig.json file at the current directory: ${process.cwd()}. Make one with "npx tsc --init", or name one with -p.`,
  );
}

const isSolution = ({ fileNames, references }: Outline) =>
  fileNames.length === 0 && references.length > 0;

const hasConfig = (path: string) =>
  existsSync(path.endsWith(".json") ? path : join(path, "tsconfig.json"));

/**
 * The projects to run for `roots`, each after those that it refers to. A tsconfig that only lists
 * others stands for them. Outside a build, the references of any other give only their declarations.
 */
export function projectsOf(
  roots: readonly string[],
  checker: Checker,
  isBuild: boolean,
): Project[] {
  const done = new Map<string, Pick<Project, "outline" | "upstream">>();

  function visit(config: string, above: readonly string[], mayCircle: boolean): string[] {
    if (above.includes(config)) {
      if (mayCircle) return [];
      throw new Refusal(
        `TS6202: Project references may not form a circular graph. Cycle detected: ${[...above, config].join("\n")}`,
      );
    }
    if (!done.has(config)) {
      const outline = checker.outline(config);
      const upstream = outline.references
        // TypeScript reports a missing one in its place, if it gets to see the tsconfig.
        .filter(({ path }) => isSolution(outline) || hasConfig(path))
        .flatMap(({ path, circular = false }) =>
          visit(configAt(path), [...above, config], mayCircle || circular),
        );
      done.set(config, { outline, upstream: new Set(upstream) });
    }
    return [...done.get(config)!.upstream, config];
  }

  for (const root of roots) visit(root, [], false);
  const checksAll = isBuild || roots.some((root) => isSolution(done.get(root)!.outline));
  const projects = [...done].filter(([, { outline }]) => !isSolution(outline));
  return projects.map(([config, project]) => ({
    ...project,
    config,
    isChecked: checksAll || roots.includes(config),
    isReferenced: projects.some(([, { upstream }]) => upstream.has(config)),
  }));
}
