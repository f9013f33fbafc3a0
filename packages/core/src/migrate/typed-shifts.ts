import { mayShift, type Pipeline, type Stage } from "../find/pipeline";
import type { Unit } from "../find/unit";
import { Effect, effectOf } from "../plan/effects";
import { isMember, unwrap } from "../syntax/nodes";

type Operator = ">>" | "<<";

function declaration(operator: Operator, name: string): string[] {
  const signature = (input: string, stage: string, result: string, self = "self?: unknown") => {
    const operands = [`input: ${input}`, `stage: ${stage}`];
    return `(${(operator === ">>" ? operands : operands.reverse()).join(", ")}, ${self}): ${result}`;
  };
  const shift = operator === ">>" ? "input >> stage" : "stage << input";
  return [
    `function ${name}<A, B = any>${signature("A", "(input: A) => B", "B")};`,
    `function ${name}${signature("number", "number", "number")};`,
    `function ${name}${signature("bigint", "bigint", "bigint")};`,
    `function ${name}${signature("any", "any", "unknown")} {`,
    `  return typeof stage === "function" ? stage.call(self, input) : ${shift};`,
    "}",
  ];
}

/**
 * TypeScript refuses one branch of the compiler's test for a function, whichever type the operand has.
 * A function with an overload for each reading gives each its type.
 */
export class TypedShifts {
  private readonly names = new Map<Operator, string>();

  constructor(private readonly unit: Unit) {}

  /** Whether every undecided stage of a pipeline can go through such a function. */
  covers({ syntax, inputs, stages }: Pipeline): boolean {
    const fits = (stage: Stage) =>
      stage.kind === "composed"
        ? !stage.stages.some(mayShift)
        : !mayShift(stage) || this.lastArguments(stage) !== undefined;
    return inputs.length === 1 && (syntax !== "<<" || stages.length === 1) && stages.every(fits);
  }

  /** `, o` for `o.m`, which is called on `o`. `undefined` if that cannot be read a second time. */
  lastArguments({ node: written }: Stage): string | undefined {
    const node = unwrap(written);
    if (!isMember(node)) return "";
    const { object } = node;
    const isStable =
      object.type === "ThisExpression" ||
      (object.type === "Identifier" && effectOf(this.unit, object) === Effect.None);
    return isStable ? `, ${this.unit.source.slice(object.start, object.end)}` : undefined;
  }

  nameFor(operator: Operator): string {
    const stem = operator === ">>" ? "pipeOrShiftRight" : "pipeOrShiftLeft";
    let name = stem;
    for (let count = 2; this.unit.scopes.isSpelled(name); count++) name = stem + count;
    this.names.set(operator, name);
    return name;
  }

  /** The lines of each function that `nameFor` has named. */
  declarations(): string[][] {
    return [...this.names].map(([operator, name]) => declaration(operator, name));
  }
}
