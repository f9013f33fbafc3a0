import type { Node } from "../../syntax/nodes";
import { join, type Code } from "../../plan/code";
import { Effect } from "../../plan/effects";
import { Precedence } from "../../plan/precedence";
import type { Sequence } from "../../plan/sequence";
import {
  atLeast,
  callee,
  expression,
  object,
  operand,
  temporaryValue,
  unnamed,
  UNDEFINED,
  type Value,
} from "../../plan/value";
import type { AnyStage, Apply, ScalarRule } from "../../plan/rule";

export function conditional(test: Value, whenTrue: Value, whenFalse: Value): Value {
  const code = [
    atLeast(Precedence.Binary, test),
    " ? ",
    operand(whenTrue),
    " : ",
    operand(whenFalse),
  ];
  return expression(code, Precedence.Assignment);
}

export function isNullish(value: Value): Value {
  return expression([value.code, " == null"], Precedence.Binary);
}

/** `input.name`, or `input[key]`. */
function member(sequence: Sequence, input: Value, key: Node): Code {
  const isName = key.type === "StringLiteral" && /^[A-Za-z_$][\w$]*$/.test(key.value);
  return [object(input), isName ? `.${key.value}` : ["[", operand(sequence.valueOf(key)), "]"]];
}

/** A rule that tests its input, and applies one of its stages or none. */
function branching(
  parameters: number,
  choose: (input: Value, ...results: Value[]) => Value,
): ScalarRule {
  return {
    kind: "scalar",
    parameters: Array.from({ length: parameters }, () => "stage"),
    plan(sequence, { stages, node }, given, apply) {
      const input = sequence.repeatable(given, node);
      // The test must leave the input's temporary alone; a branch may reuse it.
      const arm = (stage: AnyStage, index: number) =>
        sequence.branch((inner) => apply(inner, [stage], input), index > 0);
      return choose(input, ...stages.map(arm));
    },
  };
}

/** Applies stages in turn, but gives the value as it is once `stops` holds for it. */
function guarded(
  sequence: Sequence,
  stages: readonly AnyStage[],
  given: Value,
  apply: Apply,
  stops: (input: Value) => Value,
): Value {
  const [stage, ...rest] = stages;
  if (!stage) return given;
  const input = sequence.repeatable(given, stage.node);
  const goOn = (inner: Sequence) =>
    guarded(inner, rest, apply(inner, [stage], input), apply, stops);
  return conditional(stops(input), input, sequence.branch(goOn, true));
}

export const SCALAR_RULES: Readonly<Record<string, ScalarRule>> = {
  tap: {
    kind: "scalar",
    parameters: ["stage"],
    plan(sequence, { stages, node }, given, apply) {
      const input = sequence.repeatable(given, node);
      sequence.run(sequence.branch((inner) => apply(inner, stages, input), false));
      return input;
    },
  },

  dbg: { kind: "scalar", parameters: undefined, plan: (_sequence, _stage, input) => input },

  log: {
    kind: "scalar",
    parameters: ["value"],
    required: 0,
    globals: ["console"],
    plan(sequence, { operands: [labelNode], node }, given) {
      const input = sequence.repeatable(given, node);
      const print = (...values: Value[]) =>
        expression(["console.log(", join(values.map(operand), ", "), ")"], Precedence.Call);
      if (!labelNode) sequence.run(print(input));
      else if (/^(String|Template)Literal$/.test(labelNode.type)) {
        sequence.run(print(sequence.valueOf(labelNode), input));
      } else {
        const label = sequence.named(labelNode);
        const isAbsent = expression([label.code, " === void 0"], Precedence.Binary);
        sequence.run(conditional(isAbsent, print(input), print(label, input)));
      }
      return input;
    },
  },

  when: branching(2, (input, test, result) => conditional(test, result, input)),

  unless: branching(2, (input, test, result) => conditional(test, input, result)),

  ifElse: branching(3, (_, test, onTrue, onFalse) => conditional(test, onTrue, onFalse)),

  cond: {
    kind: "scalar",
    parameters: ["cases", "stage"],
    required: 1,
    plan(sequence, { stages, node }, given, apply) {
      const input = sequence.repeatable(given, node);
      const arms = stages.map((stage) =>
        sequence.branch((inner) => apply(inner, [stage], input), false),
      );
      let result = arms.length % 2 === 1 ? arms.pop()! : UNDEFINED;
      while (arms.length > 0) {
        const [test, chosen] = arms.splice(-2);
        result = conditional(test!, chosen!, result);
      }
      return result;
    },
  },

  defaultTo: {
    kind: "scalar",
    parameters: ["value"],
    plan(sequence, { operands }, input) {
      const sides = [input, sequence.valueOf(operands[0]!)];
      const code = join(
        sides.map((side) => atLeast(Precedence.Unary, side)),
        " ?? ",
      );
      return expression(code, Precedence.Binary);
    },
  },

  maybe: {
    kind: "scalar",
    parameters: [],
    rest: "stage",
    plan: (sequence, { stages }, input, apply) =>
      guarded(sequence, stages, input, apply, isNullish),
  },

  until: {
    kind: "scalar",
    parameters: ["callback"],
    rest: "stage",
    plan(sequence, { stages, operands }, input, apply) {
      const named = sequence.named(operands[0]!);
      if (stages.length === 0) sequence.ignore(named);
      const test = callee(named, false);
      const stops = (value: Value) => expression([test, "(", operand(value), ")"], Precedence.Call);
      return guarded(sequence, stages, input, apply, stops);
    },
  },

  attempt: {
    kind: "scalar",
    parameters: ["stage", "callback"],
    globals: ["Promise"],
    holdsTry: true,
    plan(sequence, { stages, operands, node }, given, apply) {
      const held = given.effect === Effect.None ? given : sequence.carry(given, node);
      // Constants of the block's own, because a rejection's handler keeps them for later.
      const [input, handler, result, error] = ["input", "onError", "result", "error"].map((stem) =>
        sequence.plan.freshName(stem),
      );
      const tried = sequence.branch((inner) => apply(inner, stages, temporaryValue(input!)), false);
      const recovery = `${handler}(${error}, ${input})`;
      const statements = [
        [
          `const ${input} = `,
          operand(unnamed(held)),
          `, ${handler} = `,
          operand(unnamed(sequence.valueOf(operands[0]!))),
          "; ",
        ],
        [`let ${result}; try { ${result} = `, operand(unnamed(tried)), "; "],
        `if (typeof ${result}?.then === "function") ${result} = Promise.resolve(${result}).catch((${error}) => ${recovery}); `,
        `} catch (${error}) { ${result} = ${recovery}; } `,
      ];
      return sequence.block(statements, temporaryValue(result!), node);
    },
  },

  prop: {
    kind: "scalar",
    parameters: ["value"],
    plan: (sequence, { operands }, input) => ({
      ...expression(member(sequence, input, operands[0]!), Precedence.Call),
      isMember: true,
    }),
  },

  invoke: {
    kind: "scalar",
    parameters: ["value"],
    rest: "value",
    plan(sequence, { operands: [key, ...rest] }, input) {
      const values = rest.map((node) => operand(sequence.valueOf(node)));
      return expression(
        [member(sequence, input, key!), "(", join(values, ", "), ")"],
        Precedence.Call,
      );
    },
  },
};

/** `stage(fn)(a, b)`, which is `fn(input, a, b)`. */
export const WITH_ARGUMENTS: ScalarRule = {
  kind: "scalar",
  parameters: ["callback"],
  rest: "value",
  plan(sequence, { operands }, input) {
    const [fn, ...rest] = operands.map((node) => sequence.valueOf(node));
    const code = [callee(fn!, false), "(", join([input, ...rest].map(operand), ", "), ")"];
    return expression(code, Precedence.Call);
  },
};
