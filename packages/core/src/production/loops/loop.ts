import { boundNames } from "../../scope/references";
import { commentsIn } from "../../syntax/comments";
import { countLineBreaks } from "../../syntax/lines";
import { isPrimitiveLiteral, type Node } from "../../syntax/nodes";
import { contains } from "../../syntax/walk";
import { at, gap, join, leading, type Code } from "../../plan/code";
import { Effect } from "../../plan/effects";
import { mayHoldClosure, replaceName, simpleArrow, type SimpleArrow } from "../../plan/inline";
import type { Plan } from "../../plan/plan";
import { Precedence } from "../../plan/precedence";
import type { Sequence } from "../../plan/sequence";
import type { ErasedStage, FusedRule } from "../../plan/rule";
import {
  callee,
  expression,
  operand,
  temporaryValue,
  unnamed,
  valueOf,
  type Value,
} from "../../plan/value";

/** Writes one turn of the loop. A lazy stage gives the item it passes on, a finisher the result. */
export interface LoopRule extends FusedRule {
  plan(loop: Loop, stage: ErasedStage, item: Value): Value;
}

export const fuse: FusedRule["fuse"] = (sequence, run, input) =>
  new Loop(sequence, run).over(input);

/** The stages that an early exit leaves together: those since the last `chunk` or `zip`. */
interface Segment {
  readonly wrap: (upstream: Code) => Code;
  label?: string;
}

function usesOwnContext(node: Node): boolean {
  if (node.type === "Identifier") return node.name === "arguments" || node.name === "yield";
  return (
    /^(ThisExpression|Super|MetaProperty)$/.test(node.type) ||
    (node.type === "JSXIdentifier" && node.name === "this")
  );
}

/** One `for…of` that does the work of a run of lazy stages. Each stage's rule writes its part. */
export class Loop {
  private readonly plan: Plan;
  private readonly prelude: Code[] = [];
  private readonly body: Code[] = [];
  /** Where the next statement goes. Later stages nest inside earlier ones. */
  private cursor: Code[] = this.body;
  private readonly segments: Segment[] = [{ wrap: (upstream) => upstream }];
  private readonly counts: string[] = [];
  private isRepeated = false;
  /** A generator outlives the temporaries around it, so it takes its operands as parameters. */
  private readonly parameters: [name: string, argument: Code][] | undefined;
  private place: Node;

  constructor(
    private readonly sequence: Sequence,
    private readonly stages: readonly ErasedStage[],
  ) {
    this.plan = sequence.plan;
    this.place = stages[0]!.node;
    this.parameters = stages.at(-1)!.rule.kind === "lazy" ? [] : undefined;
  }

  /** The finisher's result, or a generator if the run has no finisher. */
  over(input: Value): Value {
    const { node } = this.stages[0]!;
    const held =
      input.effect === Effect.None || this.parameters ? input : this.sequence.carry(input, node);
    const source = operand(this.once(held, "source"));
    const first = this.plan.freshName("item");
    let value = temporaryValue(first);
    for (const stage of this.stages) {
      this.place = stage.node;
      if (!this.isRepeated) this.emit(gap(stage.gap));
      value = (stage.rule as LoopRule).plan(this, stage, value);
    }
    if (this.parameters) this.emit(["yield ", value.code, "; "]);

    // An empty pattern makes an iterator and closes it, with no pull.
    const close = ["[] = ", source, "; "];
    let code: Code = [`for (const ${first} of `, source, ") { ", this.body, "} "];
    if (this.counts.length > 0)
      code = [`if (${this.counts.join(" && ")}) { `, code, "} else { ", close, "} "];
    if (this.parameters) {
      const started = this.state("started", "false");
      code = [`try { yield; ${started} = true; } finally { if (!${started}) `, close, "} ", code];
    }
    for (const [index, { wrap, label }] of this.segments.entries()) {
      const isLoneStatement = index === 0 && !this.parameters;
      code = wrap(code);
      if (label) code = isLoneStatement ? [`${label}: `, code] : [`${label}: { `, code, "} "];
    }
    const statements = at(node, [this.prelude, code]);
    return this.parameters
      ? this.generator(statements)
      : this.sequence.block(statements, value, this.place);
  }

  emit(code: Code): void {
    this.cursor.push(at(this.place, code));
  }

  evaluate(value: Value): void {
    this.emit([leading(value.code), "; "]);
  }

  /** Writes code around all that later stages will write. */
  nest(build: (rest: Code) => Code): void {
    const rest: Code[] = [];
    this.emit(build(rest));
    this.cursor = rest;
  }

  /** Later stages run only if `test` holds. */
  only(test: Code): void {
    this.nest((rest) => ["if (", test, ") { ", rest, "} "]);
  }

  /** Later stages run for each item of `iterable`. */
  each(iterable: Value): Value {
    const item = this.plan.freshName("item");
    this.nest((rest) => [`for (const ${item} of `, operand(iterable), ") { ", rest, "} "]);
    return temporaryValue(item);
  }

  /** Puts what `write` emits in a block, and goes on after it. */
  within(head: Code, write: () => void): void {
    const { cursor } = this;
    this.nest((rest) => [head, " { ", rest, "} "]);
    write();
    this.cursor = cursor;
  }

  /** Writes code around the whole loop so far. Exits of later stages leave that code too. */
  around(wrap: (upstream: Code) => Code): void {
    const { place } = this;
    this.segments.push({ wrap: (upstream) => at(place, wrap(upstream)) });
  }

  exit(): string {
    return `break ${(this.segments.at(-1)!.label ??= this.plan.freshName("loop"))}; `;
  }

  /** Later stages will be printed twice, so they may hold no comment or line break. */
  repeatsRest(): void {
    this.isRepeated = true;
  }

  /** Nothing at all is pulled if this count is 0. */
  skipWhenZero(count: string): void {
    if (!(Number(count) > 0)) this.counts.push(`${count} > 0`);
  }

  /** A variable that lasts from turn to turn. */
  state(stem: string, initial: Code): string {
    const name = this.plan.freshName(stem);
    this.prelude.push(at(this.place, [`let ${name} = `, initial, "; "]));
    return name;
  }

  /** A constant of this turn. */
  constant(stem: string, value: Value): Value {
    const name = this.plan.freshName(stem);
    this.emit([`const ${name} = `, operand(unnamed(value)), "; "]);
    return temporaryValue(name);
  }

  /** A stage's argument, in a form that may be written any number of times. */
  operand(node: Node): Value {
    return this.once(this.sequence.valueOf(node), "argument");
  }

  /** A stage's first argument as a whole number, refused as the runtime refuses it. */
  count({ name, operands }: ErasedStage, least: number): string {
    const node = operands[0]!;
    if (node.type === "NumericLiteral" && node.value < 2 ** 53)
      return String(Math.trunc(node.value));
    const count = this.state("count", ["Math.trunc(", operand(this.operand(node)), ")"]);
    const message = `${name}: argument 1 is not a number of ${least} or more`;
    this.prelude.push(at(node, `if (!(${count} >= ${least})) throw RangeError("${message}"); `));
    return count;
  }

  /** Calls a stage's callback with `leading` and the index. Use the result once, before anything else. */
  call({ operands }: ErasedStage, ...leading: Value[]): Value {
    const node = operands[0]!;
    const index = () => expression(`${this.state("index", "0")}++`, Precedence.Unary);
    const arrow = simpleArrow(this.plan, node, leading.length + 1);
    if (!arrow || !this.canInline(arrow)) {
      const values = [...leading, index()].map(operand);
      return expression(
        [callee(this.operand(node), false), "(", join(values, ", "), ")"],
        Precedence.Call,
      );
    }
    this.plan.claimInlined(arrow);
    for (const [position, parameter] of arrow.node.params.entries()) {
      const argument = leading[position] ?? index();
      // A closure must keep this turn's accumulator, not the variable.
      const isSettled =
        position === leading.length - 1 ||
        (argument.isRepeatable && !mayHoldClosure(this.plan, arrow.body));
      if (parameter.type === "Identifier") {
        this.rename(
          parameter,
          (isSettled ? argument : this.constant(parameter.name, argument)).code,
        );
        continue;
      }
      for (const name of boundNames(parameter)) {
        const fresh = this.plan.freshName(this.plan.unit.scopes.bindingOf(name)!.name);
        replaceName(this.plan, name, fresh);
        this.rename(name, fresh);
      }
      this.emit(["const ", parameter, " = ", operand(argument), "; "]);
    }
    return valueOf(this.plan, arrow.body);
  }

  /** `accumulator = callback(accumulator, item, index)`, starting from the stage's second argument. */
  accumulate(stage: ErasedStage, item: Value): Value {
    const initial = this.sequence.valueOf(stage.operands[1]!);
    const start = this.parameters ? this.once(initial, "initial") : unnamed(initial);
    const accumulator = temporaryValue(this.state("accumulator", operand(start)));
    const next = this.call(stage, accumulator, item);
    this.emit([accumulator.code, " = ", operand(unnamed(next)), "; "]);
    return accumulator;
  }

  private canInline({ node, body }: SimpleArrow): boolean {
    if (this.parameters && contains(body, usesOwnContext)) return false;
    if (!this.isRepeated) return true;
    // Each copy of a tagged template would have a `strings` array of its own.
    return (
      !contains(body, ({ type }) => type === "TaggedTemplateExpression") &&
      countLineBreaks(this.plan.textOf(node)) === 0 &&
      commentsIn(this.plan.unit.comments, node).length === 0
    );
  }

  private rename(declared: Node, name: Code): void {
    const { scopes } = this.plan.unit;
    for (const use of scopes.referencesTo(scopes.bindingOf(declared)!))
      replaceName(this.plan, use, name);
  }

  private once(value: Value, stem: string): Value {
    const isLiteral = value.form !== undefined && isPrimitiveLiteral(value.form);
    if (value.isRepeatable && (isLiteral || !this.parameters)) return value;
    const name = this.plan.freshName(stem);
    if (this.parameters) this.parameters.push([name, operand(value)]);
    else this.prelude.push(at(this.place, [`const ${name} = `, operand(unnamed(value)), "; "]));
    return temporaryValue(name);
  }

  /** It is run up to its first `yield` at once, so that closing it before any pull closes its source. */
  private generator(statements: Code): Value {
    const names = this.parameters!.map(([name]) => name).join(", ");
    const values = join(
      this.parameters!.map(([, argument]) => argument),
      ", ",
    );
    const code = at(this.place, [`(function* (${names}) { `, statements, "})(", values, ")"]);
    const generator = this.sequence.carry(expression(code, Precedence.Call), this.place);
    this.sequence.run(expression([generator.code, ".next()"], Precedence.Call));
    return generator;
  }
}
