import { at, type Code } from "../plan/code";
import { unparenthesized, type Node, type Range } from "../syntax/nodes";
import { contains } from "../syntax/walk";
import type { Vocabulary } from "./vocabulary";

/** The value that a stage gets. */
export interface Input {
  readonly code: Code;
  /** The user's expression, if the code has its form. */
  readonly form?: Node | undefined;
  /** It is an earlier stage's result. */
  readonly isResult?: boolean | undefined;
  /** It holds an `await` or a `yield`, so it cannot move into an arrow. */
  readonly suspends: boolean;
}

/** In parentheses that stand for the operator, by which an editor finds the value's type. */
export function marked({ code, form, isResult, suspends }: Input, operator: Range): Input {
  return { code: [at(operator, "("), code, ")"], form, isResult, suspends };
}

function hasUntypedParameter(form: Node): boolean {
  const isUntyped = (node: Node) => !("typeAnnotation" in node && node.typeAnnotation);
  const isLiteral = /^(Object|Array|Function|ArrowFunction)Expression$/.test(form.type);
  return isLiteral && contains(form, (node) => "params" in node && node.params.some(isUntyped));
}

/**
 * The input as an argument. TypeScript reports a mismatch on the argument, looking through
 * parentheses and into literals. It stops at a comma and at `!`, so the error lands on new text,
 * which stands for the stage. Neither gets in the way of narrowing or of contextual types.
 */
export function argument({ code, form, isResult }: Input, vocabulary: Vocabulary): Code {
  const node = form && unparenthesized(form);
  // A comma would hide that these parameters must wait for inference.
  if (node && hasUntypedParameter(node)) return code;
  // `|> { ...%, extra } |> save` is not a misspelt argument.
  if (node?.type === "ObjectExpression" && isResult) return ["{ ...", code, " }"];
  const isLiteral = /^(Object|Array|ArrowFunction)Expression$/.test(node?.type ?? "");
  return ["(void 0, ", code, isLiteral && !vocabulary.isJavaScript ? "!)" : ")"];
}

/** The input with literal types that no longer widen, as they are between the stages of a `pipe()`. */
export function settled({ code, form }: Input, vocabulary: Vocabulary): Code {
  // The comma keeps `as const` out of a literal.
  const value = form ? ["(void 0, ", code, ")"] : code;
  // A tuple would do too, but the checker would then instantiate every method of arrays for it.
  return [vocabulary.cast(["{ v: ", value, " }"], "const"), ".v"];
}
