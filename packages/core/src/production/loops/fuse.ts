import { at, type Code } from "../../plan/code";
import { Effect } from "../../plan/effects";
import type { ErasedStage, FusedRule } from "../../plan/rule";
import type { Sequence } from "../../plan/sequence";
import { object, operand, temporaryValue, type Value } from "../../plan/value";
import { isInReactFunction } from "../../scope/react";
import { LONGEST_COPY } from "./copies";
import { Frame } from "./frame";
import { Loop } from "./loop";
import { byBatch, byEither, byIndex, byIterator, isIndexed, mayIndex } from "./reading";

/** Writes one turn of the loop. A lazy stage gives the item it passes on, a finisher the result. */
export interface LoopRule extends FusedRule {
  plan(loop: Loop, stage: ErasedStage, item: Value): Value;
  /** The stage comes from `pipewright/async`. */
  readonly isAsync?: boolean;
  /** It has no input: `plan` writes the loop itself. */
  readonly isSource?: boolean;
  /** It passes on one item for each that it gets. */
  readonly keepsCount?: boolean;
  /** It has later stages printed twice. */
  readonly repeats?: boolean;
  /** It cannot be printed twice. */
  readonly isSingle?: boolean;
  /** Its result is a new array. */
  readonly givesArray?: boolean;
}

/** `newArray` is the code of a plain array that nothing has seen. A stage such as `tap` gives other code. */
type Input = Value & { readonly newArray?: Code };

/** How many stages of one loop may double the code after them. */
const MOST_REPEATS = 2;

function ruleOf(stage: ErasedStage): LoopRule {
  return stage.rule as LoopRule;
}

/** The code that reads a loop's source, and whether a bare `break` would fail to leave all of it. */
interface Reader {
  read(item: string): { code: Code; needsLabel: boolean };
  /** Makes the source's iterator and closes it, with no pull. */
  close(): Code;
}

/** Only the innermost loop may print its body twice, so that nothing is printed four times. */
function writeInnerLoops(loop: Loop): boolean {
  const { sequence, innerLoops, isAsync, callsOut } = loop;
  const innermost = innerLoops.at(-1);
  const isCopied = loop.cost <= LONGEST_COPY && innermost?.mayIndex === true;
  for (const inner of innerLoops) {
    const reading = { ...inner, sequence, callsOut };
    inner.code.push(
      isCopied && inner === innermost
        ? byEither(reading, isIndexed(sequence, inner.source))
        : byIterator(reading, isAsync),
    );
  }
  return isCopied;
}

function readerOf(loop: Loop, frame: Frame, input: Input, first: ErasedStage): Reader {
  const { sequence, isAsync } = loop;
  const isInPlace = frame.kind === "in place";
  const held =
    input.effect === Effect.None || !isInPlace ? input : sequence.carry(input, first.node);
  const source = loop.once(held, "source");
  const isEager = !isAsync && !frame.isGenerator;
  const isArray = isEager && input.newArray === input.code;
  const isTested = isEager && !isArray && mayIndex(sequence, input);
  let flag: string | undefined;
  const indexed = () => (flag ??= loop.fixed("indexed", isIndexed(sequence, source)));
  if (isTested) loop.expectedCount = () => [indexed(), " ? ", object(source), ".length : 0"];
  return {
    read(item) {
      const hasCopy = writeInnerLoops(loop);
      const reading = { sequence, source, item, body: loop.body, callsOut: loop.callsOut };
      if (isArray) return { code: byIndex(reading), needsLabel: false };
      if (!isTested) return { code: byIterator(reading, isAsync), needsLabel: false };
      if (!hasCopy && loop.cost <= LONGEST_COPY) {
        const code = byEither(reading, flag ?? isIndexed(sequence, source));
        return { code, needsLabel: loop.callsOut };
      }
      const batch = loop.fixed("batch", [indexed(), " ? ", operand(source), " : [0]"]);
      return { code: byBatch(reading, indexed(), temporaryValue(batch)), needsLabel: true };
    },
    close: () =>
      isAsync
        ? ["await ", loop.shared("iterateAsync", operand(source)).code, ".return?.(); "]
        : [object(source), "[Symbol.iterator]().return?.(); "],
  };
}

/** A source's rule has written its loop already, and there is nothing to close. */
function sourceReader(loop: Loop): Reader {
  return {
    read: () => (writeInnerLoops(loop), { code: loop.body, needsLabel: false }),
    close: () => "",
  };
}

/**
 * React Compiler skips a component that holds a generator, a `for await` or a `finally`, and it misses
 * that a count depends on the items if the loop has a `break`. So it is shown only a call.
 */
function frameFor(sequence: Sequence, last: LoopRule): Frame {
  const isApart = isInReactFunction(sequence.node);
  if (last.kind === "lazy")
    return new Frame(sequence, last.isAsync ? "async function*" : "function*", isApart);
  if (last.isAsync && !last.isSingle) return new Frame(sequence, "async function", isApart);
  return new Frame(sequence, isApart ? "function" : "in place", isApart);
}

/** One loop. It gives the finisher's result, or a generator if the run has no finisher. */
function planLoop(sequence: Sequence, run: readonly ErasedStage[], input: Input): Input {
  const [first, last] = [run[0]!, run.at(-1)!];
  const { isAsync = false, givesArray } = ruleOf(last);
  const frame = frameFor(sequence, ruleOf(last));
  const loop = new Loop(sequence, frame, isAsync, first.node);
  const { isSource } = ruleOf(first);
  const reader = isSource ? sourceReader(loop) : readerOf(loop, frame, input, first);

  const item = isSource ? "" : sequence.plan.freshName("item");
  let value = temporaryValue(item);
  for (const stage of run) {
    loop.enter(stage);
    value = ruleOf(stage).plan(loop, stage, value);
    if (!ruleOf(stage).keepsCount) loop.expectedCount = undefined;
  }
  if (frame.isGenerator) loop.emit(["yield ", value.code, "; "]);

  const { code: bare, needsLabel } = reader.read(item);
  const counts = loop.exits.countsFrom(0).join(" && ");
  const close = counts || frame.isGenerator ? reader.close() : "";
  let code = counts ? [`if (${counts}) { `, bare, "} ", close && ["else ", close]] : bare;
  if (frame.isGenerator && close) {
    const started = loop.state("started", "false");
    code = [`try { yield; ${started} = true; } finally { if (!${started}) `, close, "} ", code];
  } else if (frame.isGenerator) code = ["yield; ", code];
  code = loop.exits.enclose(code, !frame.isGenerator, needsLabel);
  const result = frame.finish(at(first.node, [code, loop.epilogue]), value, last.node);
  return givesArray && !isAsync ? { ...result, newArray: result.code } : result;
}

/** Where a run's first loop ends. What is left reads from that loop's generator. */
function lengthOfLoop(run: readonly ErasedStage[]): number {
  const rules = run.map(ruleOf);
  const most = rules.at(-1)!.isSingle ? 0 : MOST_REPEATS;
  let repeats = 0;
  for (const [index, rule] of rules.entries()) {
    const next = rules[index + 1];
    if (rule.repeats && ++repeats > most) return index + 1;
    if (next && !rule.isSource && Boolean(next.isAsync) !== Boolean(rule.isAsync)) return index + 1;
  }
  return run.length;
}

export const fuse: FusedRule["fuse"] = (sequence, run, input) => {
  const length = lengthOfLoop(run);
  const result = planLoop(sequence, run.slice(0, length), input);
  return length < run.length ? fuse(sequence, run.slice(length), result) : result;
};
