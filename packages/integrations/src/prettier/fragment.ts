// Prettier also parses text that is no program: the statements of a selection, and an expression of a
// template. Each is read within a program, and gets blanks before it so that the offsets agree.
import type { Range } from "@pipewright/core/syntax";
import type { ParserOptions } from "prettier";
import type { Reading } from "../shared/stand-in/read";

export interface Fragment {
  /** The text with its blanks. */
  readonly text: string;
  /** Of the whole program, but for `chains` and `directives`. */
  readonly reading: Reading;
  readonly topics: readonly Range[];
}

function fragmentAt(whole: Reading, start: number, code: string): Fragment {
  const isInside = (offset: number) => start <= offset && offset < start + code.length;
  const holds = (node: Range) => isInside(node.start) && isInside(node.end - 1);
  return {
    text: " ".repeat(start) + code,
    reading: {
      ...whole,
      chains: whole.chains.filter(({ node }) => holds(node)),
      directives: new Set([...whole.directives].filter(isInside)),
    },
    topics: whole.analysis?.unit.scopes.nodesOf("TopicReference").filter(holds) ?? [],
  };
}

export function expressionFragment(code: string, read: (program: string) => Reading): Fragment {
  return fragmentAt(read(`(${code}\n)`), 1, code);
}

/** Prettier parses the file, and then the selected statements with a copy of the same options. */
const SELECTION: unique symbol = Symbol("selection");

type WithSelection = ParserOptions & {
  [SELECTION]?: { readonly reading: Reading; readonly start: number } | undefined;
};

export function noteSelection(source: string, reading: Reading, options: WithSelection): void {
  const { rangeStart, rangeEnd } = options;
  if (options.parentParser || !(rangeStart > 0 || rangeEnd < source.length)) return;
  const start = rangeStart + Math.max(0, source.slice(rangeStart, rangeEnd).search(/\S/));
  options[SELECTION] = { reading, start };
}

/** `undefined` unless `code` is the selection of a file that we have read. */
export function selectionFragment(code: string, options: WithSelection): Fragment | undefined {
  const selection = options[SELECTION];
  options[SELECTION] = undefined;
  const source = selection?.reading.analysis?.unit.source;
  if (source === undefined || code === "") return undefined;
  // The statements hold the start of the selection.
  const start = source.indexOf(code, selection!.start - code.length + 1);
  return start < 0 ? undefined : fragmentAt(selection!.reading, start, code);
}
