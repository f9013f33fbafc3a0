// Core keeps TypeScript and JSX. Node and Jest need plain JavaScript, which esbuild makes.
import { basename } from "node:path";
import type { Compiled } from "@pipewright/core/compile";
import { contains, Lines, type Node } from "@pipewright/core/syntax";
import { transformSync, type TransformFailure, type TransformOptions } from "esbuild";
import { composeMaps } from "../shared/compose-maps";
import { TYPESCRIPT_FILE } from "../shared/host-file";
import { refusal } from "../shared/refusal";
import { Draft, type Mapped } from "./draft";
import { inlineNames, NAME_HELPER } from "./names";
import { tsconfigOf } from "./tsconfig";

export interface CompiledFile {
  readonly file: string;
  readonly source: string;
  readonly compiled: Compiled;
}

function isAheadOfNode(node: Node): boolean {
  if (node.type === "VariableDeclaration") return node.kind.endsWith("using");
  return /^(?:JSX|Decorator$|ClassAccessorProperty$)/.test(node.type);
}

/** The compiled file as it stands, or `undefined` if it must be lowered. */
export function asJavaScript({ file, compiled }: CompiledFile): Draft | undefined {
  if (TYPESCRIPT_FILE.test(file)) return undefined;
  const draft = new Draft(compiled, file);
  return contains(draft.program as Node, isAheadOfNode) ? undefined : draft;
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
    keepNames: true,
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

function runEsbuild(input: CompiledFile, more: TransformOptions): Mapped {
  // esbuild would follow a map that an earlier tool left in the file, and ours leads to this file.
  const text = input.compiled.code.replace(
    /^\/\/[#@] sourceMappingURL=data:[\w/;,=+-]*\s*(?![^])/m,
    "",
  );
  try {
    const { code, map } = transformSync(text, { ...settingsOf(input), ...more });
    return { code, map: composeMaps(map, input.compiled.map) as Mapped["map"] };
  } catch (error) {
    throw refusalOf(error as TransformFailure, input);
  }
}

/** Removes types and lowers JSX and decorators, as the nearest tsconfig.json asks, if there is one. */
export function lower(input: CompiledFile, more: TransformOptions = {}): Draft {
  const draft = new Draft(runEsbuild(input, more), `${input.file}.js`);
  // In a file that has the helper's name already, a call of it may be the user's.
  if (!new RegExp(`\\b${NAME_HELPER}\\b`).test(input.source)) inlineNames(draft);
  return draft;
}
