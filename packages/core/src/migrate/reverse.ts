import type { Analysis } from "../analyse";
import { compile } from "../compile";
import { isError } from "../diagnostics/diagnostic";
import { undecidedIn, type Pipeline } from "../find/pipeline";
import { quote, type Unit } from "../find/unit";
import type { Resolve } from "../production/libraries/origin";
import { Libraries } from "../production/libraries/recognise";
import { isTypeScript, needsInference } from "./calls";
import { enclosedCasts } from "./casts";
import { applyEdits, insertion, type Edit } from "./edits";
import { reread } from "./forward";
import { statementRemoval } from "./removal";
import type { Migration, Note } from "./result";
import { Suppressions } from "./suppressions";
import { TypedCalls } from "./typed-calls";
import { appended } from "./typed-pipe";
import { TypedShifts } from "./typed-shifts";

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

/** One note for each pipeline that keeps both readings. `isTyped` says whether it still has its types. */
function shiftNotes(
  { unit, pipelines }: Analysis,
  isTyped: (pipeline: Pipeline) => boolean,
): Note[] {
  return pipelines.flatMap((pipeline) => {
    const [stage] = undecidedIn(pipeline);
    if (!stage) return [];
    const name = quote(unit, stage.node, "its operand");
    const advice = isTyped(pipeline) ? "you may keep only" : "TypeScript will want only";
    const message = `this ${pipeline.syntax} calls ${name} if that is a function, and else shifts; ${advice} the one that you mean`;
    return { ...unit.reporter.place(stage.node), kind: "check", message };
  });
}

/**
 * How a shift is read depends on the shifts around it, and `edits` turn some of those into calls. So
 * they are made only if no shift that is still undecided changes its reading, and the others are pinned.
 */
function withReadingsKept(
  { unit, pipelines }: Analysis,
  edits: Edit[],
  shifts: TypedShifts,
): Edit[] {
  const { program, source } = unit;
  if (edits.length === 0 || !unit.options.shiftPipes) return edits;
  const left = pipelines.filter((pipeline) => !shifts.covers(pipeline)).flatMap(undecidedIn);
  if (left.length > 0) {
    const after = reread(unit, applyEdits(source, edits));
    return after?.pipelines.flatMap(undecidedIn).length === left.length ? edits : [];
  }
  const first = program.directives[0] ?? program.body[0]!;
  const isPinned = unit.directives.at(first) || pipelines.every(({ syntax }) => syntax === "|>");
  return isPinned ? edits : [insertion(first.start, '"use pipe"; '), ...edits];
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

/** The same program, with the comments that TypeScript reads placed where compiling will keep them. */
function prepared(original: Analysis): { analysis: Analysis; notes: Note[] } {
  const edited = (from: Analysis, edits: readonly Edit[]) =>
    (edits.length > 0 && reread(from.unit, applyEdits(from.unit.source, edits))) || from;
  const { unit, pipelines } = original;
  const { edits, unclear } = new Suppressions(unit).joinPipelines(pipelines);
  const joined = edited(original, edits);
  const message = "the error that this comment covers may now stand on another line";
  return {
    analysis: isTypeScript(unit)
      ? joined
      : edited(joined, enclosedCasts(joined.unit, joined.pipelines)),
    notes: unclear.map((comment) => ({ ...unit.reporter.place(comment), kind: "check", message })),
  };
}

/** Turns pipelines into standard code. Calls of the runtime and contracts are standard already. */
export function migrateReverse(original: Analysis, resolve: Resolve): Migration {
  const { source, reporter } = original.unit;
  const { analysis, notes: commentNotes } = prepared(original);
  const { unit, pipelines } = analysis;
  const options = { ...unit.options, mode: "development" } as const;
  const isTyped = isTypeScript(unit);
  const shifts = new TypedShifts(unit);
  const libraries = new Libraries(unit, resolve);
  const typed = isTyped ? new TypedCalls(unit, libraries, shifts).edits(pipelines) : [];
  const edits = withReadingsKept(analysis, typed, shifts);
  const result = compile(applyEdits(unit.source, edits), reporter.file, options);
  if (result.diagnostics.some(isError)) {
    // The places must be those of the user's text.
    const { diagnostics } = compile(source, reporter.file, options);
    const errors = diagnostics.some(isError) ? diagnostics : result.diagnostics;
    return { code: source, count: 0, notes: [], diagnostics: errors };
  }
  let code = withoutUsePipe(unit, result.code);
  for (const lines of edits.length > 0 ? shifts.declarations() : [])
    code += appended(unit, code, lines);
  const asWritten = new TypedShifts(original.unit);
  const notes = [
    ...commentNotes,
    ...(isTyped ? inferenceNotes(original) : []),
    ...shiftNotes(original, (each) => !isTyped || (edits.length > 0 && asWritten.covers(each))),
  ];
  return {
    code,
    count: pipelines.length,
    notes: notes.sort((a, b) => a.line - b.line || a.column - b.column),
    diagnostics: reporter.diagnostics,
  };
}
