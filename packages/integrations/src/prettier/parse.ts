import { headline, isError, type Diagnostic } from "@pipewright/core/diagnostics";
import type { HostSyntax } from "@pipewright/core/syntax";
import type { Parser, ParserOptions, Plugin } from "prettier";
import { PIPE_DIRECTIVE, read, type Reading } from "../shared/stand-in/read";
import { standInFor } from "../shared/stand-in/text";
import { nodesIn, type HostNode } from "../shared/stand-in/tree";
import { restore } from "./tree";

type Parsers = NonNullable<Plugin["parsers"]>;

const babel = () => import("prettier/plugins/babel");
const JAVASCRIPT: HostSyntax[] = [{}, { plugins: ["flow"] }];
const TYPESCRIPT: HostSyntax[] = [{ plugins: ["typescript"] }, { plugins: ["typescript", "jsx"] }];

const LANGUAGES: Record<string, [() => Promise<{ parsers: Parsers }>, HostSyntax[]]> = {
  babel: [babel, JAVASCRIPT],
  "babel-flow": [babel, JAVASCRIPT],
  "babel-ts": [babel, TYPESCRIPT],
  flow: [() => import("prettier/plugins/flow"), JAVASCRIPT],
  typescript: [() => import("prettier/plugins/typescript"), TYPESCRIPT],
};

/** In the form that Prettier prints with a code frame. */
function refusalOf(diagnostic: Diagnostic): Error {
  const { code, message, line, column } = diagnostic;
  if (code.startsWith("PW03")) return new Error(headline(diagnostic));
  const error = new SyntaxError(`${code} ${message} (${line}:${column})`);
  return Object.assign(error, { loc: { start: { line, column } } });
}

/** Plugins tell a range from a whole file by whether this was set when preprocessing began. */
const earlierTexts = new WeakMap<ParserOptions, string>();

function noteEarlierText(text: string, options: ParserOptions): string {
  earlierTexts.set(options, options.originalText);
  return text;
}

const isOurs = ({ chains, directives }: Reading) => chains.length > 0 || directives.size > 0;

/** Runs `use` on the parser that Prettier would have chosen without us, with us out of sight. */
async function withPrevious<Result>(
  name: string,
  ours: Parsers,
  options: ParserOptions,
  use: (parser: Parser) => Result | Promise<Result>,
): Promise<Result> {
  const all = options.plugins as Plugin[];
  const others = all.filter((plugin) => plugin.parsers !== ours);
  const parser = others.findLast((plugin) => plugin.parsers?.[name])?.parsers![name] as
    Parser | (() => Promise<Parser>) | undefined;
  // Some plugins look here for a parser to wrap, and would call us back.
  options.plugins = others;
  try {
    if (!parser) return await use((await LANGUAGES[name]![0]()).parsers[name]!);
    return await use(typeof parser === "function" ? await parser() : parser);
  } finally {
    options.plugins = all;
  }
}

async function createParser(name: string, ours: Parsers): Promise<Parser> {
  const [load, syntaxes] = LANGUAGES[name]!;
  const readFile = (text: string, { filepath }: ParserOptions) =>
    read(text, filepath, filepath?.endsWith("x") ? syntaxes.toReversed() : syntaxes);

  async function parse(source: string, options: ParserOptions): Promise<HostNode> {
    const parseWithHost = (text: string): Promise<HostNode> =>
      withPrevious(name, ours, options, async (parser) => {
        // Another plugin's preprocessing may move text, so it has no part in a file of ours.
        if (text === source && !isOurs(reading) && parser.preprocess) {
          options.originalText = earlierTexts.get(options)!;
          text = options.originalText = await parser.preprocess(text, options);
        }
        return parser.parse(text, options);
      });
    const reading = readFile(source, options);
    const { analysis, chains } = reading;
    const error = reading.diagnostics.find(isError);

    if (analysis && isOurs(reading)) {
      // Tidying the parentheses of a stage that is in error would be a guess at what it means.
      if (error && chains.length > 0) throw refusalOf(error);
      const standIn = standInFor(analysis.unit, chains);
      return restore(await parseWithHost(standIn.code), standIn, analysis.unit, reading.directives);
    }
    if (analysis || !error) return parseWithHost(source);

    // Prettier reads more than the compiler does, and may do so if none of it is ours.
    if (PIPE_DIRECTIVE.test(source) || error.code.startsWith("PW03")) throw refusalOf(error);
    const tree = await parseWithHost(source).catch((own: unknown) => {
      throw source.includes("|>") ? refusalOf(error) : own;
    });
    if (nodesIn(tree).some(({ operator }) => operator === "|>")) throw refusalOf(error);
    return tree;
  }

  return { ...(await load()).parsers[name]!, preprocess: noteEarlierText, parse };
}

/** Prettier calls each when it first needs that language. */
export function createParsers(): Parsers {
  const parsers: Parsers = {};
  for (const name of Object.keys(LANGUAGES)) {
    parsers[name] = (() => createParser(name, parsers)) as never;
  }
  return parsers;
}
