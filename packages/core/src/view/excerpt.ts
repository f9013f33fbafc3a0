import type { Node, NodeOf, Range } from "../syntax/nodes";
import { nodesAround } from "../syntax/walk";

/** A range of one text, and by how much what replaces it in another is longer. */
export interface Change extends Range {
  readonly growth: number;
}

/** The part of a file that a change can affect, and the rest of the file that reading it needs. */
export interface Excerpt {
  /** Whole statements or members, in the text before the change. Its ends lie between two of them. */
  readonly window: Range;
  /** Where their block or class body starts. `undefined` for the program. */
  readonly listStart: number | undefined;
  /** Statements that can be left out, in order. */
  readonly unread: readonly Range[];
}

type List = NodeOf<"Program" | "BlockStatement" | "ClassBody" | "TSModuleBlock">;

const isList = (node: Node): node is List =>
  /^(Program|BlockStatement|ClassBody|TSModuleBlock)$/.test(node.type);

/** Comparing slices is several times as quick as comparing characters. */
function sharedLength(limit: number, isSame: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = 4096; step >= 1; step >>= 2) {
    while (length + step <= limit && isSame(length, length + step)) length += step;
  }
  return length;
}

export function changeBetween(before: string, after: string): Change {
  const shortest = Math.min(before.length, after.length);
  const start = sharedLength(
    shortest,
    (from, to) => before.slice(from, to) === after.slice(from, to),
  );
  const fromEnd = (text: string, from: number, to: number) =>
    text.slice(text.length - to, text.length - from);
  const tail = sharedLength(
    shortest - start,
    (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to),
  );
  return { start, end: before.length - tail, growth: after.length - before.length };
}

/** The lists whose braces hold a range, outer first, as far as the first pipeline. */
export function listsAround(program: Node, range: Range): List[] {
  const nodes = nodesAround(program, range);
  const pipeline = nodes.findIndex(({ type }) => type === "PipelineExpression");
  const inner = nodes.slice(1, pipeline < 0 ? undefined : pipeline).filter(isList);
  return [
    program as List,
    ...inner.filter(({ start, end }) => start < range.start && range.end < end),
  ];
}

/**
 * The window holds the statements that the change touches, and one on each side, which a missing
 * semicolon may join to them. One more is read, because the view guards against just that.
 */
export function excerptOf(program: Node, length: number, change: Range): Excerpt {
  const lists = listsAround(program, change);
  const unread: Range[] = [];
  let window = { start: 0, end: length };
  for (const list of lists) {
    const items: readonly Node[] = list.body;
    const first = items.findLastIndex(({ end }) => end < change.start);
    const found = items.findIndex(({ start }) => start > change.end);
    const last = found < 0 ? items.length : found;
    // These decide how the rest is read.
    const marker = items.find(({ type }) => /^(Import|Export)/.test(type));
    const isNeeded = (item: Node) =>
      item === marker ||
      item.type.startsWith("ClassPrivate") ||
      ("key" in item && item.key.type === "PrivateName");
    let run: { start: number; end: number } | undefined;
    for (const [index, item] of items.entries()) {
      if ((first - 1 <= index && index <= last + 1) || isNeeded(item)) run = undefined;
      else if (run) run.end = item.end;
      else unread.push((run = { start: item.start, end: item.end }));
    }
    const isProgram = list === program;
    window = {
      start: first > 0 ? items[first - 1]!.end + 1 : isProgram ? 0 : list.start + 1,
      end: last < items.length - 1 ? items[last]!.end : isProgram ? length : list.end - 1,
    };
  }
  const listStart = lists.length > 1 ? lists.at(-1)!.start : undefined;
  return { window, listStart, unread: unread.sort((a, b) => a.start - b.start) };
}

/** An offset outside a change, in the text after it. */
export const afterChange = (change: Change, offset: number): number =>
  offset <= change.start ? offset : offset + change.growth;

/** The text after the change, with spaces for what is unread, so that every offset stays. */
export function textOf({ unread }: Excerpt, source: string, change: Change): string {
  let text = "";
  for (const { start, end } of unread) {
    text += source.slice(text.length, afterChange(change, start)) + "\n".padEnd(end - start);
  }
  return text + source.slice(text.length);
}
