import { eraseContracts } from "./production/contracts/erase";
import { planReplacement, type Replacement } from "./production/contracts/replacement";
import { DeadCode } from "./production/dead-code";
import { eraseCalls } from "./production/calls/erase";
import { Erasure } from "./production/erasure";
import { outerFirst } from "./find/find";
import type { Pipeline } from "./find/pipeline";
import type { Unit } from "./find/unit";
import { planComposer, type Composer } from "./plan/composer";
import { planPipeline, type AnyPipeline } from "./plan/pipeline";
import { Plan } from "./plan/plan";
import type { Node } from "./syntax/nodes";

/** Bundlers warn about directives that they do not know, and compiled code no longer needs this one. */
function removeUsePipe(plan: Plan): void {
  for (const { node, directive } of plan.unit.directives.statements) {
    if (directive === "use pipe") plan.removeStatement(node);
  }
}

function eraseForProduction(
  plan: Plan,
  pipelines: readonly Pipeline[],
): (AnyPipeline | Composer | Replacement)[] {
  removeUsePipe(plan);
  const deadCode = new DeadCode(plan);
  const erasure = new Erasure(plan, deadCode);
  const replacementsLeft = eraseContracts(erasure);
  const isPrinted = ({ node }: { node: Node }) => !deadCode.isDropped(node);
  const found = eraseCalls(erasure, pipelines.filter(isPrinted));
  const replacements = replacementsLeft().filter(isPrinted);
  deadCode.sweep();
  return [...found, ...replacements].sort((a, b) => outerFirst(a.node, b.node));
}

/** Runs every pass over one file. `pipelines` come outer first. */
export function planFile(unit: Unit, pipelines: readonly Pipeline[]): Plan {
  const plan = new Plan(unit);
  for (const { node } of pipelines) plan.claim(node);
  const found =
    unit.options.mode === "production" ? eraseForProduction(plan, pipelines) : pipelines;
  for (const each of found) {
    if ("isAsync" in each) planComposer(plan, each);
    else if ("build" in each) planReplacement(plan, each);
    else planPipeline(plan, each);
  }
  return plan;
}
