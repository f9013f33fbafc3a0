import type { Refactoring } from "@pipewright/core/migrate";

/** What editors call each refactoring of ours, and the kind by which they group it. */
export const REFACTORINGS: Record<Refactoring["kind"], { title: string; kind: string }> = {
  toPipeline: { title: "Convert to pipeline", kind: "refactor.rewrite.pipeline" },
  toCalls: { title: "Convert to calls", kind: "refactor.rewrite.calls" },
  extractStages: {
    title: "Extract to constant in enclosing scope",
    kind: "refactor.extract.constant",
  },
};
