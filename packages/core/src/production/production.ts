import { FILE_START } from "../diagnostics/reporter";
import { hasRoomFor, outerFirst } from "../find/find";
import type { Pipeline } from "../find/pipeline";
import { LIMITS } from "../limits";
import { planComposer, type Composer } from "../plan/composer";
import { planPipeline, type AnyPipeline } from "../plan/pipeline";
import type { Plan } from "../plan/plan";
import type { Node } from "../syntax/nodes";
import { eraseCalls } from "./calls/erase";
import { eraseContracts } from "./contracts/erase";
import { planReplacement, type Replacement } from "./contracts/replacement";
import { DeadCode } from "./dead-code";
import { Erasure } from "./erasure";
import { planForOf, type FusedForOf } from "./loops/for-of";

/** What a pass of production finds to rewrite. */
type Found = AnyPipeline | Composer | FusedForOf | Replacement;

/** Bundlers warn about directives that they do not know, and compiled code has no need of this one. */
function removeUsePipe(plan: Plan): void {
  for (const { node, directive } of plan.unit.directives.statements) {
    if (directive === "use pipe") plan.removeStatement(node);
  }
}

function erase(plan: Plan, pipelines: readonly Pipeline[]): Found[] {
  const deadCode = new DeadCode(plan);
  const erasure = new Erasure(plan, deadCode);
  const replacementsLeft = eraseContracts(erasure);
  const isPrinted = ({ node }: { node: Node }) => !deadCode.isDropped(node);
  const calls = eraseCalls(erasure, pipelines.filter(isPrinted));
  const replacements = replacementsLeft().filter(isPrinted);
  deadCode.sweep();
  return [...calls, ...replacements].sort((a, b) => outerFirst(a.node, b.node));
}

function planFound(plan: Plan, found: Found): void {
  switch (found.kind) {
    case "pipeline":
      return planPipeline(plan, found);
    case "composer":
      return planComposer(plan, found);
    case "for…of":
      return planForOf(plan, found);
    case "replacement":
      return planReplacement(plan, found);
  }
}

/** Plans a file's pipelines, which are claimed already, together with all that production erases. */
export function planProduction(plan: Plan, pipelines: readonly Pipeline[]): void {
  removeUsePipe(plan);
  const all = erase(plan, pipelines);
  const count = all.reduce((sum, found) => sum + ("stages" in found ? found.stages.length : 1), 0);
  if (!hasRoomFor(plan.unit, count)) return;
  for (const found of all) {
    planFound(plan, found);
    // One stage may become hundreds of pieces, as `sortBy(f, g, h)` does.
    if (plan.size <= LIMITS.pieces) continue;
    const things = "pieces of code once its stages are erased";
    return plan.unit.reporter.report("fileTooLarge", FILE_START, { limit: LIMITS.pieces, things });
  }
}
