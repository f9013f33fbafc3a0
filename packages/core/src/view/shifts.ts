import { at, join, type Code } from "../plan/code";
import { isMember, unwrap } from "../syntax/nodes";
import { argument, settled, type Input } from "./input";
import type { Step } from "./steps";
import type { Vocabulary } from "./vocabulary";

/**
 * A stage that is called if it is a function, and else shifts. As with any stage, a name is called
 * directly, which keeps its overloads, and what is computed is shown its input first.
 */
export function viewShift(
  { node: stage, text }: Step,
  inputs: readonly Input[],
  vocabulary: Vocabulary,
): Code {
  const node = unwrap(stage);
  const plain = inputs.map((input) => argument(input, vocabulary));
  if (node.type === "CallExpression" && inputs.length === 1) {
    const input = inputs[0]!;
    const mayWiden = input.isResult && !/^(Object|Array)Expression$/.test(input.form?.type ?? "");
    const operand = mayWiden ? settled(input, vocabulary) : plain;
    return at(stage, [vocabulary.callee("pipeOrShift"), "(", operand, ", (", text, "))"]);
  }
  const adapter = vocabulary.callee(isMember(node) ? "methodOrShift" : "stageOrShift");
  return at(stage, [adapter, "((", text, "))(", join(plain, ", "), ")"]);
}
