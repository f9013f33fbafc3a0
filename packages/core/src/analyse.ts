import { FILE_START, type Reporter } from "./diagnostics/reporter";
import { findPipelines } from "./find/find";
import type { Pipeline } from "./find/pipeline";
import { createUnit, type Unit } from "./find/unit";
import { LIMITS } from "./limits";
import type { Options } from "./options/options";
import type { HostSyntax } from "./parse/dialect";
import { parse } from "./parse/parse";

export interface Analysis {
  readonly unit: Unit;
  /** Outer first. */
  readonly pipelines: readonly Pipeline[];
}

/** Parses a file and finds its pipelines. `undefined` if it cannot be parsed; misuse is only reported. */
export function analyse(
  source: string,
  options: Options,
  reporter: Reporter,
  host?: HostSyntax,
): Analysis | undefined {
  if (source.length > LIMITS.characters) {
    reporter.report("fileTooLarge", FILE_START, { limit: LIMITS.characters, things: "characters" });
    return undefined;
  }
  const parsed = parse(source, options, reporter, host);
  if (!parsed) return undefined;
  const unit = createUnit(source, parsed, options, reporter, host?.weakensForOf);
  return { unit, pipelines: findPipelines(unit) };
}
