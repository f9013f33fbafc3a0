// Next parses a route's own files twice: through the loaders, and raw, for settings such as a
// proxy's `matcher`. If the raw parse fails, webpack drops the settings without a word.
import { relative } from "node:path";
import { Reporter, throwOnErrors } from "@pipewright/core/diagnostics";
import { resolveOptions } from "@pipewright/core/files";
import { analyse, parse, type Node } from "@pipewright/core/syntax";

const SEGMENT =
  "page|layout|route|default|template|loading|error|not-found|forbidden|unauthorized|" +
  "global-error|global-not-found|sitemap|robots|manifest|icon|apple-icon|opengraph-image|twitter-image";

/** `pageExtensions` may put more between a name and its extension: `proxy.page.ts`. */
const ENTRY =
  String.raw`(?:(?:app/(?:.*/)?(?:${SEGMENT})\d*|proxy|middleware|instrumentation)(?:\.[^/]*)?|pages/.*)` +
  String.raw`\.(?:[cm]?[jt]s|[jt]sx)$`;

const ENTRY_OF_ROOT = new RegExp(`^(?:src/)?${ENTRY}`);

/** Turbopack names files from the workspace's root, which the config does not know. */
const MAY_BE_ENTRY = new RegExp(`^(?!.*node_modules/)(?:.*/)?${ENTRY}`);

/** The exports that Next takes from the running module alone. */
const READ_WHEN_RUN = new RegExp(
  "^(?:default|metadata|generateMetadata|viewport|generateViewport|alt|size|contentType|" +
    "GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|getStaticProps|getStaticPaths|getServerSideProps|" +
    "reportWebVitals|proxy|middleware|register|onRequestError)$",
);

/** Turbopack's raw parse fails at `|>`, in many wordings. `guardEntry` reports a true syntax error. */
export const RAW_PARSE_ISSUE: { path: RegExp; description: RegExp } = {
  path: MAY_BE_ENTRY,
  description: /Parsing ecmascript source code failed/,
};

function exportedNames(statement: Node, source: string): string[] {
  const textOf = ({ start, end }: Node) => source.slice(start, end);
  if ("exportKind" in statement && statement.exportKind === "type") return [];
  if (statement.type === "ExportAllDeclaration") return ["*"];
  if (statement.type !== "ExportNamedDeclaration") return [];
  const declaration = statement.declaration as Node | null;
  const names = (statement.specifiers as Node[]).flatMap((each) =>
    "exported" in each && !("exportKind" in each && each.exportKind === "type")
      ? [each.exported as Node]
      : [],
  );
  if (declaration?.type === "VariableDeclaration") {
    names.push(...declaration.declarations.map(({ id }) => id as Node));
  } else if (declaration && "id" in declaration) names.push(declaration.id as Node);
  return names.map((name) => (name.type === "Identifier" ? name.name : textOf(name)));
}

/** Throws if Next would misread `file`: it has a syntax error, or settings beside a `|>`. */
export function guardEntry(source: string, file: string, root: string, inline: unknown): void {
  const slashed = (path: string) => path.replaceAll("\\", "/");
  if (!MAY_BE_ENTRY.test(slashed(file))) return;
  const { options } = resolveOptions(file, inline);
  const reporter = new Reporter(file, source);
  if (!source.includes("|>")) parse(source, options, reporter);
  else if (ENTRY_OF_ROOT.test(slashed(relative(root, file)))) {
    const { unit, pipelines = [] } = analyse(source, options, reporter) ?? {};
    const pipeline = pipelines.find(({ node }) => node.type === "PipelineExpression");
    const name = unit?.program.body
      .flatMap((statement) => exportedNames(statement, source))
      .find((each) => !READ_WHEN_RUN.test(each));
    if (pipeline && name)
      reporter.report("readRaw", pipeline.node, { host: "Next", what: `the export ${name}` });
  }
  throwOnErrors(reporter.diagnostics, file, source);
}
