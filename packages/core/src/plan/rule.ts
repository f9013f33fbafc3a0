import type { AwaitStage, CallStage, ComposedStage, TopicStage } from "../find/pipeline";
import type { Node } from "../syntax/nodes";
import type { Sequence } from "./sequence";
import type { Value } from "./value";

/** Like `ComposedStage`, but of any stages: the list in `pipe(x, …)` or `flow(…)`. */
export interface StageList extends Omit<ComposedStage, "stages"> {
  readonly stages: readonly AnyStage[];
}

/** A stage of the runtime, to be written out as plain code. */
export interface ErasedStage extends Omit<AwaitStage, "kind"> {
  readonly kind: "erased";
  readonly name: string;
  readonly rule: Rule;
  /** Its arguments that are stages. */
  readonly stages: readonly AnyStage[];
  /** Its other arguments. */
  readonly operands: readonly Node[];
}

export type AnyStage = CallStage | TopicStage | AwaitStage | StageList | ErasedStage;

/**
 * - `stage`: applied to one value, so it may be erased in turn.
 * - `callback`: only ever called.
 * - `key`: a callback, or `desc` of one.
 * - `count`: a whole number from 0; `size`: from 1.
 * - `cases`: an array of `[test, stage]`.
 */
export type Parameter = "stage" | "callback" | "key" | "value" | "count" | "size" | "cases";

export interface Signature {
  /** `undefined` if the name is itself the stage, as `sum` is. */
  readonly parameters: readonly Parameter[] | undefined;
  /** How many of them must be given; by default all. */
  readonly required?: number;
  /** The kind of any further arguments. */
  readonly rest?: Parameter;
  /** The built-ins that its code names, which the file must not shadow. */
  readonly globals?: readonly string[];
  /** Its code is a `try` around other stages. */
  readonly holdsTry?: boolean;
}

export type Apply = (sequence: Sequence, stages: readonly AnyStage[], input: Value) => Value;

/** Gives the stage's result. Its operands have been evaluated, and are in `sequence.valueOf`. */
export interface ScalarRule extends Signature {
  readonly kind: "scalar";
  plan(sequence: Sequence, stage: ErasedStage, input: Value, apply: Apply): Value;
}

/** A run of lazy stages, and the finisher after it, are planned together. */
export interface FusedRule extends Signature {
  readonly kind: "lazy" | "finisher";
  /** Gives the result of `run`, which starts with this rule's stage. */
  fuse(sequence: Sequence, run: readonly ErasedStage[], input: Value): Value;
}

/** How a stage of the runtime is called, and the plain code that does the same. */
export type Rule = ScalarRule | FusedRule;
