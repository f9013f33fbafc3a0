import type { Analysis } from "../analyse";
import type { Pipeline } from "../find/pipeline";
import type { Edit } from "../migrate/edits";
import type { Range } from "../syntax/nodes";
import { nodesAround } from "../syntax/walk";
import { holds } from "../view/slip-signs";
import { extractStages } from "./extract-stages";
import { type Document } from "./fit";
import { readingOf, type IsConstant } from "./reading";
import { toCalls } from "./to-calls";
import { toPipeline } from "./to-pipeline";

/** A change that is known to keep the meaning of a file. */
export interface Refactoring {
  readonly kind: "toPipeline" | "toCalls" | "extractStages";
  /** Of the source. */
  readonly edits: readonly Edit[];
  /** A name that it makes up, for the user to replace. */
  readonly name?: string;
}

function trimmed(source: string, { start, end }: Range): Range {
  const text = source.slice(start, end);
  const from = end - text.trimStart().length;
  return { start: from, end: from + text.trim().length };
}

/** The nearest, but not one whose callback's statements hold the selection. */
function pipelineAt({ unit, pipelines }: Analysis, selection: Range): Pipeline | undefined {
  const block = nodesAround(unit.program, selection).findLast(
    ({ type }) => type === "BlockStatement",
  );
  return pipelines.findLast(({ node }) => holds(node, selection) && (!block || holds(block, node)));
}

/** How many stages a selection takes, or stand before the operator that the cursor is on. */
function stagesSelected({ node, stages, syntax }: Pipeline, selection: Range): number {
  if (syntax === "<<") return 0;
  const isCursor = selection.start === selection.end;
  return stages.findIndex(({ gap }) =>
    isCursor
      ? holds(gap!, selection) && selection.start < gap!.end
      : selection.start === node.start && selection.end === gap!.start,
  );
}

/** Reads a file once, and gives what can be done to each selection of it. */
export function refactoringsOf(
  document: Document,
  isConstant: IsConstant,
): (selection: Range) => Refactoring[] {
  const reading = readingOf(document, isConstant);
  if (!reading) return () => [];
  return (given) => {
    const selection = trimmed(document.source, given);
    const pipeline = pipelineAt(reading, selection);
    const count = pipeline ? stagesSelected(pipeline, selection) : 0;
    const [piped, called] = [
      toPipeline(reading, selection),
      pipeline && toCalls(reading, pipeline),
    ];
    const extracted = count > 0 && extractStages(reading, pipeline!, count);
    return [
      ...(piped ? [{ kind: "toPipeline", edits: piped } as const] : []),
      ...(called ? [{ kind: "toCalls", edits: called } as const] : []),
      ...(extracted ? [{ kind: "extractStages", ...extracted } as const] : []),
    ];
  };
}
