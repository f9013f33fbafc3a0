import type { Pipeline } from "./find/pipeline";
import type { Unit } from "./find/unit";
import { planPipeline } from "./plan/pipeline";
import { Plan } from "./plan/plan";
import { planProduction } from "./production/production";

/** Runs every pass over one file. `pipelines` come outer first. */
export function planFile(unit: Unit, pipelines: readonly Pipeline[]): Plan {
  const plan = new Plan(unit);
  for (const { node } of pipelines) plan.claim(node);
  if (unit.options.mode === "production") planProduction(plan, pipelines);
  else for (const pipeline of pipelines) planPipeline(plan, { ...pipeline, kind: "pipeline" });
  return plan;
}
