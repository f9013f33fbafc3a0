import { analyse, type Analysis } from "../analyse";
import { Reporter } from "../diagnostics/reporter";
import { applyEdits, indentAt, lineStart, type Edit } from "../migrate/edits";
import type { Options } from "../options/options";
import { isStackOverflow } from "../parse/parse";
import type { Range } from "../syntax/nodes";
import { nodesAround } from "../syntax/walk";

/** A file as its author sees it. */
export interface Document {
  readonly file: string;
  readonly source: string;
  readonly options: Options;
}

/** Text that must be read as one node in its new place. It gets the parentheses that this takes. */
export interface Slot {
  /** An arrow's `body` may be a block. */
  readonly kind: "pipeline" | "expression" | "body";
}

/** Text that keeps its layout under the indentation of the line that it lands on. */
export interface Moved {
  readonly text: string;
  /** That of the line on which it started. */
  readonly indent: string;
}

export type Part = string | Moved | { readonly opens: Slot } | { readonly closes: Slot };

/** An edit whose parentheses are not settled. A slot may open in one and close in another. */
export interface Draft extends Range {
  readonly parts: readonly Part[];
}

export function inSlot(parts: readonly Part[], kind: Slot["kind"]): Part[] {
  const slot = { kind };
  return [{ opens: slot }, ...parts, { closes: slot }];
}

/** `undefined` if the compiler would refuse it. */
export function analysed({ file, source, options }: Document): Analysis | undefined {
  const reporter = new Reporter(file, source);
  try {
    const analysis = analyse(source, options, reporter);
    return reporter.hasErrors ? undefined : analysis;
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}

export const isSame = (a: Range, b: Range): boolean => a.start === b.start && a.end === b.end;

/** What may stand around a slot, in the order in which it is tried. The last two begin a line. */
const GUARDS = [
  ["", ""],
  ["(", ")"],
  [";", ""],
  [";(", ")"],
] as const;

/** A line break in a template or a string is part of a value. */
const holdsLines = (text: string) => /`[^]*[\r\n][^]*`|\\[\r\n]/.test(text);

function print(source: string, drafts: readonly Draft[], guards: ReadonlyMap<Slot, number>) {
  const edits: Edit[] = [];
  const places = new Map<Slot, Range>();
  let code = "";
  let from = 0;
  for (const { start, end, parts } of drafts) {
    code += source.slice(from, start);
    const before = code.length;
    for (const part of parts) {
      if (typeof part === "string") code += part;
      else if ("text" in part) {
        const indent = `\n${indentAt(code, code.length)}`;
        code += holdsLines(part.text)
          ? part.text
          : part.text.replaceAll(`\n${part.indent}`, indent);
      } else if ("opens" in part) {
        const [opening] = GUARDS[guards.get(part.opens) ?? 0]!;
        places.set(part.opens, { start: code.length + opening.length, end: 0 });
        code += opening;
      } else {
        places.set(part.closes, { start: places.get(part.closes)!.start, end: code.length });
        code += GUARDS[guards.get(part.closes) ?? 0]![1];
      }
    }
    // Editors differ on the order of edits that meet.
    const met = edits.at(-1)?.end === start ? edits.pop()! : { start, text: "" };
    edits.push({ start: met.start, end, text: met.text + code.slice(before) });
    from = end;
  }
  return { edits: edits.filter(({ start, end, text }) => text || start < end), places };
}

function fits({ unit, pipelines }: Analysis, slot: Slot, place: Range, guard: number): boolean {
  const isEnclosed = GUARDS[guard]![1] !== "";
  const outer = isEnclosed ? { start: place.start - 1, end: place.end + 1 } : place;
  const isNode = nodesAround(unit.program, outer).some(
    (node) =>
      isSame(node, outer) &&
      (slot.kind === "body" || !/^Program$|Statement$|Declaration$|^Directive/.test(node.type)),
  );
  // `(a |> f) |> g` is `a |> f |> g`.
  const leads = pipelines.some(
    ({ node, stages, syntax }) =>
      syntax === "|>" &&
      node.start === place.start &&
      stages.some((stage) => stage.node.end === place.end),
  );
  if (isEnclosed && !isNode) return false;
  return (
    leads || (slot.kind === "pipeline" ? pipelines.some(({ node }) => isSame(node, place)) : isNode)
  );
}

/** Settles drafts by parsing what they give. `undefined` if no parentheses make every slot one node. */
export function fit(document: Document, given: readonly Draft[]): Edit[] | undefined {
  const drafts = given.toSorted((a, b) => a.start - b.start || a.end - b.end);
  if (drafts.some(({ start }, index) => start < (drafts[index - 1]?.end ?? 0))) return undefined;
  const guards = new Map<Slot, number>();
  for (;;) {
    const { edits, places } = print(document.source, drafts, guards);
    const source = applyEdits(document.source, edits);
    const analysis = analysed({ ...document, source });
    const misfits = [...places].filter(
      ([slot, place]) => !analysis || !fits(analysis, slot, place, guards.get(slot) ?? 0),
    );
    if (misfits.length === 0) return analysis && edits;
    // One slot that spills over spoils those around it.
    const innermost = misfits.filter(([, outer]) =>
      misfits.every(
        ([, inner]) => isSame(inner, outer) || inner.start < outer.start || inner.end > outer.end,
      ),
    );
    const open = analysis ? innermost : misfits;
    for (const [index, [slot, place]] of open.entries()) {
      if (open.slice(0, index).some(([, other]) => isSame(other, place))) continue;
      const next = (guards.get(slot) ?? 0) + 1;
      const startsLine = /^\s*[;(]?$/.test(
        source.slice(lineStart(source, place.start), place.start),
      );
      if (next >= (startsLine ? GUARDS.length : 2)) return undefined;
      guards.set(slot, next);
    }
  }
}
