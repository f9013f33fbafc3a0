import type { Pipeline } from "./find/pipeline";
import type { Unit } from "./find/unit";
import { planPipeline } from "./plan/pipeline";
import { Plan } from "./plan/plan";
import { traceCalls, tracedStages } from "./plan/trace";
import { planProduction } from "./production/production";

function planDevelopment(plan: Plan, pipelines: readonly Pipeline[]): void {
  for (const pipeline of pipelines) {
    const { node, syntax, inputs } = pipeline;
    const stages = tracedStages(plan, pipeline);
    planPipeline(plan, { kind: "pipeline", node, syntax, inputs, stages });
  }
  traceCalls(plan);
}

/** Runs every pass over one file. `pipelines` come outer first. */
export function planFile(unit: Unit, pipelines: readonly Pipeline[]): Plan {
  const plan = new Plan(unit);
  for (const { node } of pipelines) plan.claim(node);
  if (unit.options.mode === "production") planProduction(plan, pipelines);
  else planDevelopment(plan, pipelines);
  return plan;
}
