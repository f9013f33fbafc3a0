import type { Node, Range } from "../syntax/nodes";

/** One use of a stage's topic. */
export interface TopicUse {
  readonly node: Node;
  /** The outermost function, class or object with a method that keeps the topic for later. */
  readonly closure: Node | undefined;
}

interface StageBase {
  /** The stage as the user wrote it. */
  readonly node: Node;
  /** The operator or comma that leads to it, with the comments and line breaks around that. */
  readonly gap: Range | undefined;
}

/** `node` is a function, called with the input. */
export interface CallStage extends StageBase {
  readonly kind: "call";
  /** `x |> o.m` calls a method; `pipe(x, o.m)` does not. */
  readonly keepsReceiver: boolean;
  /** Set if its `>>` or `<<` shifts bits wherever `node` turns out to be no function. */
  readonly orShift?: {
    /** It will, as the `8` of `a << 8 << b`. */
    readonly isNumber: boolean;
    /** Only a guess, for formatters and linters. */
    readonly looksLikePipe: boolean;
  };
}

export type MayShift = CallStage & Required<Pick<CallStage, "orShift">>;

export function mayShift(stage: { readonly kind: string }): stage is MayShift {
  return "orShift" in stage;
}

/** `node` is an expression over the topic. */
export interface TopicStage extends StageBase {
  readonly kind: "topic";
  readonly uses: readonly TopicUse[];
}

export interface AwaitStage extends StageBase {
  readonly kind: "await";
}

/** Functions that are all evaluated, left to right, before the first of `stages` is called. */
export interface ComposedStage extends StageBase {
  readonly kind: "composed";
  /** In the order in which they are called. */
  readonly stages: readonly CallStage[];
}

export type Stage = CallStage | TopicStage | AwaitStage | ComposedStage;

/** What `|>`, `>>`, `<<` and erased calls all become. */
export interface Pipeline {
  /** The expression to replace. */
  readonly node: Node;
  readonly syntax: "|>" | ">>" | "<<";
  /** The first stage's arguments: one, except in `(a, b) >> f` and `(f << g)(a, b)`. */
  readonly inputs: readonly Node[];
  /** In the order in which they run. */
  readonly stages: readonly Stage[];
}

/** The stages of a pipeline, or parts of them, that are left to the running program. */
export function undecidedIn({ stages }: Pipeline): MayShift[] {
  return stages.flatMap((stage) =>
    (stage.kind === "composed" ? stage.stages : [stage]).flatMap((part) =>
      mayShift(part) ? part : [],
    ),
  );
}

export function between(left: Range, right: Range): Range {
  return { start: left.end, end: right.start };
}

export function callStage(node: Node, gap: Range | undefined): CallStage {
  return { kind: "call", node, gap, keepsReceiver: true };
}
