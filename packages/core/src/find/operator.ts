import { before } from "../syntax/lines";
import { unwrap, type Node, type PipelineExpression, type PipelineStage } from "../syntax/nodes";
import { between, type Pipeline, type Stage, type TopicUse } from "./pipeline";
import type { Shifts } from "./shifts";
import { quote, type Unit } from "./unit";

function bareForm(body: Node, allowsArrow: boolean): string | undefined {
  if (body.type === "AssignmentExpression") return "An assignment";
  if (body.type === "YieldExpression") return "A yield";
  return body.type === "ArrowFunctionExpression" && !allowsArrow ? "An arrow function" : undefined;
}

function isNeverFunction(node: Node): boolean {
  if (node.type === "BinaryExpression") return node.operator !== ">>" && node.operator !== "<<";
  return /Literal$|^(Array|Object|Unary)Expression$/.test(node.type);
}

function checkFunctionStage(unit: Unit, body: Node): void {
  const { reporter, options } = unit;
  const topic = options.topicToken;
  if (options.style === "hack") {
    const isName = /^(Identifier|MemberExpression)$/.test(body.type);
    const call = `${isName ? quote(unit, body, "f") : "f"}(${topic})`;
    const suggestion = body.type === "LoneAwait" ? `await ${topic}` : call;
    reporter.report("stageWithoutTopic", body, { topic, suggestion });
  } else if (/^await\b(?!\s*=>)/.test(unit.source.slice(body.start, body.end))) {
    reporter.report("awaitWithOperand", body, {});
  } else if (isNeverFunction(unwrap(body))) {
    reporter.report("stageNotCallable", body, { topic });
  }
}

/** Reads one `|>` chain, and raises the early errors of the chosen style. */
export function readOperator(
  unit: Unit,
  node: PipelineExpression,
  topics: ReadonlyMap<Node, readonly TopicUse[]>,
  shifts: Shifts,
): Pipeline {
  const { reporter, options } = unit;
  if (unit.directives.at(node) === "no pipe") {
    const { start } = node.stages[0]!;
    reporter.report("pipeDisabled", { start, end: start + 2 }, {});
  }
  const { parent } = node;
  if (options.style === "hack" && parent.type === "ConditionalExpression" && parent.test === node) {
    const range = { start: node.stages.at(-1)!.body.start, end: parent.end };
    reporter.report("needsParentheses", range, { what: "A conditional" });
  }

  const readStage = (stage: PipelineStage, index: number): Stage => {
    const { body } = stage;
    const gap = between(before(node.stages, index) ?? node.input, body);
    const uses = topics.get(stage);
    const what = bareForm(body, !uses && options.style !== "hack");
    if (what) reporter.report("needsParentheses", body, { what });
    if (uses) return { kind: "topic", node: body, gap, uses };
    if (body.type === "LoneAwait" && options.style !== "hack") {
      return { kind: "await", node: body, gap };
    }
    if (!what) checkFunctionStage(unit, body);
    return shifts.stageOf(body, gap);
  };
  return { node, syntax: "|>", inputs: [node.input], stages: node.stages.map(readStage) };
}
