import { isError } from "@pipewright/core/diagnostics";
import type * as ts from "typescript";
import {
  syntaxErrorsOf,
  toSource,
  toTypeScript,
  typeProblemsOf,
  type ShownOf,
} from "../diagnostics";
import {
  CHECKING_METHODS,
  createUnpatchedProgram,
  OTHER_DIAGNOSTIC_METHODS,
  programInternals,
  syntaxErrorsIn,
} from "../internals";
import { printWarnings } from "../own-diagnostics";
import { emitFromCompiled } from "./emit";
import type { ProgramFiles } from "./files";

/** A program changes in place, because it calls its own methods for `noEmitOnError`. */
function reportOnSource(program: ts.Program, files: ProgramFiles): void {
  const methods = programInternals(program);
  const shownOf: ShownOf = (file) => files.entryOf(file)?.shown;
  // `transpileModule` asks about the file that it parsed itself, in whose place the program has a view.
  const each = (file: ts.SourceFile | undefined) =>
    file ? [program.getSourceFile(file.fileName) ?? file] : program.getSourceFiles();

  function typeErrorsOf(file: ts.SourceFile, found: readonly ts.Diagnostic[]): ts.Diagnostic[] {
    const entry = files.entryOf(file);
    const { kept, slips } = entry?.shown
      ? typeProblemsOf(found, entry.shown)
      : { kept: found, slips: [] };
    if (entry && !entry.hasWarned) printWarnings(slips);
    if (entry) entry.hasWarned = true;
    return [
      ...kept.map((error) => toSource(error, shownOf)),
      ...slips.filter(isError).map((slip) => toTypeScript(slip, file)),
    ];
  }

  for (const name of CHECKING_METHODS) {
    const check = methods[name];
    methods[name] = (target, ...rest) =>
      each(target).flatMap((file) => typeErrorsOf(file, check(file, ...rest)));
  }
  for (const name of OTHER_DIAGNOSTIC_METHODS) {
    const get = methods[name];
    methods[name] = (...given) => get(...given).map((found) => toSource(found, shownOf));
  }
  const { getSyntacticDiagnostics, getOptionsDiagnostics } = methods;
  methods.getSyntacticDiagnostics = (target, ...rest) =>
    each(target).flatMap((file) => {
      const shown = shownOf(file);
      if (!shown?.view.hasErrors)
        return getSyntacticDiagnostics(file, ...rest).map((found) => toSource(found, shownOf));
      const { own, parsed, checked } = syntaxErrorsOf(
        shown,
        (text) => syntaxErrorsIn(files.typescript, file, text, getSyntacticDiagnostics),
        () => methods.getSemanticDiagnostics(file),
      );
      const errors = own.filter(isError).map((error) => toTypeScript(error, file));
      return [...errors, ...parsed, ...checked];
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
