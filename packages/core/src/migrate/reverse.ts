import type { Analysis } from "../analyse";
import { compile } from "../compile";
import { isError } from "../diagnostics/diagnostic";
import type { Unit } from "../find/unit";
import type { Libraries } from "../production/libraries/recognise";
import { isTypeScript, needsInference } from "./calls";
import { applyEdits } from "./edits";
import { reread } from "./forward";
import { statementRemoval } from "./removal";
import type { Migration, Note } from "./result";
import { TypedCalls } from "./typed-calls";

/** The stages that become `make(callback)(input)` even in TypeScript. */
function inferenceNotes({ unit, pipelines }: Analysis): Note[] {
  const message = "TypeScript may need the types of this callback's parameters written out";
  return pipelines
    .flatMap((pipeline) =>
      pipeline.stages.flatMap((stage) => {
        if (stage.kind === "composed") return stage.stages;
        return stage.kind === "call" && !TypedCalls.canRewrite(pipeline) ? stage : [];
      }),
    )
    .filter(({ node }) => needsInference(node))
    .map(({ node }) => ({ ...unit.reporter.place(node), kind: "check", message }));
}

function withoutUsePipe(original: Unit, code: string): string {
  const unit = code.includes("use pipe") ? reread(original, code)?.unit : undefined;
  if (!unit) return code;
  const gone = unit.directives.statements.flatMap(({ node, directive }) =>
    directive === "use pipe" ? node : [],
  );
  return applyEdits(
    code,
    gone.map((node) => statementRemoval(unit, node, new Set(gone))),
  );
}

/** Turns pipelines into standard code. Calls of the runtime and contracts are standard already. */
export function migrateReverse(analysis: Analysis, libraries: Libraries): Migration {
  const { unit, pipelines } = analysis;
  const { source, reporter } = unit;
  const options = { ...unit.options, mode: "development" } as const;
  const isTyped = isTypeScript(unit);
  const edits = isTyped ? new TypedCalls(unit, libraries).edits(pipelines) : [];
  const result = compile(applyEdits(source, edits), reporter.file, options);
  if (result.diagnostics.some(isError)) {
    // The places must be those of the user's text.
    const { diagnostics } = compile(source, reporter.file, options);
    const errors = diagnostics.some(isError) ? diagnostics : result.diagnostics;
    return { code: source, count: 0, notes: [], diagnostics: errors };
  }
  return {
    code: withoutUsePipe(unit, result.code),
    count: pipelines.length,
    notes: isTyped ? inferenceNotes(analysis) : [],
    diagnostics: reporter.diagnostics,
  };
}
