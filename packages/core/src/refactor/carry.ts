import type { Analysis } from "../analyse";
import type { Pipeline } from "../find/pipeline";
import { usesOuterTopic } from "../migrate/calls";
import type { Edit } from "../migrate/edits";
import type { Node, Range } from "../syntax/nodes";
import { nodesAround } from "../syntax/walk";
import { holdsGenerated, isUsersOwn } from "../view/edits";
import { holds } from "../view/slip-signs";
import { restoreSuppressions } from "../view/suppressions";
import type { TypeView } from "../view/type-view";
import {
  analysed,
  fit,
  inSlot,
  isSame,
  type Document,
  type Draft,
  type Part,
  type Slot,
} from "./fit";
import { renderedOf, unrender, type Rendered } from "./renderings";

/** What one action does to one file. */
export interface FileEdits {
  /** `undefined` for a file that the checker reads as it is, or that is new. */
  readonly view: TypeView | undefined;
  readonly edits: readonly Edit[];
  /** A file that has no view can take a pipeline only if it has this. */
  readonly document?: (() => Document | undefined) | undefined;
}

/** An edit at its place in the source, with the pipelines that it removes whole. */
interface Placed extends Edit {
  readonly removed: readonly Rendered[];
  /** It adds to a pipeline from outside, as `await ` does. */
  readonly beside?: Range | undefined;
}

const overlaps = (a: Range, b: Range) => a.start <= b.end && b.start <= a.end;

/** `undefined` if the edit changes a part of our own code. */
function place(view: TypeView, { unit, pipelines }: Analysis, edit: Edit): Placed | undefined {
  const { text } = edit;
  const range = view.sourceRange(edit);
  const ends = [edit.start - 1, edit.start, edit.end - 1, edit.end].flatMap(
    (at) => view.spans.spanAt(at) ?? [],
  );
  const near = pipelines
    .filter(
      ({ node }) =>
        overlaps(node, range) || ends.some((span) => !span.isCopied && overlaps(node, span)),
    )
    .map((pipeline) => ({ ...pipeline, rendered: renderedOf(view, unit, pipeline.node) }));
  if (edit.start === edit.end) {
    for (const { code, source } of near.map(({ rendered }) => rendered)) {
      const at = edit.start === code.start ? source.start : edit.start === code.end && source.end;
      if (at !== false) return { start: at, end: at, text, removed: [], beside: source };
    }
    const isOurs = edit.start > 0 && !view.isCopied(edit.start) && !view.isCopied(edit.start - 1);
    return isOurs ? undefined : { ...range, text, removed: [] };
  }
  const removed: Rendered[] = [];
  for (const { node, rendered } of near) {
    const isInner = removed.some(({ source }) => holds(source, node));
    if (!isInner && holds(edit, rendered.inner) && !usesOuterTopic(node)) removed.push(rendered);
  }
  const edges = [edit.start, ...removed.flatMap(({ code }) => [code.start, code.end]), edit.end];
  const isOurs = edges.some((end, index) => {
    const start = edges[index - 1]!;
    return index % 2 === 1 && start < end && holdsGenerated(view, { start, end }, /[^\s;]/);
  });
  if (isOurs) return undefined;
  const [first, last] = [removed[0], removed.at(-1)];
  return {
    start:
      first && edit.start >= first.code.start
        ? first.source.start
        : view.spans.sourceStart(edit.start),
    end: last && edit.end <= last.code.end ? last.source.end : view.spans.sourceEnd(edit.end),
    text,
    removed,
  };
}

const partsOf = ({ inputs, stages }: Pipeline): Range[] => [
  ...inputs,
  ...stages.map(({ node }) => node),
];

/** `undefined` for what is no expression, such as the `a` of `{ a }`, which may become `a: 1`. */
function kindOf(node: Node): Slot["kind"] | undefined {
  const { parent } = node;
  if (parent.type === "ArrowFunctionExpression" && parent.body === node) return "body";
  return /Expression$|Literal$|^Identifier$/.test(node.type) &&
    !("shorthand" in parent && parent.shorthand)
    ? "expression"
    : undefined;
}

/**
 * An edit in a pipeline means the same in the source as in the view if it replaces a node by a node, or
 * lies within an input or a stage, and these stay nodes.
 */
function draftsOf(
  { unit, pipelines }: Analysis,
  edits: readonly (Placed & { readonly parts: readonly Part[] })[],
): Draft[] | undefined {
  const kept = new Map<string, Range>();
  const keep = (range: Range) => kept.set(`${range.start} ${range.end}`, range);
  const drafts: Draft[] = [];
  for (const edit of edits) {
    const { beside, start, end, parts } = edit;
    if (beside) keep(beside);
    const around = pipelines.filter(
      ({ node }) => overlaps(node, edit) && !holds(edit, node) && !(beside && isSame(node, beside)),
    );
    const replaced =
      edit.text.trim() === ""
        ? undefined
        : nodesAround(unit.program, edit).find(
            (node) => isSame(node, edit) && node.type !== "ExpressionStatement",
          );
    let isInside = false;
    for (const pipeline of around) {
      if (start < end && (pipeline.node.end === start || pipeline.node.start === end)) {
        keep(pipeline.node);
        continue;
      }
      const part = partsOf(pipeline).find((each) => holds(each, edit));
      if (!part || !(replaced || (part.start < start && end < part.end))) return undefined;
      if (!isSame(part, edit)) keep(part);
      isInside = true;
    }
    const kind = isInside && replaced && kindOf(replaced);
    drafts.push({ start, end, parts: kind ? inSlot(parts, kind) : parts });
  }
  const slots = [...kept.values()]
    .filter((range) => !edits.some((edit) => edit.start < edit.end && holds(edit, range)))
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .map((range) => ({ ...range, slot: { kind: "expression" } as const }));
  return [
    ...slots.toReversed().map(({ end, slot }) => ({ start: end, end, parts: [{ closes: slot }] })),
    ...drafts,
    ...slots.map(({ start, slot }) => ({ start, end: start, parts: [{ opens: slot }] })),
  ];
}

/**
 * One action's edits of views as edits of the sources, where it moves whole pipelines or changes the
 * shape of a view. `undefined` if there are none that mean the same.
 */
export function carryEdits(files: readonly FileEdits[]): Edit[][] | undefined {
  const read: { file: FileEdits; analysis: Analysis | undefined; edits: Placed[] }[] = [];
  for (const file of files) {
    const { view } = file;
    const analysis = view && analysed(view);
    if (view && !analysis) return undefined;
    const placed = file.edits.map((edit) =>
      view ? place(view, analysis!, edit) : { ...edit, removed: [] },
    );
    if (!placed.every((edit) => edit !== undefined)) return undefined;
    // The view repeats an input wherever the topic stands.
    const isRepeat = (edit: Placed, index: number) =>
      edit.start < edit.end &&
      placed.slice(0, index).some((other) => isSame(other, edit) && other.text === edit.text);
    read.push({ file, analysis, edits: placed.filter((edit, index) => !isRepeat(edit, index)) });
  }

  const removed = read.flatMap(({ edits }) => edits.flatMap((edit) => edit.removed));
  const found = new Set<Rendered>();
  const carried: Edit[][] = [];
  for (const { file, analysis, edits } of read) {
    const written = edits.map((edit) => ({
      ...edit,
      parts: unrender(restoreSuppressions(edit.text), removed, found),
    }));
    const all = written.flatMap(({ parts }) => parts);
    if (all.some((part) => typeof part === "string" && !isUsersOwn(part))) return undefined;
    const drafts = analysis ? draftsOf(analysis, written) : written;
    const isPlain = !analysis && all.every((part) => typeof part === "string");
    const document = isPlain ? undefined : (file.view ?? file.document?.());
    const fitted = isPlain
      ? edits.map(({ start, end, text }) => ({ start, end, text: restoreSuppressions(text) }))
      : document && drafts && fit(document, drafts);
    if (!fitted) return undefined;
    carried.push(fitted);
  }
  // One that was not found may have been changed beyond knowing.
  return found.size === removed.length ? carried : undefined;
}
