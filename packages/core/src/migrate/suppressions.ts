// `@ts-expect-error` covers one line, and TypeScript puts an error on different lines of a call, a
// pipeline and nested calls. A wrong result stands at `pipe(`, but at a pipeline's last stage. A
// mismatch stands at the stage that cannot take the value, but in a call mostly at the one before.
import type { Pipeline } from "../find/pipeline";
import type { Unit } from "../find/unit";
import { commentsIn } from "../syntax/comments";
import { unparenthesized, type Range } from "../syntax/nodes";
import { suppressionsIn, type Suppression } from "../syntax/suppressions";
import type { PipeCall } from "./calls";
import { hasLineBreak, indentAt, insertion, lineBreakOf, lineStart, type Edit } from "./edits";

/** Parents that take the error of a wrong value at their own name or keyword. */
const TAKES_ERROR =
  /^(VariableDeclarator|ReturnStatement|AssignmentExpression|ExpressionStatement|\w+Property)$/;

export class Suppressions {
  private readonly all: readonly Suppression[];

  constructor(private readonly unit: Unit) {
    this.all = suppressionsIn(unit.source, unit.comments);
  }

  /**
   * For a call that is to be a pipeline: the comment that must move down to its last stage, or
   * `"unclear"` if only the type checker could say where one belongs.
   */
  ofCall({ node, input, stages }: PipeCall, isNested: boolean): Range | "unclear" | undefined {
    const operands = [input, ...stages];
    const isSplit = operands.some((operand, index) => {
      const next = operands[index + 1];
      return next && this.at(operand.start) && this.breaks(operand.start, next.start);
    });
    if (isSplit) return "unclear";
    const last = stages.at(-1)!;
    const above = this.at(node.start);
    if (!above || !this.breaks(node.start, last.start)) return undefined;
    if (TAKES_ERROR.test(node.parent.type)) return undefined;
    const canMove =
      !isNested &&
      [above.comment, node, last].every(({ start }) => this.startsLine(start)) &&
      !this.at(last.start);
    return canMove ? above.comment : "unclear";
  }

  /**
   * Puts each covered pipeline on one line, under its comment, where no order of calls can move an
   * error. `unclear` are the comments of those that do not fit on a line.
   */
  joinPipelines(pipelines: readonly Pipeline[]): { edits: Edit[]; unclear: Range[] } {
    const edits: Edit[] = [];
    const unclear = new Set<Range>();
    for (const pipeline of this.all.length > 0 ? pipelines : []) {
      const { node, stages } = pipeline;
      const gaps = stages.flatMap(({ gap }) => gap ?? []).sort((a, b) => a.start - b.start);
      const starts = [node.start, ...gaps.map(({ end }) => end)];
      const covering = [...new Set(starts.flatMap((start) => this.at(start) ?? []))];
      if (covering.length === 0 || !this.breaks(node.start, starts.at(-1)!)) continue;
      const joined = this.joined(pipeline, gaps, covering);
      if (joined) edits.push(...joined);
      else for (const { comment } of covering) unclear.add(comment);
    }
    return { edits, unclear: [...unclear] };
  }

  private joined(
    { node, syntax }: Pipeline,
    gaps: readonly Range[],
    covering: readonly Suppression[],
  ): Edit[] | undefined {
    const { source, comments } = this.unit;
    const isOneLine = (gap: Range, index: number) =>
      !this.breaks(gaps[index - 1]?.end ?? node.start, gap.start);
    if (!gaps.every(isOneLine) || unparenthesized(node).type === "CallExpression") return undefined;

    const textOf = ({ start, end }: Range) => source.slice(start, end);
    const isCovering = ({ start }: Range) =>
      covering.some(({ comment }) => comment.start === start);
    const inGaps = gaps.flatMap((gap) => commentsIn(comments, gap));
    // A mark or a cast stays before its stage.
    const moved = inGaps.filter((each) => this.breaks(each.start, this.nextCode(each.end)));
    const edits = gaps.map((gap): Edit => {
      const kept = commentsIn(comments, gap).filter((each) => !moved.includes(each));
      return { ...gap, text: ` ${[syntax, ...kept.map(textOf)].join(" ")} ` };
    });
    const lineEnd = lineBreakOf(source) + indentAt(source, node.start);
    const lines = (ranges: readonly Range[]) =>
      ranges.map((each) => textOf(each) + lineEnd).join("");
    // Of two on one line, TypeScript would call the first unused.
    const [{ comment }] = covering as [Suppression];
    const others = moved.filter((each) => !isCovering(each));
    if (comment.start < node.start) {
      if (others.length > 0 && !this.startsLine(comment.start)) return undefined;
      return [insertion(comment.start, lines(others)), ...edits];
    }
    const above = lines([...others, comment]);
    if (this.startsLine(node.start)) return [insertion(node.start, above), ...edits];
    return [insertion(node.start, `(${lineEnd}${above}`), ...edits, insertion(node.end, ")")];
  }

  private at(offset: number): Suppression | undefined {
    return this.all.findLast(({ line }) => line.start <= offset && offset < line.end);
  }

  private breaks(from: number, to: number): boolean {
    return hasLineBreak(this.unit.source.slice(Math.min(from, to), Math.max(from, to)));
  }

  private nextCode(offset: number): number {
    while (/\s/.test(this.unit.source[offset] ?? "")) offset++;
    return offset;
  }

  private startsLine(offset: number): boolean {
    const { source } = this.unit;
    return source.slice(lineStart(source, offset), offset).trim() === "";
  }
}
