import { LIMITS } from "../limits";
import type { Comment, Node } from "../syntax/nodes";
import { LeanNode, parserClass, type BabelParser, type Position } from "./babel-internals";
import { withShortcuts } from "./shortcuts";
import { withQuickTokens } from "./tokens";

/** Not a `SyntaxError`, after which Babel would try another reading. */
export class TooManyNodes extends RangeError {}

/** Babel's parser, making lean nodes, and only so many. Each override spares it a node's `loc`. */
export function leanParserClass(plugins: readonly string[]): typeof BabelParser {
  return class extends withShortcuts(withQuickTokens(parserClass(plugins))) {
    private nodes = 0;

    override startNode(): object {
      return new LeanNode(this.state.start);
    }

    override startNodeAt(start: Position): object {
      return new LeanNode(start.index);
    }

    override startNodeAtNode(first: LeanNode): object {
      return new LeanNode(first.start);
    }

    override finishNodeAt(node: LeanNode, type: string, end: Position): LeanNode {
      this.count();
      node.type = type;
      node.end = end.index;
      return node;
    }

    override resetEndLocation(node: LeanNode, end = this.state.lastTokEndLoc): void {
      node.end = end.index;
    }

    override resetStartLocationFromNode(node: LeanNode, first: LeanNode): void {
      node.start = first.start;
    }

    override createIdentifier(node: { name?: string }, name: string): Node {
      node.name = name;
      return this.finishNode(node, "Identifier");
    }

    override addComment(comment: Comment): void {
      this.count();
      super.addComment(comment);
    }

    private count(): void {
      if (++this.nodes > LIMITS.nodes) throw new TooManyNodes();
    }
  };
}
