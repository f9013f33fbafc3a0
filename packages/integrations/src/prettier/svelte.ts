import { isError } from "@pipewright/core/diagnostics";
import type { Parser, ParserOptions } from "prettier";
import { maskMarkup, readParts } from "../shared/stand-in/component";
import { withPrevious, type Parsers } from "./previous";
import { refusalOf } from "./refusal";

/** Code in Markdown has the name of that file. */
const nameOf = ({ filepath = "a" }: ParserOptions) =>
  filepath.endsWith(".svelte") ? filepath : `${filepath}.svelte`;

/** prettier-plugin-svelte's parser. That plugin takes the text of each expression from the source, not from the tree. */
export function createSvelteParser(ours: Parsers): Parser {
  const withTheirs = <Result>(
    options: ParserOptions,
    use: (parser: Parser) => Result | Promise<Result>,
  ) =>
    withPrevious("svelte", ours, options, (parser) => {
      if (parser) return use(parser);
      throw new Error("To format Svelte, list prettier-plugin-svelte before pipewright/prettier.");
    });
  return {
    astFormat: "svelte-ast",
    locStart: ({ start }) => start,
    locEnd: ({ end }) => end,
    hasPragma: (text) => /^\s*<!--\s*@(format|prettier)\W/.test(text),
    preprocess(text, options) {
      // Once the scripts are cut out, an error would have another line.
      const error = readParts(text, nameOf(options))
        .filter(({ isScript, text }) => !isScript && text.includes("|>"))
        .flatMap(({ reading }) => reading.diagnostics)
        .find(isError);
      if (error) throw refusalOf(error);
      return withTheirs(options, (parser) => parser.preprocess?.(text, options) ?? text);
    },
    parse(text, options) {
      const { code } = maskMarkup(text, readParts(text, nameOf(options)));
      return withTheirs(options, (parser) => parser.parse(code, options));
    },
  };
}
