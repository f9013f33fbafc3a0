import { at, gap, join, leading, type Code } from "../../plan/code";
import type { Plan } from "../../plan/plan";
import { Precedence } from "../../plan/precedence";
import type { ErasedStage } from "../../plan/rule";
import type { Sequence } from "../../plan/sequence";
import { callee, expression, operand, temporaryValue, unnamed, type Value } from "../../plan/value";
import type { Node } from "../../syntax/nodes";
import { arrowFor, callsOut, inlined, mayBeThenable, usesOwnContext } from "./callback";
import { copyOf, costOfCopy, LONGEST_COPY } from "./copies";
import { Exits } from "./exits";
import type { Frame } from "./frame";
import { shared, type SharedFunction } from "./shared-functions";

/** A loop inside the body. How it reads its items is decided once the whole body is known. */
export interface InnerLoop {
  readonly code: Code[];
  readonly source: Value;
  readonly item: string;
  readonly body: Code;
  readonly mayIndex: boolean;
}

/**
 * The body of one loop, as the stages' rules write it. A rule does not know whether the loop is a
 * `for await`: `call`, `each` and `readAll` wait where they must.
 */
export class Loop {
  readonly plan: Plan;
  readonly body: Code[] = [];
  readonly epilogue: Code[] = [];
  readonly exits: Exits;
  readonly innerLoops: InnerLoop[] = [];
  /** What printing the body twice would add, in characters of the user's code. */
  cost = 0;
  callsOut = false;
  /** What is written from here on stands in an inner loop. */
  isInside = false;
  /** Gives the likely number of items, as long as each stage so far passes on one for one. */
  expectedCount: (() => Code) | undefined;
  /** Where the next statement goes. Later stages nest inside earlier ones. */
  private cursor: Code[] = this.body;
  /** Set once later stages will be printed twice: the cost of those so far. */
  private repeatedCost: number | undefined;

  constructor(
    readonly sequence: Sequence,
    private readonly frame: Frame,
    readonly isAsync: boolean,
    private place: Node,
  ) {
    this.plan = sequence.plan;
    this.exits = new Exits(this.plan);
  }

  enter(stage: ErasedStage): void {
    this.place = stage.node;
    if (!this.frame.isApart) this.emit(gap(stage.gap));
  }

  emit(code: Code): void {
    this.cursor.push(at(this.place, code));
  }

  evaluate(value: Value): void {
    this.emit([leading(value.code), "; "]);
  }

  /** Gives what `write` emits, for the caller to place. */
  written(write: () => void): Code {
    const { cursor } = this;
    const code = (this.cursor = []);
    write();
    this.cursor = cursor;
    return code;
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
  each(iterable: Value, mayIndex: boolean): Value {
    const item = this.plan.freshName("item");
    const source = mayIndex && !iterable.isRepeatable ? this.constant("items", iterable) : iterable;
    this.nest((body) => {
      const code: Code[] = [];
      this.innerLoops.push({ code, source, item, body, mayIndex });
      return code;
    });
    this.isInside = true;
    return temporaryValue(item);
  }

  /** A loop of the stage's own, over one of its arguments. */
  readAll(iterable: Value, item: string, body: Code): Code {
    this.callsOut = true;
    const head = `for ${this.isAsync ? "await " : ""}(const ${item} of `;
    return [head, operand(iterable), ") { ", body, "} "];
  }

  /** Writes code around the whole loop so far. Exits of later stages leave that code too. */
  around(wrap: (upstream: Code) => Code): void {
    const { place } = this;
    this.callsOut = true;
    this.exits.around((upstream) => at(place, wrap(upstream)));
  }

  /** Later stages run where `turn` puts them, and again where `end` does, after the last item. */
  twice(turn: (rest: Code) => Code, end: (rest: Code) => Code): void {
    const { place } = this;
    this.willRepeat();
    this.nest((rest) => {
      this.exits.around((upstream, counts) => {
        const last = at(place, end(copyOf(rest)));
        return [
          upstream,
          counts.length > 0 ? [`if (${counts.join(" && ")}) { `, last, "} "] : last,
        ];
      });
      return turn(rest);
    });
  }

  /** What is written from here on is printed twice, so a long callback is called and not inlined. */
  willRepeat(): void {
    this.repeatedCost ??= 0;
    this.cost = Infinity;
  }

  exit(): Code {
    return this.exits.exit(this.isInside);
  }

  /** Runs once the loop has ended without an error. */
  afterwards(code: Code): void {
    this.epilogue.push(at(this.place, code));
  }

  /** A variable that lasts from turn to turn. */
  state(stem: string, initial?: Code): string {
    return this.frame.declare("let", stem, initial, this.place);
  }

  /** A constant that lasts from turn to turn. */
  fixed(stem: string, value: Code): string {
    return this.frame.declare("const", stem, value, this.place);
  }

  /** A constant of this turn. */
  constant(stem: string, value: Value): Value {
    const name = this.plan.freshName(stem);
    this.emit([`const ${name} = `, operand(unnamed(value)), "; "]);
    return temporaryValue(name);
  }

  /** A value from outside the loop, in a form that may be written any number of times. */
  once(value: Value, stem: string): Value {
    return this.frame.once(value, stem, this.place);
  }

  /** The same for one of a stage's arguments. */
  operand(node: Node, stem = "argument"): Value {
    return this.once(this.sequence.valueOf(node), stem);
  }

  shared(name: SharedFunction, ...values: Code[]): Value {
    const code = [shared(this.sequence, name), "(", join(values, ", "), ")"];
    return expression(code, Precedence.Call);
  }

  /** An argument as a whole number, refused as the runtime refuses it. */
  count(name: string, value: Value, least: number, position = 1): string {
    const { form } = value;
    if (form?.type === "NumericLiteral" && form.value < 2 ** 53)
      return String(Math.trunc(form.value));
    const label = `"${name}: argument ${position}"`;
    const whole = this.shared("wholeNumber", operand(value), String(least), label);
    return this.once(whole, "count").code as string;
  }

  /** Notes that the user's own code stands in the body. */
  include(node: Node): void {
    this.cost += costOfCopy(this.plan, node);
    this.callsOut ||= callsOut(this.plan, node);
  }

  /** Calls a callback with `values` and the index. Use the result once, before anything else. */
  call(callback: Node | Value, ...values: Value[]): Value {
    return this.invoke(callback, values, true);
  }

  /** The same, with or without the index. */
  invoke(callback: Node | Value, given: readonly Value[], hasIndex: boolean): Value {
    const most = given.length + Number(hasIndex);
    const arrow =
      "type" in callback ? arrowFor(this.plan, callback, most, this.sequence.node) : undefined;
    const isInlined = arrow !== undefined && this.admits(arrow.node);
    const values = [...given];
    if (hasIndex && (!isInlined || arrow.node.params.length === most))
      values.push(expression(`${this.state("index", "0")}++`, Precedence.Unary));
    if (isInlined) {
      this.include(arrow.node);
      return this.settled(inlined(this.plan, this, arrow, values, given.length - 1));
    }
    this.callsOut = true;
    const fn = "type" in callback ? this.operand(callback, "callback") : callback;
    const code = [callee(fn, false), "(", join(values.map(operand), ", "), ")"];
    return this.settled(expression(code, Precedence.Call));
  }

  /** `accumulator = callback(accumulator, item, index)`, starting from the stage's second argument. */
  accumulate({ operands: [callback, start] }: ErasedStage, item: Value): Value {
    const initial = this.sequence.valueOf(start!);
    const first = this.frame.kind === "in place" ? unnamed(initial) : this.once(initial, "initial");
    const accumulator = temporaryValue(this.state("accumulator", operand(first)));
    const next = this.call(callback!, accumulator, item);
    this.emit([accumulator.code, " = ", operand(unnamed(next)), "; "]);
    return accumulator;
  }

  /** In a `for await`, waits for a value if it is thenable. Awaiting every one takes twice as long. */
  settled(value: Value): Value {
    if (!this.isAsync || !mayBeThenable(this.plan, value)) return value;
    const name = this.plan.freshName("value");
    this.emit([`let ${name} = `, operand(unnamed(value)), "; "]);
    this.emit(`if (typeof ${name}?.then === "function") ${name} = await ${name}; `);
    return temporaryValue(name);
  }

  private admits(arrow: Node): boolean {
    if (this.frame.isApart || (this.frame.isGenerator && usesOwnContext(arrow))) return false;
    if (this.repeatedCost === undefined) return true;
    const cost = this.repeatedCost + costOfCopy(this.plan, arrow);
    if (cost <= LONGEST_COPY) this.repeatedCost = cost;
    return cost <= LONGEST_COPY;
  }
}
