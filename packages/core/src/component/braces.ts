// Svelte's and Astro's parsers stop at a pipeline, so they cannot say where `{…}` ends.

export interface Braces {
  /** Where the closing brace is, or the length of the source. */
  readonly end: number;
  /** The text up to there, with `_` for all in brackets and literals, and blanks for comments. */
  readonly outline: string;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
const STRING = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/y;
const REGEXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;
const WORD = /\.?[\p{ID_Continue}$]+|\+\+|--/uy;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*/y;
const BEFORE_OPERAND = /^(?:await|case|do|else|in|instanceof|new|of|return|typeof|void|yield)$/;

/** Where a sticky pattern ends that matches at `at`. */
export function endOfMatch(pattern: RegExp, source: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}

/** Where the template literal ends that opens at `start`. */
export function endOfTemplate(source: string, start: number): number {
  let at = endOfMatch(TEMPLATE_TEXT, source, start + 1)!;
  while (source[at] === "$") {
    at = endOfMatch(TEMPLATE_TEXT, source, readBraces(source, at + 2).end + 1) ?? source.length;
  }
  return at + 1;
}

/** Reads code up to the bracket that closes it. `skipElement` gives the end of markup within it. */
export function readBraces(
  source: string,
  start: number,
  skipElement?: (at: number) => number | undefined,
): Braces {
  let outline = "";
  let depth = 0;
  let followsOperand = false;
  for (let at = start; at < source.length; at = start + outline.length) {
    const character = source[at]!;
    const comment = endOfMatch(COMMENT, source, at);
    if (comment !== undefined || /\s/.test(character)) {
      outline += " ".repeat((comment ?? at + 1) - at);
      continue;
    }
    const literal: number | undefined =
      character === "`"
        ? endOfTemplate(source, at)
        : (endOfMatch(STRING, source, at) ??
          (followsOperand ? undefined : (endOfMatch(REGEXP, source, at) ?? skipElement?.(at))));
    if (literal !== undefined) {
      outline += "_".repeat(literal - at);
      followsOperand = true;
      continue;
    }
    const word = endOfMatch(WORD, source, at);
    const token = source.slice(at, word ?? at + 1);
    if (")]}".includes(token) && --depth < 0) return { end: at, outline };
    outline += depth > 0 ? "_".repeat(token.length) : token;
    if ("([{".includes(token)) depth++;
    // `a! / 2` divides, and `!/a/` does not. A topic is an operand: `% / 2`.
    if (token === "!" || token === "++" || token === "--") continue;
    followsOperand = word === undefined ? ")]}%^#@".includes(token) : !BEFORE_OPERAND.test(token);
  }
  return { end: source.length, outline };
}
