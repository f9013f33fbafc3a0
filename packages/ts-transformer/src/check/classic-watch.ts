import type * as ts from "typescript";
import { inlineOptionsIn } from "../entry";
import { programOf, reportingOf, type TypeScript } from "../internals";
import { ProgramFiles } from "../program/files";
import { createPipelineProgram } from "../program/program";
import { likeTsc } from "./classic-host";

interface Watched {
  readonly config: string;
  readonly overrides: ts.CompilerOptions;
  readonly watchOptions: ts.WatchOptions | undefined;
  readonly inline: object;
  readonly pretty: boolean;
}

/** Watches one project with the watcher of TypeScript 5 or 6. */
export function watchClassic(typescript: TypeScript, watched: Watched): void {
  const { config, overrides, watchOptions, inline, pretty } = watched;
  const files = new ProgramFiles(typescript);
  const build: ts.CreateProgram<ts.EmitAndSemanticDiagnosticsBuilderProgram> = (
    ...[rootNames = [], options = {}, host, old, configErrors, projectReferences]
  ) => {
    const settings = {
      rootNames,
      options,
      host: host!,
      oldProgram: old && programOf(old),
      projectReferences,
      configFileParsingDiagnostics: configErrors,
    };
    files.sources.configure({ ...inlineOptionsIn(options.plugins), ...inline });
    const program = createPipelineProgram(files, settings, (...given) => {
      const raw = host!.getSourceFile(...given);
      return raw && files.adopt(raw, given[1]);
    });
    return typescript.createEmitAndSemanticDiagnosticsBuilderProgram(
      program,
      host!,
      old,
      configErrors,
    );
  };
  const reporting = reportingOf(typescript);
  const host = typescript.createWatchCompilerHost(
    config,
    overrides,
    typescript.sys,
    build,
    reporting.createDiagnosticReporter(typescript.sys, pretty),
    reporting.createWatchStatusReporter(typescript.sys, pretty),
    watchOptions,
  );
  typescript.createWatchProgram(likeTsc(typescript, host));
}
