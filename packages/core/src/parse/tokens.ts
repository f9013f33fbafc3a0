import { Token, type BabelParser } from "./babel-internals";

const [OTHER, WORD, MAY_BE_SKIPPED] = [-1, -2, -3];
const WHOLE_TOKENS: Partial<Record<string, number>> = {
  "(": Token.OpeningParenthesis,
  ")": Token.ClosingParenthesis,
  ",": Token.Comma,
  ";": Token.Semicolon,
};

/** For each ASCII character, the token that it is, or the kind that it starts. */
const STARTS = Int8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (code <= 32 || "/<-".includes(character)) return MAY_BE_SKIPPED;
  return WHOLE_TOKENS[character] ?? (/[a-z_$]/i.test(character) ? WORD : OTHER);
});

/** A whole word, of ASCII and with no escape. */
const PLAIN_WORD = /[\w$]+(?![\w$\\\x80-\uffff])/y;

/** Reads the commonest tokens without Babel's calls for each character. The tokens are the same. */
export function withQuickTokens(Parser: typeof BabelParser): typeof BabelParser {
  return class extends Parser {
    override nextToken(): void {
      const { state, input } = this;
      const { endLoc, context } = state;
      let { pos } = state;
      // A lookahead has no `endLoc`, and JSX has tokens of its own.
      if (endLoc?.index !== pos || context.length > 1 || pos + 1 >= input.length)
        return super.nextToken();
      let code = input.charCodeAt(pos);
      const isAdjacent = code !== 32;
      if (!isAdjacent) code = input.charCodeAt(++pos);
      const start = code < 128 ? STARTS[code]! : MAY_BE_SKIPPED;
      if (start === MAY_BE_SKIPPED) return super.nextToken();
      state.pos = state.start = pos;
      state.startLoc = isAdjacent ? endLoc : state.curPosition();
      if (start === WORD) return this.readWord(code);
      if (start === OTHER) return this.getTokenFromCode(code);
      state.pos = pos + 1;
      this.finishToken(start);
    }

    override readWord1(firstCode?: number): string {
      const { state, input } = this;
      const start = (PLAIN_WORD.lastIndex = state.pos);
      if (!PLAIN_WORD.test(input)) return super.readWord1(firstCode);
      state.containsEsc = false;
      return input.slice(start, (state.pos = PLAIN_WORD.lastIndex));
    }
  };
}
