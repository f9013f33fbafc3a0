import type * as ts from "typescript";
import { inlineOptionsOf } from "./entry";
import { unredirected, type TypeScript } from "./internals";
import { ProgramFiles } from "./program/files";
import { createPipelineProgram } from "./program/program";
import { answerFromViews } from "./program/type-checker";

/** A watcher keeps its host, and so what has been compiled for it. */
const filesOfHosts = new WeakMap<ts.CompilerHost, ProgramFiles>();

/** ts-patch has made a program of the user's text. This makes the one that tsc goes on with. */
export function transformProgram(
  program: ts.Program,
  givenHost: ts.CompilerHost | undefined,
  entry: object,
  typescript: TypeScript,
): ts.Program {
  // `ts-patch install` patches tsserver too, where the editor plugin does this job.
  if (/\btsserver(\.js)?$/.test(process.argv[1] ?? "")) return program;
  const options = program.getCompilerOptions();
  const host = givenHost ?? typescript.createCompilerHost(options);
  const files = filesOfHosts.get(host) ?? new ProgramFiles(typescript);
  filesOfHosts.set(host, files);
  files.sources.configure(inlineOptionsOf(entry));
  const parsed = new Map(program.getSourceFiles().map((file) => [file.fileName, file]));
  const settings = {
    rootNames: program.getRootFileNames(),
    options,
    host,
    oldProgram: program,
    projectReferences: program.getProjectReferences(),
    configFileParsingDiagnostics: program.getConfigFileParsingDiagnostics(),
  };
  const checked = createPipelineProgram(files, settings, (name, parseOptions, ...rest) => {
    const known = parsed.get(name);
    const raw = known ? unredirected(known) : host.getSourceFile(name, parseOptions, ...rest);
    return raw && files.adopt(raw, parseOptions);
  });
  answerFromViews(checked, files);
  return checked;
}
