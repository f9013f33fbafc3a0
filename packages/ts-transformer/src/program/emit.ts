import type * as ts from "typescript";
import { toSource, toTypeScript } from "../diagnostics";
import {
  createUnpatchedProgram,
  isTranspiling,
  ONLY_JAVASCRIPT,
  programInternals,
  unredirected,
  WITHOUT_WATCHER_HOOKS,
} from "../internals";
import { lineOf } from "../own-diagnostics";
import { finishOutput, isDeclarationOutput, type Origin } from "../source-maps";
import type { ProgramFiles } from "./files";

/** The same files as compiled code. It is never checked: emit only asks it what is a type. */
function createCompiledProgram(program: ts.Program, host: ts.CompilerHost, files: ProgramFiles) {
  const options = program.getCompilerOptions();
  const known = new Map(
    program.getSourceFiles().map((file) => [file.fileName, unredirected(file)]),
  );
  const getSourceFile: ts.CompilerHost["getSourceFile"] = (name, ...rest) => {
    const file = known.get(name);
    return file ? files.compiledOf(file) : host.getSourceFile(name, ...rest);
  };
  // Erasure may take away the only import of a file, which must still be emitted, and to the same place.
  const rewritten = program.getSourceFiles().filter((file) => files.entryOf(file));
  const rootNames = [...program.getRootFileNames(), ...rewritten.map(({ fileName }) => fileName)];
  const rootDir = options.rootDir ?? programInternals(program).getCommonSourceDirectory();
  return createUnpatchedProgram(files.typescript, {
    rootNames: [...new Set(rootNames)],
    options: { ...options, rootDir, noCheck: true, noEmitOnError: false },
    host: Object.assign(Object.create(host) as ts.CompilerHost, WITHOUT_WATCHER_HOOKS, {
      getSourceFile,
    }),
    projectReferences: program.getProjectReferences(),
    oldProgram: program,
  });
}

/**
 * The program still decides what is written, where and when, and writes declarations from the type
 * view. Only the JavaScript of rewritten files is swapped, for that of their compiled code.
 */
export function emitFromCompiled(
  program: ts.Program,
  host: ts.CompilerHost,
  files: ProgramFiles,
): void {
  const methods = programInternals(program);
  const { emit } = methods;
  const { factory } = files.typescript;
  const hasBadOptions = files.sources.optionErrors.length > 0;
  let compiledProgram: ts.Program | undefined;

  /** One for each rewritten file, or `undefined` where an error forbids its output. */
  function originsOf(
    from: readonly ts.SourceFile[],
    isDeclaration: boolean,
  ): (Origin | undefined)[] {
    return from.flatMap((file) => {
      const entry = files.entryOf(file);
      if (!entry) return [];
      if (hasBadOptions) return [undefined];
      if (!isDeclaration) return [entry.source.compiledOrigin];
      const origin = entry.source.viewOrigin;
      return [origin && { ...origin, text: file.text, shift: entry.shown?.shift ?? 0 }];
    });
  }

  /** Code that throws the errors of its source, for a host that has been told not to report them. */
  function failure(from: readonly ts.SourceFile[]): string {
    const found = from.flatMap((file) => files.entryOf(file)?.source.compiled.diagnostics ?? []);
    const message = [...files.sources.optionErrors, ...found].map(lineOf).join("");
    return `throw new SyntaxError(${JSON.stringify(message)});\n`;
  }

  methods.emit = (
    target,
    write = host.writeFile.bind(host),
    token,
    only,
    transformers,
    ...rest
  ) => {
    const [isForced] = rest;
    const errors: ts.Diagnostic[] = [];
    const withheld = new Set<string>();
    const outputs = new Map<string, string>();
    const isRewritten = (file: ts.SourceFile) => files.compiledOf(file) !== file;

    function javaScript(name: string, { fileName }: ts.SourceFile): string {
      if (!outputs.has(name)) {
        compiledProgram ??= createCompiledProgram(program, host, files);
        const file = compiledProgram.getSourceFile(fileName);
        const keep = (output: string, text: string) => void outputs.set(output, text);
        const result = programInternals(compiledProgram).emit(
          file,
          keep,
          token,
          ONLY_JAVASCRIPT,
          transformers,
        );
        errors.push(...result.diagnostics);
      }
      const text = outputs.get(name);
      if (text === undefined) throw new Error(`Pipewright could not emit ${name}.`);
      outputs.delete(name);
      return text;
    }

    const writeSwapped: ts.WriteFileCallback = (name, text, bom, onError, sourceFiles, data) => {
      // These are the transformed copies.
      const from = (sourceFiles ?? []).flatMap(
        ({ fileName }) => program.getSourceFile(fileName) ?? [],
      );
      const isDeclaration = isDeclarationOutput(name);
      const origins = originsOf(from, isDeclaration);
      if (origins.every((origin) => origin !== undefined)) {
        const swapped = isDeclaration ? undefined : from.find(isRewritten);
        const output = finishOutput(name, swapped ? javaScript(name, swapped) : text, origins);
        write(name, output, bom, onError, sourceFiles, data);
      } else if (isForced === true) {
        // A builder wants these declarations only to hash them.
        write(name, text, bom, onError, sourceFiles, data);
      } else {
        withheld.add(name);
        if (isTranspiling(program)) write(name, name.endsWith(".map") ? text : failure(from), bom);
        for (const file of from) {
          const late = files.entryOf(file)?.source.lateErrors ?? [];
          errors.push(...late.map((error) => toTypeScript(error, file)));
        }
      }
    };

    const skipViews: ts.TransformerFactory<ts.SourceFile> = () => (file) =>
      isRewritten(file) ? factory.updateSourceFile(file, []) : file;
    const before = [skipViews, ...(transformers?.before ?? [])];
    const result = emit(target, writeSwapped, token, only, { ...transformers, before }, ...rest);
    const moved = result.diagnostics.map((each) =>
      toSource(each, (file) => files.entryOf(file)?.shown),
    );
    return {
      ...result,
      diagnostics: [...moved, ...errors],
      emitSkipped: result.emitSkipped || withheld.size > 0,
      emittedFiles: result.emittedFiles?.filter((name) => !withheld.has(name)),
    };
  };
}
