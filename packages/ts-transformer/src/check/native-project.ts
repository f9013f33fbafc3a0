import { syntaxMaskOf, type TypeView } from "@pipewright/core/type-view";
import type { Diagnostic, ParsedCommandLine, Program, Snapshot } from "typescript-7/sync";
import { finishOutput, type Origin } from "../source-maps";
import { isCompilable, type Source, type Sources } from "../sources";
import type { Declarations } from "./declarations";
import type { Native } from "./native-api";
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
  readonly files: readonly string[];
  private readonly found = new Map<string, Source | undefined>();
  private readonly snapshots: Snapshot[] = [];
  private readonly program: Program;
  private readonly viewOf: ViewOf = (file) => this.found.get(file ?? "")?.view;

  constructor(
    private readonly native: Native,
    private readonly path: string,
    private readonly config: ParsedCommandLine,
    private readonly sources: Sources,
    private readonly upstream: Declarations,
  ) {
    this.read(this.config.fileNames);
    // Only the program knows which further files are imported.
    do {
      this.program = this.open(this.config.fileNames, ({ view }) => view?.code);
      this.files = this.program.getSourceFileNames();
    } while (this.read(this.files));
  }

  /** In tsc's order, which stops at the first kind of error. */
  diagnose(checksTypes: boolean): Diagnostic[] {
    const { program, viewOf } = this;
    const moved = (all: readonly Diagnostic[]) => all.map((each) => toSource(each, viewOf));
    const { declaration, composite } = this.config.options;
    const phases = [
      () => [
        ...this.errorsOfViews(),
        ...moved(
          program.getSyntacticDiagnostics().filter((each) => !viewOf(each.fileName)?.hasErrors),
        ),
      ],
      () => [
        ...this.placedInConfig(
          moved([...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()]),
        ),
        ...this.sources.optionErrors.map((error) => toNative(error)),
      ],
      () => typeErrorsToSource(program.getSemanticDiagnostics(), this.views, viewOf),
      () => (declaration || composite ? moved(program.getDeclarationDiagnostics()) : []),
    ];
    const wanted = checksTypes ? phases : [phases[0]!, phases.at(-1)!];
    const errors = wanted.reduce<Diagnostic[]>(
      (all, phase) => (all.length > 0 ? all : phase()),
      [],
    );
    return [...(checksTypes ? this.config.errors : []), ...errors];
  }

  /** Made in memory, whatever `noEmit` and `noEmitOnError` say. */
  declarations(): Map<string, string> {
    const { outputFiles } = this.program.getDeclarationEmit([...this.found.keys()]);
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

  private get rewritten(): Source[] {
    return [...this.found.values()].filter((source) => source !== undefined);
  }

  private get views(): TypeView[] {
    return this.rewritten.flatMap(({ view }) => view ?? []);
  }

  private errorsOfViews(): Diagnostic[] {
    const broken = this.views.filter((view) => view.hasErrors);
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
    const snapshot = this.native.api.createSnapshot({ openProjects: [this.path] });
    this.snapshots.push(snapshot);
    const placed = snapshot.getConfiguredProject(this.path)?.program.getProgramDiagnostics() ?? [];
    return diagnostics.map(
      (each) => (!each.fileName && placed.find(({ text }) => text === each.text)) || each,
    );
  }
}
