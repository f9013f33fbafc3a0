import { Reporter } from "@pipewright/core/diagnostics";
import { DEFAULT_OPTIONS } from "@pipewright/core/options";
import { parse } from "@pipewright/core/syntax";
import { decode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { transform } from "sucrase";
import { composeMaps } from "../shared/compose-maps";
import type { Lowered } from "../shared/lower";
import { isScript } from "../node/script";

const GLOBALS = "@jest/globals";

/** Sucrase moves only calls on the global `jest`, so an import of it is given another name. */
function withoutImportedJest(code: string): string {
  if (!code.includes(GLOBALS)) return code;
  const parsed = parse(code, DEFAULT_OPTIONS, new Reporter("test.mjs", code));
  const name = parsed?.program.body
    .flatMap((node) =>
      node.type === "ImportDeclaration" && node.source.value === GLOBALS ? node.specifiers : [],
    )
    .find(({ local }) => local.name === "jest")?.local;
  return name ? `${code.slice(0, name.start!)}$est${code.slice(name.end!)}` : code;
}

/**
 * Leaves what Sucrase adds unmapped: its helpers, on the first line, and each `exports.a = a`.
 * Coverage would count them as the user's code.
 */
function userMappings(code: string, mappings: string): SourceMapSegment[][] {
  const lines = code.split("\n");
  return decode(mappings).map((segments, line) =>
    segments.flatMap(([column, , from = 0, fromColumn = 0], index): SourceMapSegment[] => {
      if (from === 0) return [];
      const own: SourceMapSegment = [column, 0, from - 1, fromColumn];
      const text = lines[line]!.slice(column, segments[index + 1]?.[0]);
      const added = text.search(/(?<=[;}] ?)exports\./);
      return added < 0 ? [own] : [own, [column + added]];
    }),
  );
}

/**
 * Turns `import` into `require` and moves `jest.mock` above it. Sucrase does this and not esbuild,
 * because `jest.spyOn` cannot replace an export of esbuild's.
 */
export function toCommonJs({ code, map }: Lowered, file: string): Lowered {
  const unbound = withoutImportedJest(code);
  const result = transform(`\n${unbound.replace(/^#!/, "//")}`, {
    transforms: isScript(code) ? ["jest"] : ["imports", "jest"],
    keepUnusedImports: true,
    disableESTransforms: true,
    filePath: file,
    sourceMapOptions: { compiledFilename: file },
  });
  const head = unbound === code ? "" : `"use strict"; var { jest } = require("${GLOBALS}");`;
  const mappings = userMappings(result.code, result.sourceMap!.mappings);
  return { code: head + result.code, map: composeMaps({ ...result.sourceMap, mappings }, map) };
}
