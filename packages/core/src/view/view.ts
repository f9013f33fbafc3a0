import { analyse, type Analysis } from "../analyse";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { FILE_START, Reporter } from "../diagnostics/reporter";
import { findPipelines } from "../find/find";
import { createUnit } from "../find/unit";
import type { Options } from "../options/options";
import type { Insertion } from "../parse/draft";
import { isStackOverflow } from "../parse/parse";
import { repair } from "../parse/repair";
import { scan } from "../parse/scan";
import { planFile } from "../passes";
import { needsOwnFunction } from "../syntax/walk";
import { render } from "./render";
import type { Rendering } from "./rendering";
import { TypeView } from "./type-view";
import { HOLE } from "./vocabulary";

/** Planning has an error of its own, for a topic that is captured beside an `await` or a `yield`. */
function checkPlan({ unit, pipelines }: Analysis): void {
  const mayFail = pipelines.some(({ stages }) =>
    stages.some(
      (stage) =>
        stage.kind === "topic" &&
        stage.uses.some((use) => use.closure) &&
        needsOwnFunction(stage.node),
    ),
  );
  if (mayFail && !unit.reporter.hasErrors) planFile(unit, pipelines);
}

/** Code that does not parse, as what it most likely means. */
export function analyseRepaired(
  source: string,
  file: string,
  options: Options,
): { analysis: Analysis; insertions: readonly Insertion[] } | undefined {
  const repaired = repair(source, file, options, HOLE);
  if (!repaired) return undefined;
  const { text, parsed, insertions } = repaired;
  // What is wrong with the repaired text is not the user's doing.
  const unit = createUnit(text, parsed, options, new Reporter(file, text));
  return { analysis: { unit, pipelines: findPipelines(unit) }, insertions };
}

export interface ViewReading {
  /** `undefined` if the file does not parse, or is past a limit. */
  readonly analysis: Analysis | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly isPastLimit: boolean;
}

function tooDeep(reporter: Reporter, error: unknown): readonly Diagnostic[] {
  if (!isStackOverflow(error)) throw error;
  reporter.report("nestedTooDeeply", FILE_START, { limit: "the compiler can follow" });
  return reporter.diagnostics;
}

export function readForView(source: string, file: string, options: Options): ViewReading {
  const reporter = new Reporter(file, source);
  const { diagnostics } = reporter;
  try {
    const analysis = analyse(source, options, reporter);
    const isPastLimit = diagnostics.some(({ code }) => code.startsWith("PW02"));
    if (analysis && !isPastLimit) checkPlan(analysis);
    return { analysis: isPastLimit ? undefined : analysis, diagnostics, isPastLimit };
  } catch (error) {
    return { analysis: undefined, diagnostics: tooDeep(reporter, error), isPastLimit: true };
  }
}

/**
 * The file as a type checker should see it; `undefined` if it can read the source itself and we have
 * nothing to say. Code that does not parse gets its error, and a view of what it most likely means.
 * A view keeps no tree: `onParsed` may.
 */
export function viewOf(
  source: string,
  file: string,
  given: Options,
  onParsed?: (view: TypeView, analysis: Analysis) => void,
): TypeView | undefined {
  // Erasure changes no type.
  const options: Options = { ...given, mode: "development" };
  const need = scan(source, options);
  if (need === "skip") return undefined;
  const { analysis, diagnostics, isPastLimit } = readForView(source, file, options);
  let rendering: Rendering | undefined;
  try {
    if (analysis) {
      if (analysis.pipelines.length === 0 && diagnostics.length === 0) return undefined;
      rendering = render(analysis, []);
    } else if (!isPastLimit) {
      if (need === "warn") return undefined;
      const repaired = analyseRepaired(source, file, options);
      rendering = repaired && render(repaired.analysis, repaired.insertions);
      // A file that has no pipeline is for TypeScript to refuse.
      if (!rendering?.pipelines.length && !source.includes("|>")) return undefined;
    }
  } catch (error) {
    return new TypeView(file, source, options, [
      ...diagnostics,
      ...tooDeep(new Reporter(file, source), error),
    ]);
  }
  const view = new TypeView(file, source, options, diagnostics, rendering);
  if (analysis) onParsed?.(view, analysis);
  return view;
}
