import { isError } from "@pipewright/core/diagnostics";
import type { HostSyntax } from "@pipewright/core/syntax";
import type { Parser, ParserOptions } from "prettier";
import { PIPE_DIRECTIVE, read, type Reading } from "../shared/stand-in/read";
import { standInFor } from "../shared/stand-in/text";
import { nodesIn, type HostNode } from "../shared/stand-in/tree";
import { expressionFragment, noteSelection, selectionFragment, type Fragment } from "./fragment";
import { withPrevious, type Parsers } from "./previous";
import { refusalOf } from "./refusal";
import { createSvelteParser } from "./svelte";
import { restore } from "./tree";

const babel = () => import("prettier/plugins/babel");
const JAVASCRIPT: HostSyntax[] = [{}, { plugins: ["flow"] }];
const TYPESCRIPT: HostSyntax[] = [{ plugins: ["typescript"] }, { plugins: ["typescript", "jsx"] }];

/** Where Prettier keeps the parser of each name, and how the compiler reads its text. */
const LANGUAGES: Record<string, [() => Promise<{ parsers: Parsers }>, HostSyntax[]]> = {
  babel: [babel, JAVASCRIPT],
  "babel-flow": [babel, JAVASCRIPT],
  "babel-ts": [babel, TYPESCRIPT],
  flow: [() => import("prettier/plugins/flow"), JAVASCRIPT],
  typescript: [() => import("prettier/plugins/typescript"), TYPESCRIPT],
  __js_expression: [babel, JAVASCRIPT],
  __ts_expression: [babel, TYPESCRIPT],
  __vue_expression: [babel, JAVASCRIPT],
  __vue_ts_expression: [babel, TYPESCRIPT],
  __vue_event_binding: [babel, JAVASCRIPT],
  __vue_ts_event_binding: [babel, TYPESCRIPT],
  // Those of prettier-plugin-svelte, which are Babel's and are given whole programs.
  svelteExpressionParser: [babel, JAVASCRIPT],
  svelteStatementParser: [babel, JAVASCRIPT],
  svelteTSExpressionParser: [babel, TYPESCRIPT],
  svelteTSStatementParser: [babel, TYPESCRIPT],
};

/** What `preprocess` has found out for `parse`. */
interface Prepared {
  /** Plugins tell a range from a whole file by whether this was set when preprocessing began. */
  readonly earlierText: string;
  readonly fragment: Fragment | undefined;
}

const prepared = new WeakMap<ParserOptions, Prepared>();

const isOurs = ({ chains, directives }: Reading, topics: readonly unknown[] = []) =>
  chains.length > 0 || directives.size > 0 || topics.length > 0;

async function createParser(name: string, ours: Parsers): Promise<Parser> {
  const [load, syntaxes] = LANGUAGES[name]!;
  const { parsers } = await load();
  const builtIn = parsers[name] ?? parsers.babel!;
  const readFile = (text: string, { filepath }: ParserOptions) =>
    read(text, filepath, filepath?.endsWith("x") ? syntaxes.toReversed() : syntaxes);

  function preprocess(text: string, options: ParserOptions): string {
    let fragment = name.endsWith("_expression")
      ? expressionFragment(text, (program) => readFile(program, options))
      : selectionFragment(text, options);
    if (fragment && !isOurs(fragment.reading, fragment.topics)) fragment = { ...fragment, text };
    prepared.set(options, { earlierText: options.originalText, fragment });
    if (fragment && (options.cursorOffset as number) >= 0) {
      (options.cursorOffset as number) += fragment.text.length - text.length;
    }
    return fragment?.text ?? text;
  }

  async function parse(source: string, options: ParserOptions): Promise<HostNode> {
    const { earlierText, fragment } = prepared.get(options) ?? { earlierText: source };
    const reading = fragment?.reading ?? readFile(source, options);
    const hasOurSyntax = isOurs(reading, fragment?.topics);
    const parseWithHost = (text: string): Promise<HostNode> =>
      withPrevious(name, ours, options, async (parser = builtIn) => {
        // Another plugin's preprocessing may move text, so it has no part in a file of ours.
        if (!hasOurSyntax && parser.preprocess) {
          options.originalText = earlierText;
          text = options.originalText = await parser.preprocess(text, options);
        }
        return parser.parse(text, options);
      });
    if (!fragment) noteSelection(source, reading, options);
    const { analysis, chains } = reading;
    const error = reading.diagnostics.find(isError);

    if (analysis && hasOurSyntax) {
      // Tidying the parentheses of a stage that is in error would be a guess at what it means.
      if (error && chains.length > 0) throw refusalOf(error);
      const standIn = standInFor(analysis.unit, chains, fragment?.topics, source);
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

  return { ...builtIn, preprocess, parse };
}

/** Prettier calls each when it first needs that language. */
export function createParsers(): Parsers {
  const parsers: Parsers = {};
  for (const name of Object.keys(LANGUAGES)) {
    parsers[name] = (() => createParser(name, parsers)) as never;
  }
  parsers.svelte = createSvelteParser(parsers);
  return parsers;
}
