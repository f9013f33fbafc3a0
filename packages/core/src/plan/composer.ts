import { isInReactFunction } from "../scope/react";
import { unwrap, type Node } from "../syntax/nodes";
import { apply, operandsOf } from "./apply";
import { settleCalledImports } from "./call-stage";
import { join, type Code } from "./code";
import { Effect } from "./effects";
import { simpleArrow } from "./inline";
import type { Plan } from "./plan";
import { Precedence } from "./precedence";
import { PURE, takeMark } from "./pure-marks";
import { Sequence } from "./sequence";
import type { AnyStage } from "./rule";
import {
  atLeast,
  expression,
  fitted,
  operand,
  temporaryValue,
  UNDEFINED,
  valueOf,
  type Value,
} from "./value";

/** A call whose stages must run in a function of their own: `flow(f, g)`, or `pipeAsync(x, f, g)`. */
export interface Composer {
  readonly kind: "composer";
  readonly node: Node;
  /** In the order in which they run. */
  readonly stages: readonly AnyStage[];
  /** Awaits the input and each stage's result. */
  readonly isAsync: boolean;
  /** Set if the function is called at once, with this. */
  readonly input?: Node | undefined;
  /** A chain's stages hold their own awaits. It is called at once, even with no input. */
  readonly isChain?: boolean;
  /** The function has this many parameters, and passes on no more. By default it has none, and passes on all. */
  readonly arity?: number;
  /** The stages that get the function's own `this`. */
  readonly receivers?: ReadonlySet<Node>;
}

/** Whether an operand means the same when the new function evaluates it, at each call. */
function canWait({ form, effect, isRepeatable }: Value, isOnlyCalled: boolean): boolean {
  if (effect !== Effect.None || !form) return false;
  if (form.type === "ArrowFunctionExpression") return isOnlyCalled;
  // An outer topic is a temporary, which will have changed by then.
  return (
    form.type === "MemberExpression" || (isRepeatable === true && form.type !== "TopicReference")
  );
}

/** Whether the first stage could see more arguments than one, or that there is none. */
function countsArguments(plan: Plan, first: AnyStage | undefined): boolean {
  if (first?.kind === "composed") return countsArguments(plan, first.stages[0]);
  if (first?.kind !== "call") return false;
  return unwrap(first.node).type !== "ArrowFunctionExpression" || !simpleArrow(plan, first.node, 1);
}

function planFunction(
  sequence: Sequence,
  { stages, isAsync, input, isChain, arity, receivers }: Composer,
): { parameters: string[]; body: Code } {
  const { plan } = sequence;
  const name = plan.freshName("input");
  if (isChain) {
    const result = apply(sequence, stages, input ? temporaryValue(name) : UNDEFINED);
    return { parameters: input ? [name] : [], body: sequence.finishFunction(result) };
  }
  const finish = (result: Value) => sequence.finishFunction(result, Boolean(receivers?.size));
  if (arity) {
    const parameters = Array.from({ length: arity }, (_, index) =>
      index ? plan.freshName("input") : name,
    );
    return { parameters, body: finish(apply(sequence, stages, ...parameters.map(temporaryValue))) };
  }
  const takesAll = !input && countsArguments(plan, stages[0]);
  const rest = `...${plan.freshName("rest")}`;
  const spread = { ...expression(rest, Precedence.Assignment), isSpread: true };
  if (!isAsync) {
    // Both forms have a `length` of 0, as the runtime's function has.
    const result = apply(sequence, stages, takesAll ? spread : temporaryValue(name));
    // React Compiler skips a component in which a default is `void 0`.
    const absent = plan.unit.scopes.lookup("undefined", sequence.node) ? "void 0" : "undefined";
    return {
      parameters: [takesAll ? rest : `${name} = ${absent}`],
      body: finish(result),
    };
  }
  const awaited = (value: Value) =>
    expression(["await ", atLeast(Precedence.Unary, value)], Precedence.Unary);
  let inputs = [awaited(temporaryValue(name)), ...(takesAll ? [spread] : [])];
  for (const stage of stages) inputs = [awaited(apply(sequence, [stage], ...inputs))];
  return {
    parameters: takesAll ? [name, rest] : [name],
    body: sequence.finishFunction(inputs[0]!),
  };
}

/**
 * React Compiler fails on a rest parameter in a function that it moves out of a component. So there
 * `parameters` lose their dots, and the function goes to one of the top level, whose name this gives.
 */
function gatherer(plan: Plan, node: Node, parameters: string[]): string | undefined {
  if (!parameters.at(-1)?.startsWith("...") || !isInReactFunction(node)) return undefined;
  const [name, fn] = [plan.freshName("gather"), plan.freshName("fn")];
  const written = parameters.join(", ");
  parameters.push(parameters.pop()!.slice(3));
  plan.addFunction(
    node,
    `function ${name}(${fn}) { return (${written}) => ${fn}(${parameters.join(", ")}); }`,
  );
  return name;
}

/** Operands that cannot wait are evaluated once, in source order, as arguments of a function around it. */
export function planComposer(plan: Plan, composer: Composer): void {
  const { node, stages, isAsync, input, receivers } = composer;
  const sequence = new Sequence(plan, node, "function");
  sequence.addsAwaits = isAsync;
  const operands = operandsOf(stages);
  settleCalledImports(sequence, operands);
  const bound = operands
    .filter((each) => !canWait(sequence.valueOf(each.node), each.isOnlyCalled))
    .map((each) => ({ node: each.node, name: plan.freshName("stage") }));
  for (const each of bound) sequence.bind(each.node, temporaryValue(each.name));
  for (const stage of receivers ?? []) {
    sequence.bind(stage, { ...sequence.valueOf(stage), receiver: temporaryValue("this") });
  }
  const { parameters, body } = planFunction(sequence, composer);
  const isCalled = input !== undefined || composer.isChain;
  if (input) bound.push({ node: input, name: parameters[0]! });
  bound.sort((a, b) => a.node.start - b.node.start);

  const names = bound.map(({ name }) => name).join(", ");
  const values = bound.map((each) => operand(valueOf(plan, each.node)));
  const gather = gatherer(plan, node, parameters);
  const fn = [
    receivers?.size
      ? `function (${parameters.join(", ")}) `
      : `${isAsync ? "async " : ""}(${isCalled ? names : parameters.join(", ")}) => `,
    body,
  ];
  const arrow = gather ? [gather, "(", fn, ")"] : fn;
  const isMarked = takeMark(plan, node);
  const result =
    isCalled || bound.length > 0
      ? expression(
          [
            isMarked ? PURE : "",
            "(",
            isCalled ? "" : `(${names}) => `,
            arrow,
            ")(",
            join(values, ", "),
            ")",
          ],
          isMarked ? Precedence.Unary : Precedence.Call,
        )
      : { ...expression(arrow, Precedence.Assignment), isAnonymous: true };
  plan.replace(node, fitted(plan, result, node).code);
}
