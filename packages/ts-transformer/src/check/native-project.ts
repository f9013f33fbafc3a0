import { syntaxMaskOf, type TypeView } from "@pipewright/core/type-view";
import type { Diagnostic, Program, Snapshot } from "typescript-7/sync";
import { finishOutput, type Origin } from "../source-maps";
import { isCompilable, type Source, type Sources } from "../sources";
import type { Declarations } from "./declarations";
import type { Native } from "./native-api";
import { checkInParallel, type Build } from "./native-build";
import type { NativeConfig } from "./native-config";
import {
  syntaxErrorsToSource,
  toNative,
  toSource,
  typeErrorsToSource,
  type ViewOf,
} from "./native-report";
import { readSource } from "./read-source";

/** One run of TypeScript 7 over a project, with type views laid over the files on disk. */
export class NativeProject {
  private readonly found = new Map<string, Source | undefined>();
  private readonly snapshots: Snapshot[] = [];
  private readonly viewOf: ViewOf = (file) => this.found.get(file ?? "")?.view;
  private readonly build: Build | undefined;
  private opened: { program: Program; files: readonly string[] } | undefined;

  constructor(
    private readonly native: Native,
    private readonly config: NativeConfig,
    private readonly sources: Sources,
    private readonly upstream: Declarations,
    private readonly checksTypes: boolean,
  ) {
    this.read(config.fileNames);
    if (checksTypes && upstream.files.size === 0 && this.brokenViews.length === 0) {
      this.build = checkInParallel(native, config, (file) => {
        this.read([file]);
        return this.viewOf(file)?.code;
      });
    }
    if (!this.isClean) this.openViews();
  }

  /** The program's, in its order. */
  get files(): readonly string[] {
    return this.openViews().files;
  }

  get inputs(): readonly string[] {
    return this.opened?.files ?? this.build!.inputs;
  }

  /** In tsc's order, which stops at the first kind of error. */
  diagnose(): Diagnostic[] {
    const { build, checksTypes, config, viewOf, views } = this;
    if (this.isClean) return typeErrorsToSource([], views, viewOf);
    const { program } = this;
    const moved = (all: readonly Diagnostic[]) => all.map((each) => toSource(each, viewOf));
    // A build checks on in spite of errors in the tsconfig, and has those among its own.
    const built = config.errors.length > 0 ? undefined : build?.errors;
    const { declaration, composite } = config.options;
    const phases = [
      () => [
        ...this.errorsOfViews(),
        ...moved(
          program.getSyntacticDiagnostics().filter((each) => !viewOf(each.fileName)?.hasErrors),
        ),
      ],
      () => [
        ...this.placedInConfig(moved(program.getProgramDiagnostics())),
        ...this.sources.optionErrors.map((error) => toNative(error)),
      ],
      () =>
        typeErrorsToSource(
          built ?? [...program.getGlobalDiagnostics(), ...program.getSemanticDiagnostics()],
          views,
          viewOf,
        ),
      () => (declaration || composite ? moved(program.getDeclarationDiagnostics()) : []),
    ];
    const wanted = checksTypes ? phases : [phases[0]!, phases.at(-1)!];
    const errors = wanted.reduce<Diagnostic[]>(
      (all, phase) => (all.length > 0 ? all : phase()),
      [],
    );
    return [...(checksTypes ? config.errors : []), ...errors];
  }

  /** Made in memory, whatever `noEmit` and `noEmitOnError` say. */
  declarations(): Map<string, string> {
    const sources = this.files.filter((file) => this.found.has(file));
    const { outputFiles } = this.program.getDeclarationEmit(sources);
    return new Map(Array.from(outputFiles, ([name, { text }]) => [name, text]));
  }

  /** Declarations come from the type views, and JavaScript from the compiled code. */
  emit(): { outputs: Map<string, string>; errors: Diagnostic[]; isWhole: boolean } {
    const { options } = this.config;
    const outputs = new Map<string, string>();
    const errors: Diagnostic[] = [];
    let isWhole = this.sources.optionErrors.length === 0;
    if (!isWhole) return { outputs, errors, isWhole };
    const collect = (
      program: Program,
      only: number,
      originOf: (source: Source) => Origin | undefined,
    ) => {
      const result = program.emitToString(only);
      isWhole &&= !result.emitSkipped;
      errors.push(...result.diagnostics.map((each) => toSource(each, this.viewOf)));
      for (const [name, { text, sourceFileName }] of result.outputFiles) {
        const source = this.found.get(sourceFileName ?? "");
        const origin = source && originOf(source);
        if (source && !origin) isWhole = false;
        else outputs.set(name, finishOutput(name, text, origin ? [origin] : []));
      }
    };
    const { EmitOnly } = this.native.sync;
    if (options.declaration || options.composite) {
      collect(this.program, EmitOnly.OnlyDts, (source) => source.viewOrigin);
    }
    if (!options.emitDeclarationOnly) {
      for (const { lateErrors, text } of this.rewritten) {
        errors.push(...lateErrors.map((error) => toNative(error, text)));
      }
      // Erasure may take away the only import of a file, which must still be emitted.
      const imported = this.files.filter(
        (file) =>
          this.found.has(file) && !this.program.getSourceFileMetadata(file)?.isFromExternalLibrary,
      );
      const roots = [...new Set([...this.config.fileNames, ...imported])];
      const program = this.open(roots, ({ compiled }) => compiled.code, { noCheck: true });
      collect(program, EmitOnly.OnlyJs, (source) => source.compiledOrigin);
    }
    return { outputs, errors, isWhole };
  }

  close(): void {
    for (const snapshot of this.snapshots) snapshot.dispose();
  }

  /** Then there is nothing to sort into kinds, and no program is needed for that. */
  private get isClean(): boolean {
    const { build, config, sources } = this;
    const others = [...config.errors, ...sources.optionErrors];
    // Some options are wrong only for a run that emits.
    if (!config.options.noEmit || build?.errors.length !== 0) return false;
    return others.length === 0 && this.brokenViews.length === 0;
  }

  private get program(): Program {
    return this.openViews().program;
  }

  private get rewritten(): Source[] {
    return [...this.found.keys()].sort().flatMap((file) => this.found.get(file) ?? []);
  }

  private get views(): TypeView[] {
    return this.rewritten.flatMap(({ view }) => view ?? []);
  }

  private get brokenViews(): TypeView[] {
    return this.views.filter((view) => view.hasErrors);
  }

  private errorsOfViews(): Diagnostic[] {
    const broken = this.brokenViews;
    if (broken.length === 0) return [];
    const masks = this.open(
      broken.map(({ file }) => file),
      ({ view }) => (view?.hasErrors ? (syntaxMaskOf(view) ?? "") : undefined),
      { noResolve: true, noLib: true, lib: undefined, types: [] },
    );
    return broken.flatMap((view) =>
      syntaxErrorsToSource(view, masks.getSyntacticDiagnostics(view.file), () =>
        typeErrorsToSource(this.program.getSemanticDiagnostics(view.file), [view], this.viewOf),
      ),
    );
  }

  /** Whether any of the files is new, and has a type view. */
  private read(files: readonly string[]): boolean {
    const fresh = files.filter((file) => isCompilable(file) && !this.found.has(file));
    for (const file of fresh) {
      const text = readSource(file);
      this.found.set(file, text === undefined ? undefined : this.sources.get(file, text));
    }
    return fresh.some((file) => this.viewOf(file));
  }

  private openViews(): { program: Program; files: readonly string[] } {
    while (!this.opened) {
      const program = this.open(this.config.fileNames, ({ view }) => view?.code);
      // Only the program knows which further files are imported.
      const files = program.getSourceFileNames();
      if (!this.read(files)) this.opened = { program, files };
    }
    return this.opened;
  }

  private open(
    rootFiles: readonly string[],
    textOf: (source: Source) => string | undefined,
    more = {},
  ): Program {
    const { options, projectReferences } = this.config;
    const layer = this.rewritten.flatMap((source) => {
      const text = textOf(source);
      return text === undefined ? [] : [[source.file, text] as const];
    });
    const { files, links } = this.upstream;
    const symlinks = Object.fromEntries(links.map(([link, target]) => [link, { target }]));
    const compilerOptions = {
      ...options,
      // It would take a hidden `@ts-expect-error` for an error.
      noEmitOnError: false,
      // The API would read a reference's sources under this project's options, as an editor does.
      disableSourceOfProjectReferenceRedirect: true,
      ...more,
    };
    const snapshot = this.native.api.createSnapshot({
      fileSystem: this.native.fs.createFileSystemLayer([...layer, ...files], { symlinks }),
      createPrograms: [{ rootFiles, compilerOptions, options: { projectReferences } }],
    });
    this.snapshots.push(snapshot);
    return snapshot.operation.createdPrograms[0];
  }

  /** A program that is made from options does not know where in the tsconfig they stand. */
  private placedInConfig(diagnostics: Diagnostic[]): Diagnostic[] {
    if (diagnostics.every(({ fileName }) => fileName)) return diagnostics;
    const snapshot = this.native.api.createSnapshot({ openProjects: [this.config.path] });
    this.snapshots.push(snapshot);
    const placed =
      snapshot.getConfiguredProject(this.config.path)?.program.getProgramDiagnostics() ?? [];
    return diagnostics.map(
      (each) => (!each.fileName && placed.find(({ text }) => text === each.text)) || each,
    );
  }
}
