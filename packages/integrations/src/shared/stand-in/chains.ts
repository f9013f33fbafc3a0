import {
  commentsIn,
  outerFirst,
  undecidedIn,
  type Analysis,
  type Node,
  type NodeOf,
  type Pipeline,
  type Range,
  type Stage,
} from "@pipewright/core/syntax";

/** An operator and the operand after it. */
export interface Link extends Range {
  /** With its parentheses. */
  readonly operand: Node;
  readonly kind: Stage["kind"];
}

/** A run of one pipe operator in the order in which it is written, whatever order it runs in. */
export interface Chain {
  readonly node: Node;
  readonly operator: Pipeline["syntax"];
  readonly head: Node;
  readonly links: readonly Link[];
  /** It stands in parentheses after `#__PURE__`, which without them would mark a call in its head. */
  readonly isMarked?: boolean;
}

type Shift = NodeOf<"BinaryExpression">;

function gapsOf(stage: Stage): Stage["gap"][] {
  return [stage.gap, ...(stage.kind === "composed" ? stage.stages.flatMap(gapsOf) : [])];
}

function operatorOffset({ unit }: Analysis, { left, right, operator }: Shift): number {
  let offset = unit.source.indexOf(operator, left.end);
  for (const comment of commentsIn(unit.comments, { start: left.end, end: right.start })) {
    if (comment.start < offset) offset = unit.source.indexOf(operator, comment.end);
  }
  return offset;
}

/**
 * Whether only the running program can tell a pipeline from shifts, and nothing suggests a pipe. Tools
 * treat it as they would without us, so that turning `shiftPipes` on changes no code that shifts bits.
 */
function isWrittenAsShifts(pipeline: Pipeline): boolean {
  const undecided = undecidedIn(pipeline);
  const parts = pipeline.stages.flatMap(
    (stage) => (stage.kind === "composed" ? stage.stages : [stage]) as readonly Stage[],
  );
  return (
    undecided.length === parts.length && !undecided.some(({ orShift }) => orShift.looksLikePipe)
  );
}

function shiftChains(analysis: Analysis): Chain[] {
  // A shift is a pipe if its operator leads to a stage.
  const gaps = analysis.pipelines
    .filter((pipeline) => !isWrittenAsShifts(pipeline))
    .flatMap(({ stages }) => stages.flatMap(gapsOf));
  const gapStarts = new Set(gaps.map((gap) => gap?.start));
  const isPipe = (node: Node): node is Shift =>
    node.type === "BinaryExpression" && gapStarts.has(node.left.end);
  const continues = (left: Node, shift: Node): left is Shift =>
    isPipe(shift) && isPipe(left) && shift.left === left && shift.operator === left.operator;

  const pipes = analysis.unit.scopes.nodesOf("BinaryExpression").filter(isPipe);
  return pipes
    .filter((shift): boolean => !continues(shift, shift.parent))
    .map((node) => {
      const shifts: Shift[] = [node];
      for (let left: Node = node.left; continues(left, left.parent); left = left.left) {
        shifts.push(left);
      }
      const links = shifts.reverse().map((shift): Link => {
        const start = operatorOffset(analysis, shift);
        return { start, end: shift.end, operand: shift.right, kind: "call" };
      });
      return { node, operator: node.operator as ">>" | "<<", head: shifts[0]!.left, links };
    });
}

function isMarked({ unit }: Analysis, { parent }: Node): boolean {
  if (parent.type !== "ParenthesizedExpression") return false;
  return /[#@]__PURE__\s*\*\/[\s(]*$/.test(
    unit.source.slice(Math.max(0, parent.start - 80), parent.start),
  );
}

/** Outer first. */
export function chainsOf(analysis: Analysis): Chain[] {
  const chains = analysis.pipelines.flatMap(({ node, stages }): Chain[] => {
    if (node.type !== "PipelineExpression") return [];
    const links = node.stages.map(({ start, end, body }, index): Link => ({
      start,
      end,
      operand: body,
      kind: body.type === "LoneAwait" ? "await" : stages[index]!.kind,
    }));
    return [{ node, operator: "|>", head: node.input, links, isMarked: isMarked(analysis, node) }];
  });
  return chains.concat(shiftChains(analysis)).sort((a, b) => outerFirst(a.node, b.node));
}
