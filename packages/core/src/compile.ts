import { analyse } from "./analyse";
import type { Diagnostic } from "./diagnostics/diagnostic";
import { FILE_START, Reporter } from "./diagnostics/reporter";
import { warnOfSlips } from "./find/slip-report";
import type { Options } from "./options/options";
import type { HostSyntax } from "./parse/dialect";
import { isStackOverflow } from "./parse/parse";
import { scan } from "./parse/scan";
import { planFile } from "./passes";
import { withLazyMap } from "./print/lazy-map";
import { createSourceMap } from "./print/source-map";
import { SpanMap } from "./print/spans";
import { printText, type Printed } from "./print/text";
import type { TransformResult } from "./result";

export interface CompileSettings extends HostSyntax {
  /** Parse even a file that has nothing to rewrite, to report its syntax errors. */
  readonly alwaysParse?: boolean;
}

export interface LeftCallReport extends Pick<Diagnostic, "file" | "line" | "column"> {
  readonly name: string;
  readonly reason: string;
}

export interface Compiled extends TransformResult, Printed {
  /** The calls that production mode left as they are, in source order. */
  readonly leftCalls: readonly LeftCallReport[];
}

export function compiled(
  file: string,
  source: string,
  diagnostics: readonly Diagnostic[],
  printed: Printed = { code: source, spans: SpanMap.identity(source) },
  leftCalls: readonly LeftCallReport[] = [],
): Compiled {
  const { code, spans } = printed;
  const sorted = diagnostics.toSorted((a, b) => a.start - b.start);
  const result = { code, spans, diagnostics: sorted, leftCalls };
  return withLazyMap(result, () => createSourceMap(file, source, spans));
}

/** The whole compiler, for options that are already resolved. It needs nothing of Node. */
export function compile(
  source: string,
  file: string,
  options: Options,
  settings: CompileSettings = {},
): Compiled {
  const need = settings.alwaysParse ? "rewrite" : scan(source, options);
  if (need === "skip") return compiled(file, source, []);
  const reporter = new Reporter(file, source);
  try {
    const analysis = analyse(source, options, reporter, settings);
    // A file that has no pipeline is not ours to refuse.
    if (!analysis && need === "warn") return compiled(file, source, []);
    if (analysis && !reporter.hasErrors) {
      warnOfSlips(analysis.unit, analysis.pipelines);
      const plan = planFile(analysis.unit, analysis.pipelines);
      const printed = printText(plan);
      const leftCalls = plan.leftCalls
        .toSorted((a, b) => a.node.start - b.node.start)
        .map(({ node, name, reason }) => ({ ...reporter.place(node), name, reason }));
      if (!reporter.hasErrors)
        return compiled(file, source, reporter.diagnostics, printed, leftCalls);
    }
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    reporter.report("nestedTooDeeply", FILE_START, { limit: "the compiler can follow" });
  }
  return compiled(file, source, reporter.diagnostics);
}
