import type { Options } from "../options/options";
import type { Node, NodeOf } from "../syntax/nodes";
import {
  LeanNode,
  PIPES_ALLOWED,
  Token,
  type BabelParser,
  type ErrorMaker,
  type ParseError,
  type Position,
} from "./babel-internals";
import { leanParserClass } from "./lean-parser";

export interface PipelineParser extends BabelParser {
  style: Options["style"];
  /** Babel's names for errors that say nothing about the shape of the tree. */
  tolerated: ReadonlySet<string>;
}

export type PipelineParserClass = new (
  ...parameters: ConstructorParameters<typeof BabelParser>
) => PipelineParser;

/** The `in` is that of `for (var k = p |> await in o)`. */
const ENDS_STAGE = /^(\|>|[)\]},;:?]|in(?![\p{ID_Continue}$\\])|$)/u;

/**
 * One grammar for all styles; `find` raises each style's early errors.
 *
 *     Pipeline := ShortCircuit ("|>" Stage)+
 *     Stage    := "await" | an AssignmentExpression that stops at `?` and at the next `|>`
 */
export function pipelineParserClass(plugins: readonly string[]): PipelineParserClass {
  return class extends leanParserClass(plugins) {
    style: Options["style"] = "mixed";
    tolerated: ReadonlySet<string> = new Set();
    private stageStart = -1;
    private stageTopics = 0;

    override isBinaryOperator(type: number): boolean {
      return type !== Token.Pipe && super.isBinaryOperator(type);
    }

    override topicReferenceIsAllowedInCurrentContext(): boolean {
      return true;
    }

    override registerTopicReference(): void {
      this.stageTopics++;
    }

    /** As an operator, `^` comes before an operand, so the `<` of `^ < 5` would open an element. */
    override parseTopicReference(proposal: string): Node {
      this.state.canStartJSXElement = false;
      return super.parseTopicReference(proposal);
    }

    /** TypeScript takes `@a().b` and `@a!` in a file that also has `export @c class`. */
    override parseDecorator(): Node {
      const node = super.parseDecorator() as NodeOf<"Decorator">;
      const { start } = (node.expression as unknown as LeanNode).loc;
      const chain = { optionalChainMember: false, maybeAsyncArrow: false, stop: false };
      while (!chain.stop && /^(\??\.\D|[!(`])/.test(this.input.substr(this.state.start, 3))) {
        const expression = this.parseSubscript(node.expression, start, false, chain);
        Object.assign(node, { expression, end: expression.end });
      }
      return node;
    }

    override raise(make: ErrorMaker, at: Parameters<BabelParser["raise"]>[1], details = {}) {
      const error = make("loc" in at ? at.loc.start : at, details);
      return this.tolerated.has(error.reasonCode) ? error : super.raise(make, at, details);
    }

    override parseConditional(left: Node, start: Position, errors: unknown): Node {
      if (start.index === this.stageStart) return left;
      const pipes = this.state.type === Token.Pipe && !this.prodParam.inFSharpPipelineDirectBody;
      return super.parseConditional(pipes ? this.parsePipeline(left, start) : left, start, errors);
    }

    private parsePipeline(input: Node, start: Position): Node {
      const stages: Node[] = [];
      const node = Object.assign(this.startNodeAt(start), { input, stages });
      // In `c ? x |> (f) : y => z`, `(f) : y => z` is not an arrow with a return type.
      const isInConditional = this.tsIsArrowReturnTypeRestrictedAt?.(start.index);
      const allowed = this.state.tsArrowReturnTypeAllowed;
      while (this.state.type === Token.Pipe) {
        const stage = this.startNode();
        this.next();
        const body = isInConditional
          ? this.tsParseWithRestrictedArrowReturnType!(() => this.parseStage(), allowed)
          : this.parseStage();
        stages.push(this.finishNode(Object.assign(stage, { body }), "PipelineStage"));
      }
      return this.finishNode(node, "PipelineExpression");
    }

    private parseStage(): Node {
      const { start, end } = this.state;
      const startsWithAwait = end - start === 5 && this.input.startsWith("await", start);
      if (!startsWithAwait) return this.parseStageBody().body;
      if (!this.recordAwaitIfAllowed()) {
        // A script may have a parameter of that name, as in `x |> await => await + 1`.
        if (this.input.startsWith("=>", this.nextTokenStart())) return this.parseStageBody().body;
        throw this.failure("AwaitStageNotAllowed", start);
      }

      const beforeAwait = this.state.clone();
      const { startLoc } = this.state;
      this.next();
      const endsHere = ENDS_STAGE.test(this.input.substr(this.state.start, 3));
      if (endsHere) return this.finishLoneAwait(startLoc);
      const endsLine = this.hasPrecedingLineBreak();
      this.state = beforeAwait;
      if (!endsLine || this.style === "hack") return this.parseStageBody().body;

      // The next line is Hack's operand if it uses the topic, and otherwise F#'s next statement.
      const { node: operand } = this.tryParse((abort) => {
        const { body, usesTopic } = this.parseStageBody();
        return usesTopic ? body : abort();
      });
      if (operand) return operand;
      this.next();
      return this.finishLoneAwait(startLoc);
    }

    /** Goes through Babel's own `await`, which knows that parameters cannot hold one. */
    private finishLoneAwait(start: Position): Node {
      this.state.soloAwait = true;
      const node = this.parseAwait(start);
      this.state.soloAwait = false;
      return this.finishNode(node, "LoneAwait");
    }

    private parseStageBody(): { body: Node; usesTopic: boolean } {
      const { stageStart, stageTopics } = this;
      this.stageStart = this.state.start;
      this.stageTopics = 0;
      this.prodParam.enter(this.prodParam.currentFlags() & ~PIPES_ALLOWED);
      try {
        const body = this.parseMaybeAssign();
        return { body, usesTopic: this.stageTopics > 0 };
      } finally {
        this.prodParam.exit();
        this.stageStart = stageStart;
        this.stageTopics = stageTopics;
      }
    }

    private failure(reasonCode: string, pos: number): ParseError {
      return Object.assign(new SyntaxError(reasonCode), { reasonCode, pos });
    }
  };
}
