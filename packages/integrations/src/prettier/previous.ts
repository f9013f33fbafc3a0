import type { Parser, ParserOptions, Plugin } from "prettier";

export type Parsers = NonNullable<Plugin["parsers"]>;

/** Runs `use` on the parser that Prettier would have chosen without us, with us out of sight. */
export async function withPrevious<Result>(
  name: string,
  ours: Parsers,
  options: ParserOptions,
  use: (parser: Parser | undefined) => Result | Promise<Result>,
): Promise<Result> {
  const all = options.plugins as Plugin[];
  const others = all.filter((plugin) => plugin.parsers !== ours);
  const parser = others.findLast((plugin) => plugin.parsers?.[name])?.parsers![name] as
    Parser | (() => Promise<Parser>) | undefined;
  // Some plugins look here for a parser to wrap, and would call us back.
  options.plugins = others;
  try {
    return await use(typeof parser === "function" ? await parser() : parser);
  } finally {
    options.plugins = all;
  }
}
