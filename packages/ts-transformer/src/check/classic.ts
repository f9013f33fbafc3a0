import type * as ts from "typescript";
import { inlineOptionsIn } from "../entry";
import { programInternals, reportingOf, withAbsolutePaths, type TypeScript } from "../internals";
import { ProgramFiles } from "../program/files";
import { createPipelineProgram } from "../program/program";
import {
  emitOverride,
  isPretty,
  Refusal,
  Status,
  type Checker,
  type CheckSettings,
  type Job,
  type Outcome,
  type Place,
} from "./checker";
import { likeTsc, SharedFiles, systemWith } from "./classic-host";
import { watchClassic } from "./classic-watch";
import type { Declarations } from "./declarations";
import type { Outline } from "./outline";
import { Outputs } from "./outputs";
import { ViewCache } from "./view-cache";

type Builder = ts.EmitAndSemanticDiagnosticsBuilderProgram;

const placeOf = ({ file, start = 0 }: ts.Diagnostic): Place =>
  file && { fileName: file.fileName, line: file.getLineAndCharacterOfPosition(start).line + 1 };

/** Made in memory, whatever `noEmit` and `noEmitOnError` say. */
function declarationsOf(program: ts.Program): Map<string, string> {
  const made = new Map<string, string>();
  const keep = (name: string, text: string) => {
    // Forcing declares JSON too, which a build does not.
    if (/\.d\.[cm]?ts$/.test(name)) made.set(name, text);
  };
  programInternals(program).emit(undefined, keep, undefined, true, undefined, true);
  return made;
}

/** TypeScript 5 and 6, in this process. */
export class ClassicChecker implements Checker {
  readonly operands: readonly string[];
  private readonly overrides: ts.CompilerOptions;
  private readonly watchOptions: ts.WatchOptions | undefined;
  private readonly configs = new Map<string, ts.ParsedCommandLine>();
  /** What a watch keeps of each project for its next round. */
  private readonly kept = new Map<string, { files: ProgramFiles; builder?: Builder }>();
  private readonly shared = new SharedFiles();
  private readonly outputs = new Outputs();

  constructor(
    private readonly typescript: TypeScript,
    private readonly settings: CheckSettings,
  ) {
    const given = typescript.parseCommandLine(settings.args);
    if (given.errors[0]) this.refuse(given.errors[0]);
    this.operands = given.fileNames;
    this.watchOptions = given.watchOptions;
    this.overrides = { ...emitOverride(settings), ...withAbsolutePaths(typescript, given.options) };
  }

  outline(config: string): Outline {
    const parsed = this.parse(config, this.overrides);
    this.configs.set(config, parsed);
    return { ...parsed, references: parsed.projectReferences ?? [] };
  }

  run({ config, isChecked, isReferenced }: Job, upstream: Declarations): Outcome {
    const { typescript, settings } = this;
    const parsed = isChecked ? this.configs.get(config)! : this.parse(config, { noCheck: true });
    const { options } = parsed;
    const cache = this.kept.has(config) ? undefined : new ViewCache(config, settings.build?.force);
    const kept = this.kept.get(config) ?? { files: new ProgramFiles(typescript, cache?.viewOf) };
    if (settings.watch) this.kept.set(config, kept);
    const host = this.hostFor(options, upstream);
    const program = this.programOf(parsed, kept.files, host);
    cache?.close();

    const reporting = reportingOf(typescript);
    const pretty = isPretty(settings, options.pretty);
    const print = reporting.createDiagnosticReporter(typescript.sys, pretty);
    const errors: Place[] = [];
    const report = (each: ts.Diagnostic) => {
      if (each.category === typescript.DiagnosticCategory.Error) errors.push(placeOf(each));
      print(each);
    };
    let status: number;
    if (isChecked) {
      if (options.incremental || options.composite || settings.watch) {
        kept.builder = typescript.createEmitAndSemanticDiagnosticsBuilderProgram(
          program,
          host,
          this.isWhole(parsed) ? (kept.builder ?? this.lastBuilder(options, host)) : undefined,
          program.getConfigFileParsingDiagnostics(),
        );
      }
      const write = (line: string) => typescript.sys.write(line + typescript.sys.newLine);
      status = reporting.emitFilesAndReportErrorsAndGetExitStatus(
        kept.builder ?? program,
        report,
        write,
        undefined,
      );
    } else {
      const unread = program.getSyntacticDiagnostics();
      (unread.length > 0 ? unread : program.getDeclarationDiagnostics()).forEach(report);
      status = errors.length > 0 ? Status.OutputsGenerated : Status.Success;
    }
    const read = program.getSourceFiles().map(({ fileName }) => fileName);
    const inputs = [...read, ...kept.files.sources.manifests];
    const declarations = isReferenced ? declarationsOf(program) : new Map();
    return { status, errors, inputs, declarations };
  }

  summaryOf(errors: readonly Place[]): string {
    const { sys } = this.typescript;
    // Each error must come with the first line of its file that has one.
    const firsts = new Map(errors.toReversed().map((each) => [each?.fileName, each]));
    const placed = errors.flatMap((each) => firsts.get(each?.fileName) ?? []);
    return reportingOf(this.typescript).getErrorSummaryText(
      errors.length,
      placed,
      sys.newLine,
      sys,
    );
  }

  isOutput(path: string): boolean {
    return this.outputs.has(path);
  }

  watchAlone(config: string): void {
    const { overrides, watchOptions, settings } = this;
    const pretty = isPretty(settings, this.configs.get(config)!.options.pretty);
    const { inline } = settings;
    watchClassic(this.typescript, { config, overrides, watchOptions, inline, pretty });
  }

  close(): void {}

  private hostFor(options: ts.CompilerOptions, upstream: Declarations): ts.CompilerHost {
    const { typescript, outputs } = this;
    const system: ts.System = {
      ...systemWith(typescript.sys, upstream),
      writeFile: (name, text, hasMark) => outputs.write(name, hasMark ? `\uFEFF${text}` : text),
    };
    return likeTsc(typescript, typescript.createIncrementalCompilerHost(options, system));
  }

  private programOf(parsed: ts.ParsedCommandLine, files: ProgramFiles, host: ts.CompilerHost) {
    const { options, fileNames: rootNames, projectReferences } = parsed;
    files.sources.configure({ ...inlineOptionsIn(options.plugins), ...this.settings.inline });
    const configFileParsingDiagnostics = this.typescript.getConfigFileParsingDiagnostics(parsed);
    const settings = { rootNames, options, host, projectReferences, configFileParsingDiagnostics };
    return createPipelineProgram(files, settings, (name, parseOptions) => {
      const text = host.readFile(name);
      if (text === undefined) return undefined;
      return this.shared.get(name, text, parseOptions, () =>
        files.read(name, text, parseOptions, host.createHash!(text)),
      );
    });
  }

  private lastBuilder(options: ts.CompilerOptions, host: ts.CompilerHost): Builder | undefined {
    return this.settings.build?.force
      ? undefined
      : this.typescript.readBuilderProgram(options, host);
  }

  /** A builder takes what it once wrote to be there still. */
  private isWhole(parsed: ts.ParsedCommandLine): boolean {
    const { typescript } = this;
    const { options, fileNames } = parsed;
    if (options.noEmit) return true;
    const ignoresCase = !typescript.sys.useCaseSensitiveFileNames;
    return fileNames
      .flatMap((file) => typescript.getOutputFileNames(parsed, file, ignoresCase))
      .every((output) => typescript.sys.fileExists(output));
  }

  private parse(config: string, overrides: ts.CompilerOptions): ts.ParsedCommandLine {
    const { typescript } = this;
    const onUnRecoverableConfigFileDiagnostic = (error: ts.Diagnostic) => this.refuse(error);
    const host = { ...typescript.sys, onUnRecoverableConfigFileDiagnostic };
    return typescript.getParsedCommandLineOfConfigFile(config, overrides, host)!;
  }

  private refuse({ code, messageText }: ts.Diagnostic): never {
    throw new Refusal(
      `TS${code}: ${this.typescript.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  }
}
