import { isError } from "@pipewright/core/diagnostics";
import type * as ts from "typescript";
import { toSource, toTypeScript, typeErrorsToSource, type ShownOf } from "../diagnostics";
import {
  CHECKING_METHODS,
  createUnpatchedProgram,
  OTHER_DIAGNOSTIC_METHODS,
  programInternals,
} from "../internals";
import { emitFromCompiled } from "./emit";
import type { ProgramFiles } from "./files";

/** A program changes in place, because it calls its own methods for `noEmitOnError`. */
function reportOnSource(program: ts.Program, files: ProgramFiles): void {
  const methods = programInternals(program);
  const shownOf: ShownOf = (file) => files.entryOf(file)?.shown;
  // `transpileModule` asks about the file that it parsed itself, in whose place the program has a view.
  const each = (file: ts.SourceFile | undefined) =>
    file ? [program.getSourceFile(file.fileName) ?? file] : program.getSourceFiles();

  for (const name of CHECKING_METHODS) {
    const check = methods[name];
    methods[name] = (target, ...rest) =>
      each(target).flatMap((file) => typeErrorsToSource(check(file, ...rest), file, shownOf));
  }
  for (const name of OTHER_DIAGNOSTIC_METHODS) {
    const get = methods[name];
    methods[name] = (...given) => get(...given).map((found) => toSource(found, shownOf));
  }
  const { getSyntacticDiagnostics, getOptionsDiagnostics } = methods;
  methods.getSyntacticDiagnostics = (target, ...rest) =>
    each(target).flatMap((file) => {
      const view = shownOf(file)?.view;
      return view?.hasErrors
        ? view.diagnostics.filter(isError).map((error) => toTypeScript(error, file))
        : getSyntacticDiagnostics(file, ...rest).map((found) => toSource(found, shownOf));
    });
  const optionErrors = files.sources.optionErrors.map((error) => toTypeScript(error));
  methods.getOptionsDiagnostics = (...given) => [
    ...getOptionsDiagnostics(...given),
    ...optionErrors,
  ];
}

/** A program that checks type views, reports on the user's text and emits compiled code. */
export function createPipelineProgram(
  files: ProgramFiles,
  settings: ts.CreateProgramOptions & { readonly host: ts.CompilerHost },
  getSourceFile: ts.CompilerHost["getSourceFile"],
): ts.Program {
  const host = Object.assign(Object.create(settings.host) as ts.CompilerHost, {
    getSourceFile,
    getSourceFileByPath: undefined,
  });
  const program = createUnpatchedProgram(files.typescript, { ...settings, host });
  reportOnSource(program, files);
  emitFromCompiled(program, settings.host, files);
  return program;
}
