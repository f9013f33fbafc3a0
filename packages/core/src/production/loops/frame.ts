import { at, join, type Code } from "../../plan/code";
import { Precedence } from "../../plan/precedence";
import type { Sequence } from "../../plan/sequence";
import { expression, operand, temporaryValue, unnamed, type Value } from "../../plan/value";
import { isPrimitiveLiteral, type Node } from "../../syntax/nodes";

/** Where a loop runs: among the statements of its pipeline, or in a function of one of these kinds. */
export type FrameKind =
  "in place" | "function" | "async function" | "function*" | "async function*";

/** What stands around a loop: its variables, and the function that it may need. */
export class Frame {
  private readonly prelude: Code[] = [];
  /** A function outlives the temporaries around it, so it takes its operands as parameters. */
  private readonly parameters: [name: string, argument: Code][] = [];

  constructor(
    private readonly sequence: Sequence,
    readonly kind: FrameKind,
    /** The function is declared at the top level, so it may hold none of the user's text. */
    readonly isApart: boolean,
  ) {}

  get isGenerator(): boolean {
    return this.kind.endsWith("*");
  }

  declare(keyword: "let" | "const", stem: string, initial: Code | undefined, place: Node): string {
    const name = this.sequence.plan.freshName(stem);
    this.prelude.push(at(place, [`${keyword} ${name}`, initial ? [" = ", initial] : "", "; "]));
    return name;
  }

  /** Evaluates a value before the loop, where the pipeline stands. */
  once(value: Value, stem: string, place: Node): Value {
    const isLiteral = !this.isApart && value.form !== undefined && isPrimitiveLiteral(value.form);
    if (value.isRepeatable && (isLiteral || this.kind === "in place")) return value;
    if (this.kind === "in place")
      return temporaryValue(this.declare("const", stem, operand(unnamed(value)), place));
    const name = this.sequence.plan.freshName(stem);
    this.parameters.push([name, at(place, operand(value))]);
    return temporaryValue(name);
  }

  /** Runs the loop, and gives `result`, a promise of it, or the generator. */
  finish(loop: Code, result: Value, place: Node): Value {
    const { sequence, kind, parameters } = this;
    const statements = [this.prelude, loop];
    if (kind === "in place") return sequence.block(statements, result, place);
    const names = parameters.map(([name]) => name).join(", ");
    const body = ["{ ", statements, this.isGenerator ? "" : ["return ", result.code, "; "], "}"];
    let fn: Code;
    if (this.isApart) {
      fn = sequence.plan.freshName("run");
      sequence.plan.addFunction(sequence.node, [`${kind} ${fn}(${names}) `, body]);
    } else fn = ["(", this.isGenerator ? `${kind} (${names}) ` : `async (${names}) => `, body, ")"];
    const values = parameters.map(([, argument]) => argument);
    const call = expression(at(place, [fn, "(", join(values, ", "), ")"]), Precedence.Call);
    if (!this.isGenerator) return call;
    // It is run up to its first `yield` at once, so that closing it before any pull closes its source.
    const generator = sequence.carry(call, place);
    sequence.run(expression([generator.code, ".next()"], Precedence.Call));
    return generator;
  }
}
