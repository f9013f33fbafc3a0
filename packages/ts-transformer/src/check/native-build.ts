// A program of TypeScript 7's API has one checker, where tsc has four. The API's builder is tsc's own,
// but is marked as internal. So it is taken only where it is found, and is seen to read the project.
import { randomUUID } from "node:crypto";
import type {
  API,
  BuildOrchestrator,
  BuildOrchestratorOptions,
  Diagnostic,
} from "typescript-7/sync";
import type { Native } from "./native-api";
import { rawConfigWith, type NativeConfig } from "./native-config";

interface Builders {
  createBuildOrchestrator?(configs: string[], options: BuildOrchestratorOptions): BuildOrchestrator;
}

export interface Build {
  /** As tsc has them: of syntax if there are any, or else of options, of types or of declarations. */
  readonly errors: readonly Diagnostic[];
  /** Sources, declarations and JSON. */
  readonly inputs: readonly string[];
}

/** The text that TypeScript gets for a file, or `undefined` for that on disk. */
type Overlay = (file: string) => string | undefined;

/** A process of its own, which can change nothing on disk, and whose memory is free again at once. */
function startBuilder({ sync, fs }: Native, overlay: Overlay): API & Builders {
  // As declared, these widen to `symbol`.
  const { useOS, noop } = fs.serverFS as unknown as Record<"useOS" | "noop", never>;
  const callbacks = {
    readFile: (file: string) => overlay(file) ?? useOS,
    fileExists: useOS,
    directoryExists: useOS,
    getAccessibleEntries: useOS,
    realpath: useOS,
    stat: useOS,
    writeFile: noop,
    removeFile: noop,
  };
  // A check keeps nearly all that it allocates, so Go's collector takes a fifth of the time for nothing.
  const { GOGC } = process.env;
  process.env.GOGC ??= "800";
  try {
    return new sync.API({ cwd: process.cwd(), fs: callbacks });
  } finally {
    if (GOGC === undefined) delete process.env.GOGC;
  }
}

/** Checks a project as `tsc --noEmit` would, on several cores. `undefined` where that cannot be done. */
export function checkInParallel(
  native: Native,
  { path, overrides, fileNames, projectReferences }: NativeConfig,
  overlay: Overlay,
): Build | undefined {
  // It would build the references too. It takes options only in a tsconfig, where they are not as parsed.
  const isPlain = Object.values(overrides).every((value) => typeof value === "boolean");
  if (!("createBuildOrchestrator" in native.api) || projectReferences?.length || !isPlain)
    return undefined;
  // What an earlier build has stored is not read.
  const tsBuildInfoFile = `${randomUUID()}.tsbuildinfo`;
  const config = rawConfigWith(native.api, path, { ...overrides, noEmit: true, tsBuildInfoFile });
  const read = new Set<string>();
  const api = startBuilder(native, (file) => {
    // A source may import the tsconfig.
    const isConfig = file === path && !read.has(file);
    read.add(file);
    return isConfig ? JSON.stringify(config) : overlay(file);
  });
  try {
    const built = api.createBuildOrchestrator!([path], { force: true }).build();
    const errors = built.diagnostics ?? [];
    const isWhole =
      built.statistics.ProjectsBuilt === 1 &&
      (built.status === 0 || errors.length > 0) &&
      // Their places would be those of our copy.
      errors.every(({ fileName }) => fileName !== path) &&
      [path, ...fileNames].every((file) => read.has(file));
    return isWhole ? { errors, inputs: [...read] } : undefined;
  } catch {
    // Whatever was no fault of the builder's comes up again without it.
    return undefined;
  } finally {
    api.close();
  }
}
