import { analyse } from "../analyse";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { Reporter } from "../diagnostics/reporter";
import { reportSlip } from "../find/slip-report";
import { findSlips, type Slip } from "../find/slips";
import type { Unit } from "../find/unit";
import { wrapped, type Node, type Range } from "../syntax/nodes";
import { touchesPipeline } from "./edits";
import { fixesOf, type Fix } from "./slip-fixes";
import { bearsOut, CONSEQUENCES, holds, type WordedFinding } from "./slip-signs";
import type { TypeView } from "./type-view";

/** A slip, in the words of what was written. */
export interface Explained extends Diagnostic {
  readonly fixes: readonly Fix[];
}

export interface Explanation<Each> {
  /** The checker's errors that stay as they are. */
  readonly kept: readonly Each[];
  /** One for each slip, in place of all the errors that it caused. */
  readonly errors: readonly Explained[];
}

/** A view keeps no tree, as few files have a slip. */
function slipsOf({ file, source, options }: TypeView): { unit: Unit; slips: Slip[] } | undefined {
  const reporter = new Reporter(file, source);
  const analysis = analyse(source, options, reporter);
  if (!analysis || reporter.hasErrors) return undefined;
  return { unit: analysis.unit, slips: findSlips(analysis.unit, analysis.pipelines) };
}

function explained(unit: Unit, slip: Slip, severity: Diagnostic["severity"]): Explained {
  reportSlip(unit, slip, unit.reporter);
  return { ...unit.reporter.diagnostics.at(-1)!, severity, fixes: fixesOf(unit, slip) };
}

/** Where TypeScript says that an expression's value does not fit its place. */
function receiverOf(expression: Node): Range {
  const node = wrapped(expression);
  const { parent } = node;
  if (parent.type === "VariableDeclarator") return parent.id;
  if (parent.type === "AssignmentExpression") return parent.left;
  if (parent.type === "ObjectProperty") return parent.key;
  return parent.type === "ReturnStatement" ? { start: parent.start, end: node.start } : node;
}

/** Whether a slip may be the cause of an error: it spoils the type of all that follows it. */
function causes(slip: Slip, finding: WordedFinding): boolean {
  const stage = "stage" in slip ? slip.stage.node : slip.call;
  const whole = stage.parent.type === "PipelineStage" ? stage.parent.parent : stage;
  if (slip.kind === "classAsStage" && holds(stage, finding)) return true;
  const receiver = receiverOf(whole);
  return (
    CONSEQUENCES.has(finding.code) &&
    (holds({ start: stage.start, end: whole.end }, finding) ||
      (holds(finding, whole) && holds(wrapped(whole), finding)) ||
      (receiver.end <= whole.start && holds(receiver, finding)))
  );
}

/** Replaces the type errors that slips cause. `all` are of the view's code, and none is suppressed. */
export function explain<Each>(
  view: TypeView,
  all: readonly Each[],
  read: (each: Each) => WordedFinding,
): Explanation<Each> {
  let left = all.map((each) => {
    const finding = read(each);
    return { ...finding, ...view.sourceRange(finding), each };
  });
  const found =
    !view.hasErrors && left.some((each) => touchesPipeline(view, each)) && slipsOf(view);
  if (!found) return { kept: all, errors: [] };
  const findings = left;
  const errors: Explained[] = [];
  const places = new Set<Node>();
  const placeOf = (slip: Slip) => ("stage" in slip ? slip.stage.node : slip.call);
  for (const slip of found.slips.toSorted((a, b) => placeOf(a).start - placeOf(b).start)) {
    // After one slip, the types are too spoilt to show another that the text does not.
    if (places.has(placeOf(slip)) || !bearsOut(slip, slip.isEvident ? findings : left)) continue;
    places.add(placeOf(slip));
    errors.push(explained(found.unit, slip, "error"));
    left = left.filter((finding) => !causes(slip, finding));
  }
  return { kept: left.map(({ each }) => each), errors };
}

/** The slips of a JavaScript file that are evident without types, less those that `errors` already name. */
export function slipWarnings(view: TypeView, errors: readonly Range[] = []): Explained[] {
  const found = /\.[cm]?jsx?$/i.test(view.file) && !view.hasErrors && slipsOf(view);
  if (!found) return [];
  return found.slips
    .filter(({ isEvident, node }) => isEvident && !errors.some((error) => holds(node, error)))
    .map((slip) => explained(found.unit, slip, "warning"));
}
