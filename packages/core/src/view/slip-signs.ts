import type { Slip } from "../find/slips";
import {
  isMember,
  isPrimitiveLiteral,
  unparenthesized,
  wrapped,
  type Node,
  type Range,
} from "../syntax/nodes";
import type { Finding } from "./type-view";

/** A type error with its words, which may be in any of TypeScript's languages. */
export interface WordedFinding extends Finding {
  /** With each further cause on a line of its own. */
  readonly message: string;
  /** The messages of its related information. */
  readonly related: readonly string[];
}

const WRONG_COUNT = [2554, 2555, 2575];
/** From "Argument of type…" to "Property … is missing", which TypeScript 7 says without the first. */
const WRONG_ARGUMENT = [2345, 2769, 2739, 2740, 2741];
const NO_SUCH_MEMBER = [2339, 7015, 7053];
const WRONG_OPERAND = [2362, 2363, 2365, 2367];
const NEEDS_NEW = 2348;

/** What a value of a wrong or unknown type goes on to cause. */
export const CONSEQUENCES: ReadonlySet<number> = new Set([
  ...[WRONG_COUNT, WRONG_ARGUMENT, NO_SUCH_MEMBER, WRONG_OPERAND].flat(),
  ...[2322, 2349, 2461, 2488, 2571, 2698, 7006, 7031, 18046],
]);

/** How the view's `pipe` spells the stage that it expects. */
const EXPECTED_STAGE = "(input: ";

export const holds = (outer: Range, { start, end }: Range): boolean =>
  outer.start <= start && end <= outer.end;

const isAt = (node: Node, finding: Range): boolean =>
  holds(node, finding) && holds(finding, unparenthesized(node));

/** Of a function that does not fit, TypeScript goes on to compare the parameters or the results. */
function saysNoFunction({ message }: WordedFinding, hasWrongCount: boolean): boolean {
  const overloads = message.split(/^.*stage: \(input: .*$/m);
  const lines = overloads.at(-1)!.trim().split("\n");
  const first = lines.findIndex((line) => line.includes(EXPECTED_STAGE));
  // It stops at the `undefined` of `Stage | undefined`.
  const mayBeMissing = /\| (undefined|null)\b/.test(lines[first]?.split(EXPECTED_STAGE)[0] ?? "");
  return (
    first >= 0 &&
    (hasWrongCount || !mayBeMissing) &&
    lines.slice(first).every((line) => line.includes(EXPECTED_STAGE))
  );
}

function speaksOfPromise({ code, message, related }: WordedFinding): boolean {
  if (related.some((text) => /\bawait\b/.test(text))) return true;
  return WRONG_ARGUMENT.includes(code) && /^[^'"]*['"]Promise<|\(input: Promise</.test(message);
}

/** Whether an error is about the piped value, and not about something else in the stage. */
function isAboutTopic(topic: Node, finding: Range): boolean {
  const node = wrapped(topic);
  const { parent } = node;
  if (holds(node, finding)) return true;
  if (isMember(parent))
    return parent.object === node && (isAt(parent.property, finding) || isAt(parent, finding));
  const isWithLiteral =
    parent.type === "BinaryExpression" && [parent.left, parent.right].some(isPrimitiveLiteral);
  return isWithLiteral && isAt(parent, finding);
}

/** Whether type errors, at their places in the source, bear a slip out. */
export function bearsOut(slip: Slip, findings: readonly WordedFinding[]): boolean {
  const inside = findings.filter((each) =>
    holds("stage" in slip && slip.kind !== "topicAsItem" ? slip.stage.node : slip.node, each),
  );
  const has = (...codes: number[][]) => inside.some(({ code }) => codes.flat().includes(code));
  switch (slip.kind) {
    case "noInitialValue":
      return has(WRONG_COUNT);
    case "bareStageCalled":
    case "stageNotMade":
      return has(WRONG_COUNT, WRONG_ARGUMENT);
    case "classAsStage":
      return has([NEEDS_NEW]);
    case "callAsStage":
      if (slip.isEvident) return has(WRONG_COUNT, WRONG_ARGUMENT);
      return inside.some(
        (each) => isAt(slip.stage.node, each) && saysNoFunction(each, has(WRONG_COUNT)),
      );
    case "topicAsItem":
      if (slip.isEvident) return has(WRONG_ARGUMENT, NO_SUCH_MEMBER, WRONG_OPERAND);
      return inside.some(
        (each) =>
          (isAt(slip.node, each) &&
            each.code === WRONG_ARGUMENT[0] &&
            !each.message.includes("\n")) ||
          (NO_SUCH_MEMBER.includes(each.code) &&
            slip.topics.some((topic) => isAboutTopic(topic, each))),
      );
    case "promiseNotAwaited": {
      const { stage } = slip;
      const isAboutInput = (finding: Range) =>
        stage.kind === "topic"
          ? stage.uses.some(({ node }) => isAboutTopic(node, finding))
          : isAt(stage.node, finding);
      return inside.some((each) => speaksOfPromise(each) && isAboutInput(each));
    }
  }
}
