import { analyse, type Analysis } from "../analyse";
import { Reporter } from "../diagnostics/reporter";
import { outerFirst } from "../find/find";
import type { Unit } from "../find/unit";
import type { Libraries } from "../production/libraries/recognise";
import { CallReader, type PipeCall, type SkippedCall } from "./calls";
import { applyEdits } from "./edits";
import { OperatorPrinter } from "./operators";
import type { Migration, Note } from "./result";
import { namesIn, sweepUnused } from "./unused";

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

function withoutUnused(unit: Unit, names: readonly string[]): string {
  const sweep = sweepUnused(unit, new Set(names));
  if (sweep.edits.length === 0) return unit.source;
  const swept = reread(unit, applyEdits(unit.source, sweep.edits));
  return swept ? withoutUnused(swept.unit, sweep.names) : unit.source;
}

/** Turns `pipe(x, f, g)` into `x |> f |> g`. */
export function migrateForward(analysis: Analysis, libraries: Libraries): Migration {
  const { unit } = analysis;
  const { source, reporter } = unit;
  const reader = new CallReader(unit, libraries);
  const found = unit.scopes.nodesOf("CallExpression").flatMap((call) => reader.read(call) ?? []);
  let calls = found.filter((call): call is PipeCall => !("reason" in call));
  const skipped = found.filter((call): call is SkippedCall => "reason" in call);

  let code = source;
  if (calls.length > 0) {
    const printed = new OperatorPrinter(unit, calls).print({ start: 0, end: source.length });
    const result = reread(unit, printed);
    const added = calls.reduce((count, { stages }) => count + stages.length, 0);
    // TypeScript reads `a < b, c > (x |> f)` as a generic call.
    const keepsComparisons = !result || comparisonCount(result) === comparisonCount(analysis);
    if (result && keepsComparisons && stageCount(result) === stageCount(analysis) + added) {
      code = withoutUnused(
        result.unit,
        calls.flatMap(({ callee }) => namesIn(callee)),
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
