import type { Reporter } from "../diagnostics/reporter";
import type { Pipeline } from "./pipeline";
import type { Shape } from "./slip-evidence";
import { findSlips, type Slip } from "./slips";
import { quote, type Unit } from "./unit";

const NEEDS: Record<Exclude<Shape, "bare">, readonly [what: string, example: string]> = {
  callback: ["a callback", "(item) => …"],
  reducer: ["a callback and an initial value", "(total, item) => …, 0"],
  arguments: ["its arguments", "…"],
  optional: ["parentheses", ""],
};

export function reportSlip(unit: Unit, slip: Slip, reporter: Reporter): void {
  const { style, topicToken: topic } = unit.options;
  const name = quote(unit, "call" in slip ? slip.call.callee : slip.node, "f");
  const taking = (call: (input: string) => string) =>
    style === "fsharp" ? `(value) => ${call("value")}` : call(topic);
  switch (slip.kind) {
    case "callAsStage": {
      const isNew = slip.call.type === "NewExpression";
      const rest = slip.call.arguments.map((each) => quote(unit, each, "…"));
      const example = taking(
        (input) => `${isNew ? "new " : ""}${name}(${[input, ...rest].join(", ")})`,
      );
      const put = style === "fsharp" ? "Write a function" : `Put ${topic} in the call`;
      const advice = `${put}, as in ${example}${isNew ? "" : `, or drop the call and write ${name}`}.`;
      return reporter.report(slip.kind, slip.node, {
        call: quote(unit, slip.call, "This call"),
        advice,
      });
    }
    case "stageNotMade": {
      const [what, example] = NEEDS[slip.shape as keyof typeof NEEDS];
      return reporter.report(slip.kind, slip.node, { name, what, example });
    }
    case "topicAsItem": {
      const body = quote(unit, slip.node, "…").replaceAll(topic, "item");
      const isExact = slip.topics.length === quote(unit, slip.node, "").split(topic).length - 1;
      const example = isExact && !body.startsWith("{") ? body : "…";
      return reporter.report(slip.kind, slip.node, { topic, name, example });
    }
    case "classAsStage":
      return reporter.report(slip.kind, slip.node, {
        name,
        example: taking((input) => `new ${name}(${input})`),
      });
    case "promiseNotAwaited":
      return reporter.report(slip.kind, slip.node, {
        stage: style === "hack" ? `await ${topic}` : "await",
      });
    default:
      return reporter.report(slip.kind, slip.node, { name });
  }
}

/** Warns of the slips that are evident without types. */
export function warnOfSlips(unit: Unit, pipelines: readonly Pipeline[]): void {
  for (const slip of findSlips(unit, pipelines)) {
    if (slip.isEvident) reportSlip(unit, slip, unit.reporter);
  }
}
