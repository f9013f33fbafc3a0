import type * as sync from "typescript-7/sync";
import { inlineOptionsIn } from "../entry";
import { printWarnings } from "../own-diagnostics";
import { Sources, type Source } from "../sources";
import {
  emitOverride,
  isPretty,
  Status,
  type Checker,
  type CheckSettings,
  type Job,
  type Outcome,
  type Place,
} from "./checker";
import type { Declarations } from "./declarations";
import type { Native } from "./native-api";
import { pluginsOf, readCommandLine, readConfig, type NativeConfig } from "./native-config";
import { NativeProject } from "./native-project";
import { summaryOf } from "./native-summary";
import type { Outline } from "./outline";
import { Outputs } from "./outputs";
import { ViewCache } from "./view-cache";

/** The API's types leave out the options that are only tsc's. */
type Options = sync.CompilerOptions &
  Partial<Record<"pretty" | "listFiles" | "listFilesOnly" | "listEmittedFiles", boolean>>;

const placeOf = ({ fileName, startPosition }: sync.Diagnostic): Place =>
  fileName ? { fileName, line: (startPosition?.line ?? 0) + 1 } : undefined;

/** TypeScript 7, which runs in a process of its own. */
export class NativeChecker implements Checker {
  readonly operands: readonly string[];
  private readonly overrides: sync.CompilerOptions;
  private readonly configs = new Map<string, NativeConfig>();
  private readonly sources = new Map<string, Sources>();
  /** The files that have been compiled since warnings were last printed. */
  private readonly fresh: Source[] = [];
  private readonly outputs = new Outputs();

  constructor(
    private readonly native: Native,
    private readonly settings: CheckSettings,
  ) {
    const { options, operands } = readCommandLine(native.api, settings.args);
    this.operands = operands;
    this.overrides = { ...emitOverride(settings), ...options };
  }

  outline(config: string): Outline {
    const parsed = readConfig(this.native.api, config, this.overrides);
    this.configs.set(config, parsed);
    return { ...parsed, references: parsed.projectReferences ?? [] };
  }

  run(job: Job, upstream: Declarations): Outcome {
    const { native, settings } = this;
    const { config, isChecked, isReferenced } = job;
    const cache = this.sources.has(config)
      ? undefined
      : new ViewCache(config, settings.build?.force);
    const sources =
      this.sources.get(config) ?? new Sources((source) => this.fresh.push(source), cache?.viewOf);
    this.sources.set(config, sources);
    sources.configure({ ...inlineOptionsIn(pluginsOf(native.api, config)), ...settings.inline });
    const parsed = isChecked ? this.configs.get(config)! : readConfig(native.api, config, {});
    const options: Options = parsed.options;
    const checksTypes = isChecked && !options.listFilesOnly;
    const project = new NativeProject(native, parsed, sources, upstream, checksTypes);
    cache?.close();
    // TypeScript asks for files in no fixed order.
    for (const { view } of this.fresh.splice(0).sort((a, b) => (a.file < b.file ? -1 : 1)))
      printWarnings(view?.diagnostics ?? []);
    try {
      const found = options.listFilesOnly ? [] : project.diagnose();
      const emits = isChecked && !options.noEmit && !options.listFilesOnly;
      const isHeldBack = !emits || (options.noEmitOnError && found.length > 0);
      const emitted = isHeldBack ? undefined : project.emit();
      for (const [name, text] of emitted?.outputs ?? []) this.outputs.write(name, text);
      const errors = native.sync.sortAndDeduplicateDiagnostics([
        ...found,
        ...(emitted?.errors ?? []),
      ]);
      this.print(errors, isPretty(settings, options.pretty));
      if (options.listEmittedFiles)
        for (const name of emitted?.outputs.keys() ?? []) process.stdout.write(`TSFILE: ${name}\n`);
      if (isChecked && (options.listFiles || options.listFilesOnly))
        process.stdout.write(`${project.files.join("\n")}\n`);
      const failure = emits && !emitted?.isWhole ? Status.OutputsSkipped : Status.OutputsGenerated;
      return {
        status: errors.length > 0 ? failure : Status.Success,
        errors: errors.map(placeOf),
        inputs: [...project.inputs, ...sources.manifests],
        declarations: isReferenced ? project.declarations() : new Map(),
      };
    } finally {
      project.close();
    }
  }

  summaryOf(errors: readonly Place[]): string {
    return errors.length > 0 ? summaryOf(errors) : "";
  }

  isOutput(path: string): boolean {
    return this.outputs.has(path);
  }

  close(): void {
    this.native.api.close();
  }

  private print(errors: readonly sync.Diagnostic[], pretty: boolean): void {
    const { sync, api } = this.native;
    if (errors.length === 0) return;
    process.stdout.write(
      pretty
        ? `${sync.formatDiagnosticsWithColorAndContext(errors, api)}\n`
        : sync.formatDiagnostics(errors, api),
    );
  }
}
