import type { Node } from "../syntax/nodes";
import {
  Token,
  type BabelParser,
  type Chain,
  type Modifiers,
  type Position,
} from "./babel-internals";

const ENDS_EXPRESSION = /[,;)\]]/y;
const STARTS_SUBSCRIPT = /[.([]/y;
const ENDS_TYPE = /(?:\[\])* ?[,;)>={}]/y;
const PLAIN_RETURN_TYPE = /: ?(?:[A-Z]\w*|string|number|boolean|void)(?:\[\])* ?[{;=]/y;

/** The reserved words that have no token of their own. */
const STRICTLY_RESERVED = new Set<unknown>(["package", "private", "protected", "public", "eval"]);

function matches(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/**
 * Most operands, parameters and types start with a name, which Babel reaches through a dozen rules.
 * Where the text shows that none of them can apply, these go straight to the last. The tree is the
 * same. That counts most in a process's first files, before the engine has inlined those rules.
 */
export function withShortcuts(Parser: typeof BabelParser): typeof BabelParser {
  return class extends Parser {
    override parseMaybeAssign(errors?: unknown, afterLeft?: unknown): Node {
      if (this.isNameBefore(ENDS_EXPRESSION)) return this.parseIdentifier();
      const { type, end } = this.state;
      if (type === Token.Percent && matches(ENDS_EXPRESSION, this.input, end))
        return this.parseTopicReference("hack");
      return super.parseMaybeAssign(errors, afterLeft);
    }

    override parseExprSubscripts(errors?: unknown): Node {
      const { startLoc } = this.state;
      return this.isNameBefore(STARTS_SUBSCRIPT)
        ? this.parseSubscripts(this.parseIdentifier(), startLoc)
        : super.parseExprSubscripts(errors);
    }

    override parseIdentifier(isKey?: boolean): Node {
      const { type, value } = this.state;
      if (type !== Token.Name || (!isKey && STRICTLY_RESERVED.has(value)))
        return super.parseIdentifier(isKey);
      const node = this.startNode();
      this.next();
      return this.createIdentifier(node, value as string);
    }

    override parseSubscript(base: Node, start: Position, noCalls: boolean, chain: Chain): Node {
      switch (this.state.type) {
        case Token.Dot:
          this.next();
          return this.parseMember(base, start, chain, false, false);
        case Token.OpeningParenthesis:
          if (noCalls) break;
          return this.parseCoverCallAndAsyncArrowHead(base, start, chain, false);
        case Token.ClosingParenthesis:
        case Token.Comma:
        case Token.Semicolon:
        case Token.Pipe:
          chain.stop = true;
          return base;
      }
      return super.parseSubscript(base, start, noCalls, chain);
    }

    override parseExprOp(left: Node, start: Position, precedence: number): Node {
      switch (left.type !== "PrivateName" && this.state.type) {
        case Token.ClosingParenthesis:
        case Token.Comma:
        case Token.Semicolon:
          return left;
        default:
          return super.parseExprOp(left, start, precedence);
      }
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

    override tsParseTypeMember(): Node {
      const { type, end } = this.state;
      if (type !== Token.Name || this.input[end] !== ":") return super.tsParseTypeMember();
      const node = this.startNode() as Record<string, unknown>;
      node.key = this.parseIdentifier(true);
      node.computed = false;
      node.typeAnnotation = this.tsParseTypeAnnotation();
      this.tsParseTypeMemberSemicolon();
      return this.finishNode(node, "TSPropertySignature");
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
      return this.state.type === Token.Name && matches(end, this.input, this.state.end);
    }
  };
}
