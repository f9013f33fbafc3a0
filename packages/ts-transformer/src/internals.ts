/**
 * Every use of TypeScript's internals is in this file. Its public API has no way to check one text
 * and report on another, and keeps tsc's reporting to itself. tests/typescript runs each use against
 * every supported version.
 */
import type * as ts from "typescript";

export type TypeScript = typeof ts;

/** ts-patch replaces `createProgram` with a function that would call us again. */
export function createUnpatchedProgram(
  typescript: TypeScript,
  options: ts.CreateProgramOptions,
): ts.Program {
  const { originalCreateProgram } = typescript as {
    originalCreateProgram?: typeof ts.createProgram;
  };
  return (originalCreateProgram ?? typescript.createProgram)(options);
}

interface FileInternals {
  text: string;
  lineMap?: readonly number[] | undefined;
  /** Builders compare it to find what changed. */
  version?: string | undefined;
  /** Set if a language service owns the file. */
  scriptSnapshot?: unknown;
  scriptKind?: ts.ScriptKind;
}

export function internalsOf(file: ts.SourceFile): FileInternals {
  return file;
}

/**
 * A file whose text is `prefix` and then `code`, but whose nodes are those of `code` alone.
 *
 * A builder stores a diagnostic as an offset, and later prints it from the program's own file. With
 * the user's text as the prefix, an offset into that text is right in every mode, cached or not.
 */
export function parseAfter(
  typescript: TypeScript,
  prefix: string,
  code: string,
  parse: (text: string) => ts.SourceFile,
): ts.SourceFile {
  const file = parse(`${" ".repeat(prefix.length - 1)}\n${code.replace(/^#!/, "//")}`);
  // A node starts where the one before it ended, so the first ones would start in the prefix.
  const moveStart = (item: ts.Node | ts.NodeArray<ts.Node>): void => {
    if (item.pos !== 0) return;
    Object.assign(item, { pos: prefix.length - 1, end: Math.max(item.end, prefix.length - 1) });
    if ("kind" in item) typescript.forEachChild(item, moveStart, moveStart);
    else item.forEach(moveStart);
  };
  typescript.forEachChild(file, moveStart, moveStart);
  Object.assign(internalsOf(file), {
    text: prefix + file.text.slice(prefix.length),
    lineMap: undefined,
  });
  return file;
}

/** A second copy of a package is a redirect to the first, which a host must not hand back. */
export function unredirected(file: ts.SourceFile): ts.SourceFile {
  return (
    (file as { redirectInfo?: { unredirected: ts.SourceFile } }).redirectInfo?.unredirected ?? file
  );
}

/** A stand-in for `file` that finds lines and columns in other text. */
export function withText(file: ts.SourceFile, text: string): ts.SourceFile {
  return Object.assign(Object.create(file) as ts.SourceFile, { text, lineMap: undefined });
}

/** The program's methods that give the type errors of a file. Builders call the second. */
export const CHECKING_METHODS = ["getSemanticDiagnostics", "getBindAndCheckDiagnostics"] as const;

export const OTHER_DIAGNOSTIC_METHODS = [
  "getDeclarationDiagnostics",
  "getGlobalDiagnostics",
  "getOptionsDiagnostics",
  "getProgramDiagnostics",
  "getSuggestionDiagnostics",
] as const;

type GetDiagnostics = (file?: ts.SourceFile, ...rest: unknown[]) => readonly ts.Diagnostic[];

type ProgramInternals = Record<
  (typeof CHECKING_METHODS | typeof OTHER_DIAGNOSTIC_METHODS)[number] | "getSyntacticDiagnostics",
  GetDiagnostics
> & {
  getCommonSourceDirectory(): string;
  emit(
    file: ts.SourceFile | undefined,
    write: ts.WriteFileCallback | undefined,
    token: ts.CancellationToken | undefined,
    only: boolean | number | undefined,
    transformers: ts.CustomTransformers | undefined,
    ...rest: unknown[]
  ): ts.EmitResult;
};

/** A builder that was read from a .tsbuildinfo has none, and its `getProgram` throws. */
export function programOf(builder: ts.BuilderProgram): ts.Program | undefined {
  return (
    builder as unknown as { getProgramOrUndefined(): ts.Program | undefined }
  ).getProgramOrUndefined();
}

/** `transpileModule` sets this option. It crashes unless its one file has an output. */
export function isTranspiling(program: ts.Program): boolean {
  return program.getCompilerOptions().suppressOutputPathCheck === true;
}

/** For `only`, which is a boolean in public. */
export const ONLY_JAVASCRIPT: number = 0;

export function programInternals(program: ts.Program): ProgramInternals {
  return program as unknown as ProgramInternals;
}

/** Without these, a program that is made only to emit cannot disturb a watcher's caches. */
export const WITHOUT_WATCHER_HOOKS: object = {
  getSourceFileByPath: undefined,
  onReleaseOldSourceFile: undefined,
  onReleaseParsedCommandLine: undefined,
  hasInvalidatedResolutions: undefined,
  hasInvalidatedLibResolutions: undefined,
  hasChangedAutomaticTypeDirectiveNames: () => false,
};

interface Reporting {
  createDiagnosticReporter(system: ts.System, pretty: boolean): ts.DiagnosticReporter;
  createWatchStatusReporter(system: ts.System, pretty: boolean): ts.WatchStatusReporter;
  getErrorSummaryText(count: number, files: unknown, newLine: string, system: ts.System): string;
  emitFilesAndReportErrorsAndGetExitStatus(
    program: ts.Program | ts.BuilderProgram,
    report: ts.DiagnosticReporter,
    write: (line: string) => void,
    summarize: ((count: number, files: unknown) => void) | undefined,
  ): ts.ExitStatus;
}

/** What tsc itself prints and exits with. */
export function reportingOf(typescript: TypeScript): Reporting {
  return typescript as unknown as Reporting;
}

/** Paths on a command line count from the current folder, and not from the tsconfig. */
export function withAbsolutePaths(
  typescript: TypeScript,
  options: ts.CompilerOptions,
): ts.CompilerOptions {
  type Convert = (all: ts.CompilerOptions, each: (path: string) => string) => ts.CompilerOptions;
  const { convertToOptionsWithAbsolutePaths: convert } = typescript as unknown as {
    convertToOptionsWithAbsolutePaths: Convert;
  };
  return convert(options, (path) => typescript.sys.resolvePath(path).replaceAll("\\", "/"));
}

/** The innermost node that holds a position. */
export function tokenAt(typescript: TypeScript, file: ts.SourceFile, position: number): ts.Node {
  type Finder = { getTokenAtPosition(file: ts.SourceFile, position: number): ts.Node };
  return (typescript as unknown as Finder).getTokenAtPosition(file, position);
}

/** A program gives the syntax errors of any file, and only it knows those of types in JavaScript. */
export function syntaxErrorsIn(
  typescript: TypeScript,
  like: ts.SourceFile,
  text: string,
  diagnose: (file: ts.SourceFile) => readonly ts.Diagnostic[],
): readonly ts.Diagnostic[] {
  const { fileName, languageVersion } = like;
  const { scriptKind } = internalsOf(like);
  return diagnose(typescript.createSourceFile(fileName, text, languageVersion, true, scriptKind));
}

/** VS Code asks for fixes only of the codes that tsserver lists, and that list passes no plugin. */
export function announceFixes(typescript: TypeScript, codes: readonly number[]): void {
  const { codefix } = typescript as unknown as {
    codefix: { getSupportedErrorCodes(): string[]; registerCodeFix(fix: object): void };
  };
  const listed = codefix.getSupportedErrorCodes();
  const errorCodes = codes.filter((code) => !listed.includes(String(code)));
  if (errorCodes.length > 0) codefix.registerCodeFix({ errorCodes, getCodeActions: () => [] });
}

/** Makes the language service ask for every file's version again. */
export function markDirty(project: ts.server.Project): void {
  (project as unknown as { markAsDirty(): void }).markAsDirty();
}

/** While `ask` runs, the language service takes `program` for the one in which a paste has been made. */
export function withPasteMade<Result>(
  host: ts.LanguageServiceHost,
  program: ts.Program,
  ask: () => Result,
): Result {
  type Use = (after: ts.Program, before: ts.Program, file: ts.SourceFile | undefined) => void;
  const hooks = host as { runWithTemporaryFileUpdate?(file: string, text: string, use: Use): void };
  const { runWithTemporaryFileUpdate } = hooks;
  hooks.runWithTemporaryFileUpdate = (file, _, use) =>
    use(program, program, program.getSourceFile(file));
  try {
    return ask();
  } finally {
    Object.assign(hooks, { runWithTemporaryFileUpdate });
  }
}

/** Makes tsserver ask for every file's version again, and tell the editor to ask for errors. */
export function invalidate(project: ts.server.Project): void {
  markDirty(project);
  project.refreshDiagnostics();
}

/** Methods that tsserver calls and that no public type has. Each takes offsets that a view would move. */
export function privateMethods(
  inner: ts.LanguageService,
  isView: (file: string) => boolean,
): object {
  const methods = inner as unknown as Record<string, (file: string, ...rest: unknown[]) => unknown>;
  const unless =
    (name: string, answer: unknown) =>
    (file: string, ...rest: unknown[]) =>
      isView(file) ? answer : methods[name]!(file, ...rest);
  // With no answer for a region, tsserver goes on to check the whole file.
  return {
    getRegionSemanticDiagnostics: unless("getRegionSemanticDiagnostics", undefined),
    mapCode: unless("mapCode", []),
  };
}
