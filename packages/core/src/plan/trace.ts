// In development, tells each `dbg` its place and the text of the stages before it.
import { undecidedIn, type Pipeline, type Stage } from "../find/pipeline";
import type { Unit } from "../find/unit";
import { runtimeExportOf } from "../scope/imports";
import { commentsIn } from "../syntax/comments";
import { unwrap, type Node, type NodeOf, type Range } from "../syntax/nodes";
import { gap as trivia, type Code } from "./code";
import type { Plan } from "./plan";
import { Precedence } from "./precedence";
import type { AnyStage, ScalarRule } from "./rule";
import type { Sequence } from "./sequence";
import { expression, operand } from "./value";

const LONGEST_TEXT = 48;

/** The source of a range on one short line, without comments. */
function brief({ source, comments }: Unit, { start, end }: Range): string {
  let text = "";
  for (const comment of commentsIn(comments, { start, end })) {
    text += `${source.slice(start, comment.start)}\n`;
    start = comment.end;
  }
  const lines = (text + source.slice(start, end)).split(/[\r\n\u2028\u2029]/);
  const characters = [...lines.flatMap((line) => line.trim() || []).join(" ")];
  const isLong = characters.length > LONGEST_TEXT;
  return (isLong ? [...characters.slice(0, LONGEST_TEXT - 1), "…"] : characters).join("");
}

/** With no folder, so that output is the same on every machine. */
function placeOf({ reporter }: Unit, node: Node): string {
  const { file, line } = reporter.place(node);
  return `${file.replace(/^.*[\\/]/, "")}:${line}`;
}

/** The text by which the file names the runtime's `dbg`, if `written` is that. */
function dbgName(plan: Plan, written: Node): string | undefined {
  const node = unwrap(written);
  if (runtimeExportOf(node, plan.unit.scopes) !== "dbg") return undefined;
  const text = plan.textOf(node);
  // It will be written once more, so it may hold no line break and no comment.
  return /[\r\n\u2028\u2029]|\/\*/.test(text) ? undefined : text;
}

/** For `|> dbg` and `|> dbg(%)`. */
function dbgStage(plan: Plan, stage: Stage): string | undefined {
  if (stage.kind === "call") return dbgName(plan, stage.node);
  const call = unwrap(stage.node);
  const isApplied =
    call.type === "CallExpression" &&
    call.arguments.length === 1 &&
    call.arguments[0]!.type === "TopicReference";
  return isApplied ? dbgName(plan, call.callee) : undefined;
}

const literal = (value: unknown): string => JSON.stringify(value);
const list = (texts: readonly string[]): string => `[${texts.map(literal).join(", ")}]`;

/** The stages of a pipeline, with a note of each value up to its last `dbg`. */
export function tracedStages(plan: Plan, pipeline: Pipeline): readonly AnyStage[] {
  const { unit } = plan;
  const { stages, inputs, syntax } = pipeline;
  if (!unit.scopes.isSpelled("dbg")) return stages;
  const names = stages.map((stage) => dbgStage(plan, stage));
  const last = names.findLastIndex(Boolean);
  // A note may not come between operands that could turn out to be one shift.
  if (last < 0 || (syntax === "<<" && undecidedIn(pipeline).length > 0)) return stages;
  // The first stage of `(a, b) >> f` has no one input to note.
  const first = inputs.length === 1 && inputs[0]!.type !== "SpreadElement" ? 0 : 1;
  const texts = [
    inputs.map((input) => brief(unit, input)).join(),
    ...stages.slice(0, last).map(({ node }) => `${syntax} ${brief(unit, node)}`),
  ].slice(first);

  let trace: Code | undefined;
  const traceIn = (sequence: Sequence): Code =>
    (trace ??= sequence.hold(
      expression(`${names[last]}.trace(${list(texts)})`, Precedence.Call),
      stages[last]!.node,
    ).code);
  const calling = (method: string, node: Node, gap?: Range): AnyStage => {
    const rule: ScalarRule = {
      kind: "scalar",
      parameters: [],
      plan(sequence, _stage, input) {
        const code = [traceIn(sequence), `.${method}(`, trivia(gap), operand(input), ")"];
        return expression(code, Precedence.Call);
      },
    };
    return { kind: "erased", name: "dbg", rule, node, gap, stages: [], operands: [] };
  };
  return stages.flatMap((stage, index) => {
    const { node, gap } = stage;
    if (index < first || index > last) return stage;
    if (!names[index]) return [calling("see", node), stage];
    plan.claim(unwrap(node));
    return calling(`at(${literal(placeOf(unit, node))})`, node, gap);
  });
}

function traceCall(plan: Plan, call: NodeOf<"CallExpression">): void {
  const { unit } = plan;
  const { callee, arguments: given } = call;
  const name = runtimeExportOf(callee, unit.scopes) ?? "";
  const isPipe = /^pipe(Async)?$/.test(name);
  const isListed = isPipe || /^(flow(Async)?|compose)$/.test(name);
  if (!(isListed || name === "dbg") || given.some(({ type }) => type === "SpreadElement")) return;
  if (name === "dbg") {
    const texts = list(given.map((node) => brief(unit, node)));
    const note = `.trace(${texts}).at(${literal(placeOf(unit, callee))})`;
    const isBare = callee === unwrap(callee);
    if (given.length === 1 && isBare) plan.wrap(callee, "", note);
    return;
  }
  const isBackward = name === "compose";
  const stages = isPipe ? given.slice(1) : isBackward ? given.toReversed() : given;
  const names = stages.map((stage) => dbgName(plan, stage));
  const last = names.findLastIndex(Boolean);
  if (last < 0) return;
  const texts = [
    isPipe ? brief(unit, given[0]!) : "input",
    ...stages.slice(0, last).map((node) => brief(unit, node)),
  ];
  const places = stages.map((node, index) => (names[index] ? placeOf(unit, node) : ""));
  const rest = [list(texts), list(places.slice(0, last + 1)), ...(isBackward ? ["true"] : [])];
  plan.wrap(callee, `${names[last]}.${isPipe ? "pipe" : "flow"}(`, `, ${rest.join(", ")})`);
}

/** Traces `dbg(x)`, and each `pipe` or `flow` with a `dbg` in it. Pipelines must be planned already. */
export function traceCalls(plan: Plan): void {
  const { scopes, directives } = plan.unit;
  if (!scopes.isSpelled("dbg")) return;
  for (const call of scopes.nodesOf("CallExpression")) {
    // `@a(…)(…)` is no decorator.
    if (plan.isClaimed(call) || call.parent.type === "Decorator") continue;
    if (directives.at(call) !== "no pipe") traceCall(plan, call);
  }
}
