import type { Node } from "../syntax/nodes";
import { NAME_TOKEN, type BabelParser, type Modifiers } from "./babel-internals";

const ENDS_EXPRESSION = /[,;)\]]/y;
const ENDS_TYPE = /(?:\[\])* ?[,;)>={}]/y;
const PLAIN_RETURN_TYPE = /: ?[\w$]+(?:\[\])* ?[{;=]/y;

function matches(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/**
 * Most operands and types are one name, which Babel reaches through a dozen rules. Where the text
 * after it shows that none of them can apply, these go straight to the last. The tree is the same.
 */
export function withShortcuts(Parser: typeof BabelParser): typeof BabelParser {
  return class extends Parser {
    override parseMaybeAssign(errors?: unknown, afterLeft?: unknown): Node {
      return this.isNameBefore(ENDS_EXPRESSION)
        ? this.parseIdentifier()
        : super.parseMaybeAssign(errors, afterLeft);
    }

    override tsParseType(): Node {
      return this.isNameBefore(ENDS_TYPE) ? this.tsParseArrayTypeOrHigher() : super.tsParseType();
    }

    /** Babel copies its whole state twice to look for `asserts x` and `x is T`. */
    override tsParseTypeOrTypePredicateAnnotation(token: number): Node {
      const isPlain =
        this.state.type === token && matches(PLAIN_RETURN_TYPE, this.input, this.state.start);
      return isPlain
        ? this.tsParseTypeAnnotation()
        : super.tsParseTypeOrTypePredicateAnnotation(token);
    }

    override tsParseModifiers(modifiers: Modifiers, node: object): void {
      const { value } = this.state;
      if (
        modifiers.allowedModifiers.includes(value) ||
        modifiers.disallowedModifiers?.includes(value)
      )
        super.tsParseModifiers(modifiers, node);
    }

    private isNameBefore(end: RegExp): boolean {
      return this.state.type === NAME_TOKEN && matches(end, this.input, this.state.end);
    }
  };
}
