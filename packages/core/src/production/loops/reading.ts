// The ways in which a loop reads its items. Engines run `for…of` up to 15 times slower than an index.
import type { Code } from "../../plan/code";
import type { Plan } from "../../plan/plan";
import type { Sequence } from "../../plan/sequence";
import { object, operand, type Value } from "../../plan/value";
import type { Node } from "../../syntax/nodes";
import { copyOf } from "./copies";
import { shared } from "./shared-functions";

/** One loop's parts. `source` may be written any number of times. */
export interface Reading {
  readonly sequence: Sequence;
  readonly source: Value;
  readonly item: string;
  readonly body: Code;
  /** The body runs code that the compiler has not seen. */
  readonly callsOut: boolean;
}

const GLOBALS = ["Array", "ArrayBuffer", "Int8Array", "Reflect", "Symbol"];

/** Whether a source is evidently no array, or one too short to matter. */
function isNotWorthIndexing(plan: Plan, form: Node): boolean {
  if (form.type === "NewExpression") return /^(Set|Map)$/.test(plan.textOf(form.callee));
  if (form.type === "ArrayExpression")
    return !form.elements.some((element) => element?.type === "SpreadElement");
  return /^(ObjectExpression|\w+Literal)$/.test(form.type);
}

export function mayIndex({ plan, node }: Sequence, { form }: Value): boolean {
  if (form && isNotWorthIndexing(plan, form)) return false;
  return !GLOBALS.some((name) => plan.unit.scopes.lookup(name, node));
}

/** Whether an index gives the very items that the source's iterator would. */
export function isIndexed(sequence: Sequence, source: Value): Code {
  return [shared(sequence, "isIndexed"), "(", operand(source), ")"];
}

export function byIterator({ source, item, body }: Reading, isAsync = false): Code {
  return [`for ${isAsync ? "await " : ""}(const ${item} of `, operand(source), ") { ", body, "} "];
}

/** The length is read at each turn, as an iterator reads it. */
export function byIndex({ sequence, source, item, body }: Reading): Code {
  const index = sequence.plan.freshName("i");
  const items = object(source);
  return [
    [`for (let ${index} = 0; ${index} < `, items, `.length; ${index}++) { `],
    [`const ${item} = `, items, `[${index}]; `, body, "} "],
  ];
}

/** A typed array that was detached meanwhile has no length, and must not pass for one that has ended. */
function checked({ sequence, callsOut }: Reading, items: Value, loop: Code): Code {
  if (!callsOut) return loop;
  return ["{ ", loop, shared(sequence, "failIfDetached"), "(", operand(items), "); } "];
}

/** A loop for each kind of source, so the body is printed twice. */
export function byEither(reading: Reading, test: Code): Code {
  const other = byIterator({ ...reading, body: copyOf(reading.body) });
  return ["if (", test, ") ", checked(reading, reading.source, byIndex(reading)), "else ", other];
}

/** One body for both kinds. Its array is the source, or else holds each item of the source in turn. */
export function byBatch(reading: Reading, test: Code, batch: Value): Code {
  const next = reading.sequence.plan.freshName("next");
  return checked(reading, batch, [
    [`for (const ${next} of `, test, " ? [0] : ", operand(reading.source), ") { "],
    ["if (!", test, ") ", batch.code, `[0] = ${next}; `],
    [byIndex({ ...reading, source: batch }), "} "],
  ]);
}
