import { scan } from "@pipewright/core/compile";
import { isError, Reporter, type Diagnostic } from "@pipewright/core/diagnostics";
import { resolveOptions, UNNAMED_FILE } from "@pipewright/core/files";
import { analyse, statementsOf, type Analysis, type HostSyntax } from "@pipewright/core/syntax";
import { chainsOf, type Chain } from "./chains";

export const PIPE_DIRECTIVE: RegExp = /["'](?:use|no) pipe["']/;

/** What the compiler sees in a file, for tools that work on the source and not on the output. */
export interface Reading {
  /** `undefined` if the file has nothing of ours, or cannot be parsed. */
  readonly analysis: Analysis | undefined;
  readonly chains: readonly Chain[];
  /** Where each statement starts that is one of our directives, or leads up to one. */
  readonly directives: ReadonlySet<number>;
  readonly diagnostics: readonly Diagnostic[];
}

function nothing(diagnostics: readonly Diagnostic[] = []): Reading {
  return { analysis: undefined, chains: [], directives: new Set(), diagnostics };
}

function directivesOf({ unit }: Analysis): Set<number> {
  const statements = unit.directives.statements.flatMap(({ node }) => [
    node,
    ...(statementsOf(node.parent) ?? []).filter(({ start }) => start < node.start),
  ]);
  return new Set(statements.map(({ start }) => start));
}

/** `syntaxes` are tried in turn, until one parses. */
export function read(
  source: string,
  filename: string | undefined,
  syntaxes: readonly HostSyntax[] = [{}],
): Reading {
  const hasDirective = PIPE_DIRECTIVE.test(source);
  if (!hasDirective && !/\|>|>>|<</.test(source)) return nothing();
  const { options, diagnostics } = resolveOptions(filename, { mode: "development" });
  const need = hasDirective ? "rewrite" : scan(source, options);
  if (need === "skip") return nothing();
  if (diagnostics.some(isError)) return nothing(diagnostics);

  let failure: readonly Diagnostic[] | undefined;
  for (const syntax of syntaxes) {
    const reporter = new Reporter(filename ?? UNNAMED_FILE, source);
    const analysis = analyse(source, options, reporter, syntax);
    const diagnostics = reporter.diagnostics.toSorted((a, b) => a.start - b.start);
    if (analysis) {
      return {
        analysis,
        chains: chainsOf(analysis),
        directives: directivesOf(analysis),
        diagnostics,
      };
    }
    failure ??= diagnostics;
  }
  return nothing(need === "warn" ? [] : failure);
}
