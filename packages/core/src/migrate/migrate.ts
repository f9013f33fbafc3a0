import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { analyse } from "../analyse";
import { isError, type Diagnostic } from "../diagnostics/diagnostic";
import { FILE_START, Reporter } from "../diagnostics/reporter";
import { libraryNamed, mentionsLibrary } from "../options/libraries/address";
import type { Resolve } from "../production/libraries/origin";
import { Libraries } from "../production/libraries/recognise";
import { LIBRARIES } from "../options/libraries/table";
import { resolveOptions } from "../options/resolve";
import { isStackOverflow } from "../parse/parse";
import { scan } from "../parse/scan";
import { migrateForward } from "./forward";
import { Modules } from "./modules";
import type { Migration } from "./result";
import { migrateReverse } from "./reverse";

/** In a library's own sources, `./Function.ts` is that library's module. */
function ownResolver(file: string, manifest: string | undefined): Resolve | undefined {
  let name: unknown;
  try {
    ({ name } = JSON.parse(readFileSync(manifest ?? "", "utf8")) as { name?: unknown });
  } catch {
    return undefined;
  }
  if (!libraryNamed(name)) return undefined;
  const folder = relative(dirname(manifest!), dirname(resolve(file)));
  return ({ from, path }) => ({
    from: from.startsWith(".") ? join(name as string, folder, from).replaceAll(sep, "/") : from,
    path,
  });
}

/**
 * Turns the `pipe(…)` calls of one file into pipelines, or with `reverse` its pipelines into standard
 * code, under the shared options of its package.json and `inline`.
 */
export function migrate(
  source: string,
  file: string,
  inline: unknown = {},
  reverse = false,
  modules: Modules = new Modules(),
): Migration {
  const unchanged = (diagnostics: readonly Diagnostic[]) => ({
    code: source,
    count: 0,
    notes: [],
    diagnostics,
  });
  const { options, manifest, diagnostics } = resolveOptions(file, inline);
  if (diagnostics.some(isError)) return unchanged(diagnostics);
  const own = ownResolver(file, manifest);
  const mayHaveWork = reverse
    ? source.includes("use pipe") || scan(source, { ...options, mode: "development" }) === "rewrite"
    : /pipe|flow|compose/.test(source) &&
      (own || source.includes("pipewright/runtime") || mentionsLibrary(source, LIBRARIES));
  if (!mayHaveWork && (reverse || !modules.mayServe(source))) return unchanged([]);

  const reporter = new Reporter(file, source);
  try {
    const analysis = analyse(source, options, reporter);
    if (analysis && !reporter.hasErrors) {
      const followed: Resolve = (imported) => modules.follow(imported, file) ?? imported;
      if (reverse) return migrateReverse(analysis, own ?? followed);
      const libraries = new Libraries(analysis.unit, own ?? followed);
      return migrateForward(analysis, libraries, (from) => !own && modules.hasEffects(from, file));
    }
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    reporter.report("nestedTooDeeply", FILE_START, { limit: "the compiler can follow" });
  }
  // Nearly every file imports another, which is no reason to fail the whole run.
  return unchanged(mayHaveWork ? reporter.diagnostics : []);
}
