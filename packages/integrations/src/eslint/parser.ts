import { isError, type Diagnostic } from "@pipewright/core/diagnostics";
import { Lines } from "@pipewright/core/syntax";
import { standInFor, type StandIn } from "../shared/stand-in/text";
import { parseComponent } from "./component";
import { describe } from "./diagnostics";
import type { Parse, Parsed, Parser, ParserOptions } from "./host-parser";
import { isComponent, partsOfLinted, readLinted } from "./reading";
import { parsedOnce } from "./second-pass";
import { markDirectives, restore, VISITOR_KEYS } from "./tree";
import { parseWithTypes, usesTypes, withViewsOnDisk } from "./types";

/** In the form that ESLint shows as a parsing error. */
function refusalOf(diagnostic: Diagnostic, file: string | undefined): Error {
  const { message, line, column, start } = describe(diagnostic, file);
  // A component's parser moves the error by its `index`.
  return Object.assign(new SyntaxError(message), { lineNumber: line, column, index: start });
}

/** The host may refuse what the compiler reads, such as JSX where that is switched off. */
function parseStandIn({ code, spans }: StandIn, parse: (code: string) => Parsed): Parsed {
  try {
    return parse(code);
  } catch (thrown) {
    const { message, lineNumber, column } = thrown as Error & Record<string, number | undefined>;
    if (lineNumber === undefined || column === undefined) throw thrown;
    // The stand-in has the source's lines, but not its columns.
    const lineStart = new Lines(code).starts[lineNumber - 1] ?? 0;
    const index = spans.sourceStart(lineStart + column - 1);
    const moved = index - spans.sourceStart(lineStart) + 1;
    throw Object.assign(new SyntaxError(message), { lineNumber, column: column && moved, index });
  }
}

function parseOf(host: Parser): Parse {
  return (text, options) => {
    const parse = () => host.parseForESLint?.(text, options) ?? { ast: host.parse!(text, options) };
    return usesTypes(options) ? withViewsOnDisk(options.filePath, parse) : parse();
  };
}

function withParse(host: Parser, parseForESLint: Parse): Required<Parser> {
  return { ...host, parseForESLint, parse: (text, options) => parseForESLint(text, options).ast };
}

/** What ESLint uses where a config names nothing else. */
export interface Defaults {
  readonly parser: Parser;
  readonly visitorKeys: Record<string, string[]>;
}

/** The parser of a config, for scripts and components with pipelines. */
export function parserFor(host: Parser, defaults: Defaults): Parser {
  const withPipelines = (parser: Parser) => scriptParser(parser, defaults.visitorKeys);
  const [outer, script] = [parseOf(host), withPipelines(host)];
  return withParse(host, (source, options) => {
    const file = options.filePath;
    if (!isComponent(file)) {
      return parsedOnce(source, file, () => script.parseForESLint(source, options));
    }
    const parts = partsOfLinted(source, file!);
    if (parts.length === 0) return outer(source, options);
    // Svelte's parser would give its own message, which knows nothing of pipelines.
    const failed = parts.find(({ reading, text }) => !reading.analysis && text.includes("|>"));
    const error = failed?.reading.diagnostics.find(isError);
    if (error) throw refusalOf(error, file);
    return parseComponent(source, parts, options, {
      outer,
      espree: defaults.parser,
      withPipelines,
    });
  });
}

/** Gives rules the user's own text, and a tree of it in which pipelines are nodes. */
function scriptParser(host: Parser, defaultKeys: Record<string, string[]>): Required<Parser> {
  const parseWithHost = parseOf(host);
  const parseForESLint: Parse = (source, options) => {
    const { analysis, chains, directives, diagnostics } = readLinted(source, options.filePath);
    const error = diagnostics.find(isError);
    // What looks like a shift has the type of a call if its operand is a function.
    const needsView = usesTypes(options) && analysis?.pipelines[0];
    const hasSyntax = chains.length > 0 || analysis?.unit.scopes.nodesOf("TopicReference")[0];
    if (!analysis || !(hasSyntax || needsView)) {
      try {
        const parsed = parseWithHost(source, options);
        markDirectives(parsed.ast, directives);
        return parsed;
      } catch (own) {
        throw error && source.includes("|>") ? refusalOf(error, options.filePath) : own;
      }
    }

    const standIn = standInFor(analysis.unit, chains);
    const parseSyntax = (settings: ParserOptions): Parsed => {
      const parsed = parseStandIn(standIn, (code) => parseWithHost(code, settings));
      restore(parsed.ast, standIn, analysis.unit);
      markDirectives(parsed.ast, directives);
      return {
        ...parsed,
        visitorKeys: { ...(parsed.visitorKeys ?? defaultKeys), ...VISITOR_KEYS },
      };
    };
    return usesTypes(options)
      ? parseWithTypes(analysis.unit, options, parseWithHost, parseSyntax)
      : parseSyntax(options);
  };

  return withParse(host, parseForESLint);
}
