import type { Stage } from "../find/pipeline";
import type { Call, Slip } from "../find/slips";
import { quote, type Unit } from "../find/unit";
import { isField, isFunction, runsOutside, type Node, type Range } from "../syntax/nodes";
import { needsOwnFunction } from "../syntax/walk";
import type { Edit } from "./edits";

/** A way out of a diagnostic. */
export interface Fix {
  /** For programs. It is TypeScript's, where TypeScript has such a fix for plain code. */
  readonly name: string;
  readonly title: string;
  /** Of the source. */
  readonly edits: readonly Edit[];
}

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

const textOf = ({ source }: Unit, { start, end }: Range): string => source.slice(start, end);

/** A parameter's name that hides nothing that `body` may read. */
function nameFor(unit: Unit, body: Range, wanted: string): string {
  let name = wanted;
  for (let count = 2; new RegExp(`\\b${name}\\b`).test(textOf(unit, body)); count++)
    name = wanted + count;
  return name;
}

/** Has a stage use the piped value, in the way of the file's style. */
function taking(unit: Unit, stage: Stage, edits: (input: string) => Edit[]): Edit[] | undefined {
  if (unit.options.style !== "fsharp") return edits(unit.options.topicToken);
  if (needsOwnFunction(stage.node)) return undefined;
  const name = nameFor(unit, stage.node, "value");
  return [
    insertion(stage.node.start, `((${name}) => `),
    ...edits(name),
    insertion(stage.node.end, ")"),
  ];
}

function fix(name: string, title: string, edits: readonly Edit[] | undefined): Fix[] {
  return edits ? [{ name, title, edits }] : [];
}

function dropCall(unit: Unit, call: Call): Fix[] {
  const edit = { start: call.callee.end, end: call.end, text: "" };
  return fix("dropCall", `Drop the call: ${quote(unit, call.callee, "f")}`, [edit]);
}

function ofCall(unit: Unit, { call, stage }: Extract<Slip, { stage: Stage; call: Call }>): Fix[] {
  const { style, topicToken } = unit.options;
  const title = `Pass ${style === "fsharp" ? "the piped value" : topicToken}`;
  const [first, last] = [call.arguments[0], call.arguments.at(-1)];
  const pass = (name: string, place: string, edit: (input: string) => Edit) =>
    fix(
      name,
      `${title} ${place}`,
      taking(unit, stage, (input) => [edit(input)]),
    );
  const hasParentheses = call.end > call.callee.end && unit.source[call.end - 1] === ")";
  const passing =
    first && last
      ? [
          ...pass("passFirst", "as the first argument", (input) =>
            insertion(first.start, `${input}, `),
          ),
          ...pass("passLast", "as the last argument", (input) => insertion(last.end, `, ${input}`)),
        ]
      : pass("passFirst", "to the call", (input) =>
          hasParentheses ? insertion(call.end - 1, input) : insertion(call.end, `(${input})`),
        );
  return call.type === "NewExpression" ? passing : [...passing, ...dropCall(unit, call)];
}

function ofTopic(
  unit: Unit,
  { node, call, stage, topics }: Extract<Slip, { kind: "topicAsItem" }>,
): Fix[] {
  if (needsOwnFunction(node)) return [];
  const { style, topicToken } = unit.options;
  const name = nameFor(unit, node, "item");
  const isObject = unit.source[node.start] === "{";
  // A stage that still has a topic is not called for us.
  const keepsTopic =
    style === "hack" || (stage.kind === "topic" && stage.uses.length > topics.length);
  const isMethod = unit.source.startsWith(topicToken, call.start);
  const spaced = ({ start, end }: Range) =>
    `${/\w/.test(unit.source[start - 1]!) ? " " : ""}${name}${/\w/.test(unit.source[end]!) ? " " : ""}`;
  return fix("writeArrow", "Write an arrow for each item", [
    insertion(node.start, `(${name}) => ${isObject ? "(" : ""}`),
    ...topics.map(({ start, end }) => ({ start, end, text: spaced({ start, end }) })),
    ...(isObject ? [insertion(node.end, ")")] : []),
    ...(keepsTopic && !isMethod ? [insertion(call.end, `(${topicToken})`)] : []),
  ]);
}

/** What lets `node` await. `undefined` if nothing simple does. */
function allowingAwait(unit: Unit, node: Node): Edit[] | undefined {
  for (; node.type !== "Program"; node = node.parent) {
    const owner = node.parent;
    if (runsOutside(node)) continue;
    if (isField(owner) || /^(StaticBlock|TSModuleBlock)$/.test(owner.type)) return undefined;
    if (!isFunction(owner)) continue;
    if (owner.body !== node) return undefined;
    if (owner.async) return [];
    if (owner.returnType || owner.generator) return undefined;
    if (!("key" in owner)) return [insertion(owner.start, "async ")];
    return owner.kind === "method" && !owner.computed
      ? [insertion(owner.key.start, "async ")]
      : undefined;
  }
  return /\.c[jt]s$/i.test(unit.reporter.file) || node.sourceType === "script" ? undefined : [];
}

function ofPromise(unit: Unit, stage: Stage): Fix[] {
  const { source, options } = unit;
  const operator = stage.node.parent.start;
  const allowing = allowingAwait(unit, stage.node);
  const lead = /\r?\n[ \t]*$/.exec(source.slice(stage.gap!.start, operator))?.[0] ?? " ";
  const awaiting = `|> await${options.style === "hack" ? ` ${options.topicToken}` : ""}`;
  const title = `Add ${awaiting}${allowing?.length ? ", and make the function async" : ""}`;
  return fix(
    "addMissingAwait",
    title,
    allowing && [...allowing, insertion(operator, awaiting + lead)],
  );
}

const STARTERS: Partial<Record<string, readonly [title: string, text: string]>> = {
  callback: ["Give it a callback", "((item) => item)"],
  reducer: ["Give it a callback and an initial value", "((total, item) => total + item, 0)"],
  optional: ["Add ()", "()"],
};

/** Best first. */
export function fixesOf(unit: Unit, slip: Slip): Fix[] {
  switch (slip.kind) {
    case "noInitialValue":
      return fix("addInitialValue", "Start from 0", [
        insertion(slip.call.arguments[0]!.end, ", 0"),
      ]);
    case "callAsStage":
      return ofCall(unit, slip);
    case "bareStageCalled":
      return dropCall(unit, slip.call);
    case "stageNotMade": {
      const starter = STARTERS[slip.shape];
      return starter ? fix("makeStage", starter[0], [insertion(slip.node.end, starter[1])]) : [];
    }
    case "topicAsItem":
      return ofTopic(unit, slip);
    case "classAsStage": {
      const { start, end } = slip.node;
      const edits = taking(unit, slip.stage, (input) => [
        insertion(start, "new "),
        insertion(end, `(${input})`),
      ]);
      return fix("addMissingNewOperator", "Call it with new", edits);
    }
    case "promiseNotAwaited":
      return ofPromise(unit, slip.stage);
  }
}
