import { FILE_START, type Reporter } from "../diagnostics/reporter";
import { LIMITS } from "../limits";
import type { Options } from "../options/options";
import type { Comment, NodeOf } from "../syntax/nodes";
import type { ParseError } from "./babel-internals";
import { dialectsOf, pluginName, type Dialect, type HostSyntax } from "./dialect";
import { pipelineParserClass, type PipelineParser, type PipelineParserClass } from "./grammar";
import { TooManyNodes } from "./lean-parser";
import { reportSyntaxError, type Failure } from "./syntax-error";

export interface Parsed {
  readonly program: NodeOf<"Program">;
  readonly comments: readonly Comment[];
  /** It was read as TypeScript or Flow. */
  readonly hasTypes?: boolean | undefined;
}

const TOLERATED_IN_TYPESCRIPT = new Set([
  "UnsupportedParameterDecorator",
  // Only the type checker knows which declarations merge.
  "VarRedeclaration",
  "DuplicateExport",
  "DuplicateDefaultExport",
]);

/** A class for each language, kept because a new one would start with cold inline caches. */
const classes = new Map<string, PipelineParserClass>();

export function createParser(source: string, dialect: Dialect, options: Options): PipelineParser {
  const plugins = new Map<string, object>(
    dialect.plugins.map((plugin) => [
      pluginName(plugin),
      typeof plugin === "string" ? {} : plugin[1],
    ]),
  );
  plugins.set("pipelineOperator", { proposal: "hack", topicToken: options.topicToken });
  const languages = ["jsx", "flow", "typescript"].filter((name) => plugins.has(name));
  const key = languages.join();
  if (!classes.has(key)) classes.set(key, pipelineParserClass(languages));
  const isScript = dialect.sourceType === "script";
  const settings = {
    sourceType: dialect.sourceType,
    attachComment: false,
    createParenthesizedExpressions: true,
    allowUndeclaredExports: true,
    // CommonJS runs a script as the body of a function.
    allowReturnOutsideFunction: isScript,
    allowNewTargetOutsideFunction: isScript,
  };
  const parser = new (classes.get(key)!)(
    settings,
    source.replace(/^\uFEFF#!/, "\uFEFF//"),
    plugins,
  );
  parser.style = options.style;
  if (plugins.has("typescript")) parser.tolerated = TOLERATED_IN_TYPESCRIPT;
  return parser;
}

/** Firefox has a class of its own for this. */
export function isStackOverflow(error: unknown): boolean {
  return /call stack|too much recursion/i.test((error as Error | undefined)?.message ?? "");
}

/** As a script, `x |> (await)` would call a variable named `await`. `(await) => 1` only declares one. */
function isAwaitInParentheses(source: string, { pos }: ParseError): boolean {
  return (
    /\|>\s*\(+\s*await\s*$/.test(source.slice(Math.max(0, pos - 80), pos)) &&
    /^\)(?!\s*=>)/.test(source.slice(pos, pos + 80))
  );
}

/** Reads a file in the first dialect that fits, or reports the error of the one that got furthest. */
export function parse(
  source: string,
  options: Options,
  reporter: Reporter,
  host: HostSyntax = {},
): Parsed | undefined {
  let furthest: Failure | undefined;
  for (const dialect of dialectsOf(reporter.file, source, host)) {
    const parser = createParser(source, dialect, options);
    // Astro runs a page's script as the body of a function, imports apart.
    if (/\.astro(\.ts)?$/i.test(reporter.file))
      parser.tolerated = new Set([...parser.tolerated, "IllegalReturn"]);
    try {
      const hasTypes = dialect.plugins.some((each) => /^(typescript|flow)$/.test(pluginName(each)));
      const { program, comments } = parser.parse();
      return { program, comments, hasTypes };
    } catch (thrown) {
      if (isStackOverflow(thrown)) {
        reporter.report("nestedTooDeeply", parser.state, { limit: "the parser can follow" });
        return undefined;
      }
      if (thrown instanceof TooManyNodes) {
        const things = "nodes of syntax";
        reporter.report("fileTooLarge", FILE_START, { limit: LIMITS.nodes, things });
        return undefined;
      }
      const error = thrown as ParseError;
      if (error.reasonCode === undefined) throw thrown;
      const isFinal = isAwaitInParentheses(source, error);
      if (isFinal || !furthest || error.pos > furthest.error.pos) furthest = { error, dialect };
      if (isFinal) break;
    }
  }
  reportSyntaxError(furthest!, source, options.topicToken, reporter);
  return undefined;
}
