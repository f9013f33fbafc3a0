import { isInReactFunction } from "../scope/react";
import type { Node, Range } from "../syntax/nodes";
import { annotationOf } from "./annotations";
import { at, gap, hoisted, leading, type Code } from "./code";
import { effectBefore } from "./evaluation-order";
import { Effect } from "./effects";
import { homeOf, type Home } from "./home";
import type { Plan } from "./plan";
import { Precedence } from "./precedence";
import { expression, operand, temporaryValue, unnamed, valueOf, type Value } from "./value";

/** What a sequence shares with its branches. */
interface Frame {
  readonly temporaries: string[];
  /** The operands that have been evaluated ahead of their use. */
  readonly built: Map<Node, Value>;
  /** Its awaits are the compiler's, so `Stability` has not allowed for them. */
  addsAwaits?: boolean;
}

type Step = { readonly expression: Code } | { readonly gap: Code };

/** The steps that must run before a pipeline's result, and the temporaries that they fill. */
export class Sequence {
  /** The pipeline is marked as pure, and so is each call of one of its stages. */
  marksCalls = false;
  private steps: Step[] = [];
  /** Steps that have become statements, because a loop or a `try` came after them. */
  private readonly statements: Code[] = [];
  /** One temporary carries the piped value from stage to stage. */
  private carrier: string | undefined;

  constructor(
    readonly plan: Plan,
    readonly node: Node,
    /** Where its code goes: in place of `node`, into a conditional part of that, or into a new function. */
    private readonly role: "expression" | "branch" | "function" = "expression",
    private readonly frame: Frame = { temporaries: [], built: new Map() },
  ) {}

  get addsAwaits(): boolean {
    return this.frame.addsAwaits === true;
  }

  set addsAwaits(addsAwaits: boolean) {
    this.frame.addsAwaits = addsAwaits;
  }

  valueOf(node: Node): Value {
    return this.frame.built.get(node) ?? valueOf(this.plan, node);
  }

  /** From now on, `value` stands for the operand `node`. */
  bind(node: Node, value: Value): Value {
    this.frame.built.set(node, value);
    return value;
  }

  /** An operand that has no effect, in a form that may be written any number of times. */
  named(node: Node): Value {
    const value = this.valueOf(node);
    return value.isRepeatable ? value : this.hold(value, node);
  }

  /** Evaluates the piped value now. The result is good until the next `carry`. */
  carry(value: Value, stage: Range): Value {
    return this.assign((this.carrier ??= this.temporary()), value, stage);
  }

  repeatable(value: Value, stage: Range): Value {
    return value.isRepeatable ? value : this.carry(value, stage);
  }

  /** Evaluates a value now, into a temporary of its own. */
  hold(value: Value, place: Range): Value {
    return this.assign(this.temporary(), value, place);
  }

  assign(name: string, value: Value, place: Range): Value {
    this.steps.push({ expression: at(place, [name, " = ", operand(unnamed(value))]) });
    return temporaryValue(name);
  }

  /** Evaluates a value now, for its effects. */
  run(value: Value): void {
    this.steps.push({ expression: operand(value) });
  }

  /** For a value that nothing may read. React Compiler fails on a temporary that is only written. */
  ignore(value: Value): void {
    const isTemporary = this.frame.temporaries.includes(value.code as string);
    if (isTemporary && isInReactFunction(this.node)) this.run(value);
  }

  /** Places a stage's comments and line breaks after the latest step. */
  addGap(range: Range | undefined): void {
    if (range) this.steps.push({ gap: gap(range) });
  }

  /** Plans a part that may not run. It may overwrite the piped value only if it gives the next one. */
  branch(build: (inner: Sequence) => Value, givesNext: boolean): Value {
    const inner = new Sequence(this.plan, this.node, "branch", this.frame);
    if (givesNext) inner.carrier = this.carrier;
    return inner.asExpression(build(inner));
  }

  /** Plans a part as statements of its own, which leave its result in `target`. */
  statementsOf(build: (inner: Sequence) => Value, target?: string): Code {
    const inner = new Sequence(this.plan, this.node, "function", this.frame);
    const result = build(inner);
    if (target) inner.assign(target, result, this.node);
    else if (result.effect !== Effect.None) inner.run(result);
    inner.flush();
    return inner.statements;
  }

  /** Runs statements, and then gives `result`. Only in a new function may they `await`. */
  block(statements: Code, result: Value, stage: Range): Value {
    const home = this.hoistingHome();
    if (this.role !== "function" && !home) {
      return expression(
        at(stage, ["(() => { ", statements, "return ", result.code, "; })()"]),
        Precedence.Call,
      );
    }
    this.flush();
    if (home?.kind !== "listed" || home.node.parent.type !== "Program") {
      this.statements.push(at(stage, statements));
      return result;
    }
    // Two scripts may not both declare a `let _total` at their top level.
    const name = (this.carrier ??= this.temporary());
    this.statements.push(at(stage, ["{ ", statements, `${name} = `, operand(result), "; } "]));
    return temporaryValue(name);
  }

  /** The expression that replaces `node`. Declarations and statements go to its home. */
  finish(result: Value): Value {
    const value = this.asExpression(result);
    if (!this.needsStatements()) return value;
    const home = homeOf(this.plan, this.node);
    if (!home) return expression(["(() => ", this.asBlock(value), ")()"], Precedence.Call);
    const { temporaries } = this.frame;
    if (temporaries.length > 0) this.plan.declare(home, temporaries);
    if (this.statements.length > 0) this.plan.prepend(home, hoisted(this.node, this.statements));
    return value;
  }

  /** What follows the `=>` of a new function, or with `needsBlock` the parameters of a `function`. */
  finishFunction(result: Value, needsBlock = false): Code {
    const value = this.asExpression(result);
    return needsBlock || this.needsStatements() ? this.asBlock(value) : leading(operand(value));
  }

  /** The whole of it as statements, for a pipeline that has no result. */
  finishStatements(): Code {
    this.flush();
    const names = this.frame.temporaries.join(", ");
    return [names && `let ${names}; `, this.statements];
  }

  private needsStatements(): boolean {
    return this.frame.temporaries.length > 0 || this.statements.length > 0;
  }

  /** Statements can go before the pipeline's own only if nothing in that runs ahead of the pipeline. */
  private hoistingHome(): Home | undefined {
    const home = this.role === "expression" ? homeOf(this.plan, this.node) : undefined;
    if (!home || this.plan.isClaimedUpTo(this.node, home.node)) return undefined;
    // A coverage hint above the statement would not reach them.
    if (home.kind === "listed" && annotationOf(this.plan.unit, home.node)) return undefined;
    return effectBefore(this.plan.unit, this.node, home.node) === Effect.None ? home : undefined;
  }

  private flush(): void {
    for (const step of this.steps) {
      if ("gap" in step) this.statements.push(step.gap);
      else this.statements.push(leading(step.expression), "; ");
    }
    this.steps = [];
  }

  private asExpression(result: Value): Value {
    if (this.steps.length === 0) return result;
    const steps = this.steps.map((step) => ("gap" in step ? step.gap : [step.expression, ", "]));
    const isSequence = this.steps.some((step) => "expression" in step);
    const code = ["(", steps, operand(result), ")"];
    // Parentheses alone change nothing about a member or a function.
    return isSequence
      ? expression(code, Precedence.Primary)
      : { ...result, code, precedence: Precedence.Primary, isRepeatable: false };
  }

  private asBlock(value: Value): Code {
    const names = this.frame.temporaries.join(", ");
    return ["{ ", names && `let ${names}; `, this.statements, "return ", value.code, "; }"];
  }

  private temporary(): string {
    const name = this.plan.freshName();
    this.frame.temporaries.push(name);
    return name;
  }
}
