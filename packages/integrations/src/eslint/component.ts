// vue-eslint-parser and svelte-eslint-parser hand each piece of code to `parserOptions.parser`.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { maskMarkup, type PartReading } from "../shared/stand-in/component";
import type { HostNode } from "../shared/stand-in/tree";
import type { Parse, Parsed, Parser, ParserOptions } from "./host-parser";
import { adoptTopics } from "./tree";

const isParser = (value: object): value is Parser => "parse" in value || "parseForESLint" in value;

/** `parserOptions.parser` is a parser, its name, or a table of either by language. */
function wrapEach(
  setting: unknown,
  wrap: (parser: Parser) => Parser,
  espree: Parser,
  file: string,
): unknown {
  if (setting === false) return setting;
  if (!setting || setting === "espree") return wrap(espree);
  if (typeof setting === "string") return wrap(createRequire(resolve(file))(setting) as Parser);
  if (isParser(setting)) return wrap(setting);
  const table = Object.entries({ js: undefined, ...setting });
  return Object.fromEntries(table.map(([key, each]) => [key, wrapEach(each, wrap, espree, file)]));
}

export interface ComponentParsers {
  /** The framework's. */
  readonly outer: Parse;
  readonly espree: Parser;
  withPipelines(inner: Parser): Required<Parser>;
}

export function parseComponent(
  source: string,
  parts: readonly PartReading[],
  options: ParserOptions,
  { outer, espree, withPipelines }: ComponentParsers,
): Parsed {
  const file = options.filePath!;
  const { code, unmask } = maskMarkup(source, file.endsWith(".svelte") ? parts : []);
  const programs: HostNode[] = [];
  const wrap = (host: Parser): Parser => {
    const inner = withPipelines(host);
    const parseForESLint: Parse = (text, settings) => {
      const parsed = inner.parseForESLint(unmask(text), settings);
      programs.push(parsed.ast);
      return parsed;
    };
    return { ...inner, parseForESLint, parse: (...given) => parseForESLint(...given).ast };
  };
  // Vue 2's filters would split `x |> f` at the bar.
  const hasBar = parts.some(({ isScript, text }) => !isScript && text.includes("|>"));
  const parsed = outer(code, {
    ...options,
    ...(hasBar && { vueFeatures: { ...(options.vueFeatures as object), filter: false } }),
    parser: wrapEach(options.parser, wrap, espree, file),
  });
  adoptTopics(parsed.ast, programs);
  return parsed;
}
