import { componentExcerpts, resolveOptions } from "@pipewright/core/files";
import type { Range } from "@pipewright/core/syntax";
import { read, type Reading } from "./read";

/** A script, or an expression of the markup, as a program in which it has the same offsets. */
export interface PartReading extends Range {
  readonly isScript: boolean;
  readonly text: string;
  readonly reading: Reading;
}

/** The parts of a Vue or Svelte component that may hold something of ours. */
export function readParts(source: string, file: string): PartReading[] {
  if (!/\|>|>>|<</.test(source)) return [];
  const { options } = resolveOptions(file, { mode: "development" });
  return excerptsOf(source, file, options).map(({ kind, language, start, end, text }) => {
    const plugins = { js: [], jsx: [], ts: ["typescript"], tsx: ["jsx", "typescript"] }[language];
    return {
      start,
      end,
      isScript: kind === "script",
      text,
      reading: read(text, file, [{ plugins }]),
    };
  });
}

/** A component that cannot find Vue 3 is not one that we compile. */
const excerptsOf: typeof componentExcerpts = (...given) => {
  try {
    return componentExcerpts(...given);
  } catch (error) {
    if (!/MODULE_NOT_FOUND|NOT_EXPORTED/.test((error as NodeJS.ErrnoException).code ?? ""))
      throw error;
    return [];
  }
};

export interface MaskedMarkup {
  readonly code: string;
  /** Puts the pipelines back into any text that was pieced together from `code`. */
  unmask(text: string): string;
}

/** The start of a long run of letters, one of which names each mask. */
const FIRST_NAME = 0x4e00;

/**
 * Svelte's parser stops at `|>`, and its tools ask it where each expression is. So it is shown a call
 * in place of each pipeline of the markup, as long as that and with the same line breaks.
 */
export function maskMarkup(source: string, parts: readonly PartReading[]): MaskedMarkup {
  const hidden = new Map<string, string>();
  let letter = FIRST_NAME;
  let code = "";
  const chains = parts.flatMap(({ isScript, reading }) => (isScript ? [] : reading.chains));
  for (const { node, operator } of chains) {
    if (operator !== "|>" || node.start < code.length) continue;
    while (source.includes(String.fromCharCode(letter))) letter++;
    const name = String.fromCharCode(letter++);
    const text = source.slice(node.start, node.end);
    const blank = text.slice(1, -1).replace(/[^\r\n]/g, " ");
    hidden.set(name, text);
    code += `${source.slice(code.length, node.start)}${name}${blank.replace(" ", "(")})`;
  }
  return {
    code: code + source.slice(code.length),
    unmask: (text) =>
      text.replace(/([\u4e00-\u9fff])\s*\(\s*\)/g, (all, name: string) => hidden.get(name) ?? all),
  };
}
