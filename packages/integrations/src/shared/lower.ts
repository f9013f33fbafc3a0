// Core keeps TypeScript and JSX. Node and Jest need plain JavaScript, which esbuild makes.
import { basename } from "node:path";
import type { Compiled } from "@pipewright/core/compile";
import { Lines } from "@pipewright/core/syntax";
import { transformSync, type TransformFailure, type TransformOptions } from "esbuild";
import { composeMaps } from "./compose-maps";
import { TYPESCRIPT_FILE } from "./host-file";
import { refusal } from "./refusal";
import { tsconfigOf } from "./tsconfig";

export interface CompiledFile {
  readonly file: string;
  readonly source: string;
  readonly compiled: Compiled;
}

export interface Lowered {
  readonly code: string;
  /** Leads back to the user's text. */
  readonly map: object;
}

/** JSX, a decorator, `using` or `accessor`, unless it stands in a string or a comment. */
const MAY_BE_AHEAD_OF_NODE = /<\/|\/>|(?:^|[;{}=]|export)\s*@[\w$(]|\b(?:using|accessor) +[\w$#]/m;

/** A function or class whose name may be esbuild's: it renames a shadowing `f` to `f2`. */
const MAY_BE_RENAMED =
  /\b(?:function\*?|class) (?:_|[\w$]+\d\b)|\d = (?:\(|async\b|function\b|class\b)/;

export function needsLowering({ file, compiled }: CompiledFile): boolean {
  return TYPESCRIPT_FILE.test(file) || MAY_BE_AHEAD_OF_NODE.test(compiled.code);
}

function settingsOf({ file, source }: CompiledFile): TransformOptions {
  const { jsx, ...compilerOptions } = tsconfigOf(file)?.config.compilerOptions ?? {};
  const isClassic =
    jsx === "react" ||
    /@jsx\s/.test(source) ||
    (!jsx && /\b(?:import|as|const|let|var) React\b/.test(source));
  return {
    loader: /\.tsx$/i.test(file) ? "tsx" : TYPESCRIPT_FILE.test(file) ? "ts" : "jsx",
    jsx: isClassic ? "transform" : "automatic",
    tsconfigRaw: JSON.stringify({ compilerOptions }),
    target: `node${process.versions.node}`,
    platform: "node",
    charset: "utf8",
    legalComments: "inline",
    sourcefile: basename(file),
    sourcemap: "external",
    logLevel: "silent",
  };
}

/** An error of esbuild's, at the place in the user's text. */
function refusalOf(failure: TransformFailure, { file, source, compiled }: CompiledFile): Error {
  const [message] = failure.errors ?? [];
  if (!message?.location) return failure;
  const { line, column, lineText } = message.location;
  const offset =
    (new Lines(compiled.code).starts[line - 1] ?? 0) +
    Buffer.from(lineText).toString("utf8", 0, column).length;
  const details = { problem: `${message.text}.`, advice: "Correct the code at the marked place." };
  return refusal("syntax", file, details, source, compiled.spans.sourceStart(offset));
}

/** Removes types and lowers JSX and decorators, as the nearest tsconfig.json asks, if there is one. */
export function lower(input: CompiledFile, more: TransformOptions = {}): Lowered {
  // esbuild would follow a map that an earlier tool left in the file, and ours leads to this file.
  const code = input.compiled.code.replace(
    /^\/\/[#@] sourceMappingURL=data:[\w/;,=+-]*\s*(?![^])/m,
    "",
  );
  const settings = { ...settingsOf(input), ...more };
  try {
    let result = transformSync(code, settings);
    // Keeping names puts a helper in every function, which breaks one that is sent away as text.
    if (MAY_BE_RENAMED.test(result.code)) {
      result = transformSync(code, { ...settings, keepNames: true });
    }
    return { code: result.code, map: composeMaps(result.map, input.compiled.map) };
  } catch (error) {
    throw refusalOf(error as TransformFailure, input);
  }
}
