import type * as ts from "typescript";
import type { TypeScript } from "../internals";
import type { Declarations } from "./declarations";

/** tsc skips the JSDoc that cannot cause an error. */
export function likeTsc<Host extends { jsDocParsingMode?: ts.JSDocParsingMode }>(
  typescript: TypeScript,
  host: Host,
): Host {
  const modes = typescript.JSDocParsingMode as typeof ts.JSDocParsingMode | undefined;
  return Object.assign(host, { jsDocParsingMode: modes?.ParseForTypeErrors });
}

/** The disk, with the declarations of referenced projects laid over it. */
export function systemWith(system: ts.System, upstream: Declarations): ts.System {
  const { files, folders, links } = upstream;
  if (files.size === 0) return system;
  const followed = (path: string) => {
    const found = links.find(([link]) => path.startsWith(`${link}/`));
    return found ? found[1] + path.slice(found[0].length) : path;
  };
  return {
    ...system,
    fileExists: (path) => files.has(followed(path)) || system.fileExists(path),
    directoryExists: (path) => folders.has(followed(path)) || system.directoryExists(path),
    readFile: (path, encoding) => files.get(followed(path)) ?? system.readFile(path, encoding),
    realpath: (path) => system.realpath!(followed(path)),
  };
}

/** Declaration files, such as lib.dom.d.ts, parsed once for all projects and all rounds of a watch. */
export class SharedFiles {
  private readonly known = new Map<string, ts.SourceFile>();

  get(
    name: string,
    text: string,
    options: ts.ScriptTarget | ts.CreateSourceFileOptions,
    parse: () => ts.SourceFile,
  ): ts.SourceFile {
    if (!/\.d\.[cm]?ts$/.test(name) || typeof options !== "object") return parse();
    const key = [name, options.languageVersion, options.impliedNodeFormat].join();
    if (this.known.get(key)?.text !== text) this.known.set(key, parse());
    return this.known.get(key)!;
  }
}
