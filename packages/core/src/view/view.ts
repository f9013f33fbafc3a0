import { analyse, type Analysis } from "../analyse";
import { FILE_START, Reporter } from "../diagnostics/reporter";
import { findPipelines } from "../find/find";
import { createUnit } from "../find/unit";
import type { Options } from "../options/options";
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

function renderRepaired(source: string, file: string, options: Options): Rendering | undefined {
  const repaired = repair(source, file, options, HOLE);
  if (!repaired) return undefined;
  const { text, parsed, insertions } = repaired;
  // What is wrong with the repaired text is not the user's doing.
  const unit = createUnit(text, parsed, options, new Reporter(file, text));
  return render({ unit, pipelines: findPipelines(unit) }, insertions);
}

/**
 * The file as a type checker should see it; `undefined` if it can read the source itself and we have
 * nothing to say. Code that does not parse gets its error, and a view of what it most likely means.
 */
export function viewOf(source: string, file: string, given: Options): TypeView | undefined {
  // Erasure changes no type.
  const options: Options = { ...given, mode: "development" };
  const need = scan(source, options);
  if (need === "skip") return undefined;
  const reporter = new Reporter(file, source);
  const { diagnostics } = reporter;
  let rendering: Rendering | undefined;
  try {
    const analysis = analyse(source, options, reporter);
    const isPastLimit = diagnostics.some(({ code }) => code.startsWith("PW02"));
    if (analysis && !isPastLimit) {
      if (analysis.pipelines.length === 0 && diagnostics.length === 0) return undefined;
      checkPlan(analysis);
      rendering = render(analysis, []);
    } else if (!isPastLimit) {
      if (need === "warn") return undefined;
      rendering = renderRepaired(source, file, options);
      // A file that has no pipeline is for TypeScript to refuse.
      if (!rendering?.pipelines.length && !source.includes("|>")) return undefined;
    }
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    reporter.report("nestedTooDeeply", FILE_START, { limit: "the compiler can follow" });
  }
  return new TypeView(file, source, options, diagnostics, rendering);
}
