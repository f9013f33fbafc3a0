import { analyse, type Analysis } from "../analyse";
import { Reporter } from "../diagnostics/reporter";
import { outerFirst } from "../find/find";
import type { Unit } from "../find/unit";
import type { Libraries } from "../production/libraries/recognise";
import type { Node, Range } from "../syntax/nodes";
import { CallReader, type PipeCall, type SkippedCall } from "./calls";
import { applyEdits } from "./edits";
import { OperatorPrinter } from "./operators";
import type { Migration, Note } from "./result";
import { Suppressions } from "./suppressions";
import { namesIn, sweepUnused, type HasEffects } from "./unused";

const UNCLEAR_SUPPRESSION =
  "a @ts-expect-error or @ts-ignore covers one of its lines, and in a pipeline the error may stand on another";

/** Reads new text for the same file. `undefined` if the compiler would refuse it. */
export function reread({ options, reporter: { file } }: Unit, code: string): Analysis | undefined {
  const reporter = new Reporter(file, code);
  const analysis = analyse(code, options, reporter);
  return reporter.hasErrors ? undefined : analysis;
}

function stageCount({ pipelines }: Analysis): number {
  return pipelines.reduce((count, { stages }) => count + stages.length, 0);
}

function comparisonCount({ unit }: Analysis): number {
  return unit.scopes.nodesOf("BinaryExpression").filter(({ operator }) => operator === "<").length;
}

function withoutUnused(unit: Unit, names: readonly string[], hasEffects: HasEffects): string {
  const sweep = sweepUnused(unit, new Set(names), hasEffects);
  if (sweep.edits.length === 0) return unit.source;
  const swept = reread(unit, applyEdits(unit.source, sweep.edits));
  return swept ? withoutUnused(swept.unit, sweep.names, hasEffects) : unit.source;
}

/** Turns `pipe(x, f, g)` into `x |> f |> g`. */
export function migrateForward(
  analysis: Analysis,
  libraries: Libraries,
  hasEffects: HasEffects,
): Migration {
  const { unit } = analysis;
  const { source, reporter } = unit;
  const reader = new CallReader(unit, libraries);
  const found = unit.scopes.nodesOf("CallExpression").flatMap((call) => reader.read(call) ?? []);
  let calls = found.filter((call): call is PipeCall => !("reason" in call));
  const skipped = found.filter((call): call is SkippedCall => "reason" in call);
  const suppressions = new Suppressions(unit);
  const parts = new Set(calls.flatMap(({ input, stages }) => [input, ...stages]));
  const lowered = new Map<Node, Range>();
  calls = calls.filter((call) => {
    const { node } = call;
    const comment = suppressions.ofCall(call, parts.has(node));
    if (comment === "unclear") skipped.push({ node, reason: UNCLEAR_SUPPRESSION });
    else if (comment) lowered.set(node, comment);
    return comment !== "unclear";
  });

  let code = source;
  if (calls.length > 0) {
    const printed = new OperatorPrinter(unit, calls, lowered).print({
      start: 0,
      end: source.length,
    });
    const result = reread(unit, printed);
    const added = calls.reduce((count, { stages }) => count + stages.length, 0);
    // TypeScript reads `a < b, c > (x |> f)` as a generic call.
    const keepsComparisons = !result || comparisonCount(result) === comparisonCount(analysis);
    if (result && keepsComparisons && stageCount(result) === stageCount(analysis) + added) {
      code = withoutUnused(
        result.unit,
        calls.flatMap(({ callee }) => namesIn(callee)),
        hasEffects,
      );
    } else {
      const reason = keepsComparisons
        ? "with its calls as pipelines, this file would be past the compiler's limits"
        : "with its calls as pipelines, a < and a > in this file would read as type arguments";
      for (const { node } of calls) skipped.push({ node, reason });
      calls = [];
    }
  }
  const notes = skipped
    .sort((a, b) => outerFirst(a.node, b.node))
    .map(({ node, reason }): Note => ({
      ...reporter.place(node),
      kind: "skipped",
      message: reason,
    }));
  return { code, count: calls.length, notes, diagnostics: [] };
}
