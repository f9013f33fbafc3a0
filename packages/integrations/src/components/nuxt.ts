// Nuxt parses a script's raw text for some calls. If that fails, it drops a page's path and its
// middleware without a word.
import { Reporter, type Diagnostic } from "@pipewright/core/diagnostics";
import { COMPONENT_FILE, resolveOptions, viewComponent } from "@pipewright/core/files";
import { viewOf } from "@pipewright/core/type-view";
import { scriptsIn } from "./scripts";

/** A plugin that is only a function has no settings to lose. */
const READ_RAW =
  /\b(?:definePageMeta|defineRouteRules|createUse(?:Fetch|AsyncData))(?=\s*[(<])|\bdefineNuxtPlugin(?=\s*(?:<[^(]*>)?\(\s*\{)/;

/** An error for each script that has both such a call and a `|>`. */
export function hiddenFromNuxt(source: string, file: string, inline: unknown): Diagnostic[] {
  if (!source.includes("|>") || !READ_RAW.test(source)) return [];
  const isComponent = COMPONENT_FILE.test(file);
  const { options } = resolveOptions(file, inline);
  const operators = ((isComponent ? viewComponent : viewOf)(source, file, options)?.pipelines ?? [])
    .flatMap(({ stages }) => stages.map(({ operator }) => operator))
    .filter(({ start }) => source.startsWith("|>", start));
  const reporter = new Reporter(file, source);
  for (const { start, code } of isComponent ? scriptsIn(source) : [{ start: 0, code: source }]) {
    const call = READ_RAW.exec(code)?.[0];
    const operator = operators.find(
      (each) => start <= each.start && each.end <= start + code.length,
    );
    if (call && operator) reporter.report("readRaw", operator, { host: "Nuxt", what: `${call}()` });
  }
  return reporter.diagnostics;
}
