import { mayShift, undecidedIn, type Pipeline, type Stage } from "../find/pipeline";
import type { Unit } from "../find/unit";
import { readsThis } from "../production/libraries/origin";
import type { Libraries } from "../production/libraries/recognise";
import { Effect, effectOf } from "../plan/effects";
import { ownMark, PURE, startsWithCall } from "../plan/pure-marks";
import { isRuntime } from "../scope/imports";
import { isMember, statementsOf, unparenthesized, unwrap, type Node } from "../syntax/nodes";
import { needsOwnFunction } from "../syntax/walk";
import { markStart } from "./calls";
import { hasLineBreak, indentAt, insertion, lineBreakOf, offsetOf, type Edit } from "./edits";
import { MOST_TYPED_STAGES, typedPipe } from "./typed-pipe";
import type { TypedShifts } from "./typed-shifts";

/** Stages that become the arguments of one `pipe(…)`, by their indices. */
interface Run {
  readonly first: number;
  last: number;
  /** It is one stage, which goes through `TypedShifts` instead. */
  readonly mayShift?: boolean;
}

function isOverloaded(node: Node): boolean {
  const statement = node.parent.type.startsWith("Export") ? node.parent : node;
  const siblings = statementsOf(statement.parent) ?? [];
  const previous = siblings[siblings.indexOf(statement) - 1];
  const declared = previous && "declaration" in previous ? previous.declaration : previous;
  return declared?.type === "TSDeclareFunction";
}

/**
 * In `map((x) => x.n)(xs)` TypeScript cannot infer `x`, so stages that are calls go through a
 * `pipe(…)`. The stages that this leaves are better typed as the direct calls that the compiler writes.
 */
export class TypedCalls {
  constructor(
    private readonly unit: Unit,
    private readonly libraries: Libraries,
    private readonly shifts: TypedShifts,
    /** Whether an import is known to be no `export let`. */
    private readonly isFixed: (node: Node) => boolean = () => false,
  ) {}

  static canRewrite({ syntax, inputs, node, stages }: Pipeline): boolean {
    // `(a, b) >> f` has two inputs.
    return syntax !== "<<" && inputs.length === 1 && node.start < stages[0]!.node.start;
  }

  /** `pipelines` come outer first. */
  edits(pipelines: readonly Pipeline[]): Edit[] {
    const found = pipelines
      .map((pipeline) => ({ pipeline, runs: this.runsOf(pipeline) }))
      .filter(({ runs }) => runs.length > 0);
    const piped = found.flatMap(({ pipeline, runs }) =>
      runs.flatMap((run) => (run.mayShift ? [] : { pipeline, count: run.last - run.first + 1 })),
    );
    const counts = [...new Set(piped.map(({ count }) => count))].sort((a, b) => a - b);
    const places = piped.map(({ pipeline }) => pipeline.node);
    const pipe =
      places.length > 0 ? typedPipe(this.unit, this.libraries, places, counts) : undefined;
    // Where two pipelines end together, the inner one closes first.
    return [
      ...found.map(({ pipeline, runs }) => this.opening(pipeline, runs, pipe?.name)),
      ...found.toReversed().flatMap(({ pipeline, runs }) => this.separators(pipeline, runs)),
      ...(pipe?.edits ?? []),
    ];
  }

  private runsOf(pipeline: Pipeline): Run[] {
    const isDecided = undecidedIn(pipeline).length === 0;
    if (!(isDecided ? TypedCalls.canRewrite(pipeline) : this.shifts.covers(pipeline))) return [];
    const runs: Run[] = [];
    for (const [index, stage] of pipeline.stages.entries()) {
      const run = runs.at(-1);
      const isNext =
        run?.last === index - 1 && !run.mayShift && index - run.first < MOST_TYPED_STAGES;
      if (mayShift(stage)) runs.push({ first: index, last: index, mayShift: true });
      else if (isNext && this.canJoin(stage)) run.last = index;
      else if (stage.kind === "call" && unwrap(stage.node).type === "CallExpression") {
        runs.push({ first: index, last: index });
      }
    }
    return runs;
  }

  /** Whether a stage may be built before the stages ahead of it run, and be called with no receiver. */
  canJoin({ kind, node: written }: Stage): boolean {
    const node = unwrap(written);
    if (kind !== "call" || !this.buildsQuietly(node)) return false;
    if (node.type === "CallExpression") return true;
    const origin = this.libraries.origins.of(node);
    if (readsThis(origin)) return false;
    // Passed as a value, a function with overloads has only its last.
    if (origin.kind === "written") return !isOverloaded(origin.node);
    return origin.kind === "library" || isRuntime(node, this.unit.scopes);
  }

  /** The stage makers of known libraries are taken to do nothing but make a stage. */
  buildsQuietly(written: Node): boolean {
    const { unit } = this;
    const node = unwrap(written);
    if (unit.options.assumePureStages) return !needsOwnFunction(node);
    if (effectOf(unit, node) === Effect.None || this.isFixed(node)) return true;
    const isKnown = (name: Node) =>
      this.libraries.origins.of(name).kind === "library" || isRuntime(name, unit.scopes);
    if (isMember(node)) return isKnown(node);
    return (
      node.type === "CallExpression" &&
      unwrap(node.callee).type !== "CallExpression" &&
      isKnown(node.callee) &&
      node.arguments.every(
        (each) => unwrap(each).type !== "CallExpression" && this.buildsQuietly(each),
      )
    );
  }

  /** The indentation of its stages, if a pipeline becomes one call with an argument on each line. */
  private listIndent({ stages, node }: Pipeline, runs: readonly Run[]): string | undefined {
    const { source } = this.unit;
    const { gap, node: first } = stages[0]!;
    const isWhole =
      runs[0]!.first === 0 && runs[0]!.last === stages.length - 1 && !runs[0]!.mayShift;
    const isList =
      hasLineBreak(source.slice(gap!.start, gap!.end)) &&
      !hasLineBreak(source.slice(node.start, gap!.start));
    return isWhole && isList ? indentAt(source, first.start) : undefined;
  }

  private opening(pipeline: Pipeline, runs: readonly Run[], pipe: string | undefined): Edit {
    const { source } = this.unit;
    const { node } = pipeline;
    // The mark of `/*#__PURE__*/ load() |> f()` stays with `load()`.
    const start = (startsWithCall(node) ? markStart(this.unit, node) : undefined) ?? node.start;
    const indent = this.listIndent(pipeline, runs);
    const space = /[\p{ID_Continue}$]/u.test(source[start - 1] ?? "") ? " " : "";
    const lead = indent === undefined ? "" : lineBreakOf(source) + indent;
    const nameOf = (run: Run) =>
      run.mayShift ? this.shifts.nameFor(pipeline.syntax as ">>" | "<<") : pipe;
    const [open, mark] = this.needsMarks(pipeline, runs) ? ["(", PURE] : ["", ""];
    const calls = runs.map((run) => `${mark}${nameOf(run)}(`).reverse();
    return insertion(start, space + open + calls.join("") + lead);
  }

  /** A marked pipeline that becomes several calls keeps its mark before parentheses, and each call gets one. */
  private needsMarks({ node, stages }: Pipeline, [run]: readonly Run[]): boolean {
    const isOneCall = run!.first === 0 && run!.last === stages.length - 1;
    return !isOneCall && ownMark(this.unit, node) !== undefined;
  }

  private separators(pipeline: Pipeline, runs: readonly Run[]): Edit[] {
    const { source } = this.unit;
    const { stages, syntax, node } = pipeline;
    const isList = this.listIndent(pipeline, runs) !== undefined;
    const closing = isList ? `,${lineBreakOf(source)}${indentAt(source, node.start)})` : ")";
    const edits = runs.flatMap(({ first, last, mayShift }) => [
      ...stages.slice(first, last + 1).flatMap(({ gap }) => {
        const start = offsetOf(this.unit, gap!, syntax);
        const after = source.slice(start + 2, gap!.end);
        // An operator that ends its line takes the space before it along, any other the space after.
        const edit = /^[ \t]*[\r\n]/.test(after)
          ? { start: start - (source[start - 1] === " " ? 1 : 0), end: start + 2 }
          : { start, end: start + 2 + (after.startsWith(" ") ? 1 : 0) };
        return [insertion(gap!.start, ","), { ...edit, text: "" }];
      }),
      ...stages.slice(first, last + 1).flatMap(({ node: stage }) => this.unwrapArrow(stage)),
      insertion(
        syntax === "<<" ? node.end : stages[last]!.node.end,
        mayShift ? `${this.shifts.lastArguments(stages[last]!)})` : closing,
      ),
    ]);
    return this.needsMarks(pipeline, runs) ? [...edits, insertion(node.end, ")")] : edits;
  }

  /** An argument needs no parentheses around an arrow. */
  private unwrapArrow(stage: Node): Edit[] {
    const { type, start, end } = unparenthesized(stage);
    if (type !== "ArrowFunctionExpression" || stage.end - stage.start !== end - start + 2)
      return [];
    return [start - 1, end].map((at) => ({ start: at, end: at + 1, text: "" }));
  }
}
