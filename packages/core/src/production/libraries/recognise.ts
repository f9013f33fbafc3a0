import { quote, type Unit } from "../../find/unit";
import { importOf } from "../../scope/imports";
import { unwrap, type FunctionNode, type Node, type NodeOf } from "../../syntax/nodes";
import { rowAt, type Address } from "../../options/libraries/address";
import { calledName, Origins, readsThis, type Origin, type Resolve } from "./origin";
import { EAGER_MAKERS, type Row } from "../../options/libraries/table";

interface Named {
  readonly row: Row;
  /** Such as `lodash/fp's pipe`. */
  readonly name: string;
}

/** A call that does what nested calls of its stages do, but for what its row says of `this` and `length`. */
export interface Shape extends Named {
  readonly refusal?: undefined;
  /** `undefined` if the call makes a function. */
  readonly input: Node | undefined;
  /** In source order. */
  readonly stages: readonly Node[];
  /** The array literals that list stages. */
  readonly lists: readonly Node[];
}

export interface Refused extends Named {
  readonly refusal: string;
}

function isEager({ library }: Row, origin: Origin): boolean {
  if (origin.kind !== "library") return /^(written|plain|composed)$/.test(origin.kind);
  const { address, count } = origin;
  const makers = address.library === library ? EAGER_MAKERS[library] : undefined;
  if (!makers || count === undefined) return false;
  return makers.has(address.path) || makers.has(`${address.path}:${count}`);
}

/** The parameters that count towards a function's `length`. */
export function lengthOf({ params }: FunctionNode): number {
  const counted = params.filter((each) => each.type !== "Identifier" || each.name !== "this");
  const firstLoose = counted.findIndex(
    ({ type }) => type === "AssignmentPattern" || type === "RestElement",
  );
  return firstLoose < 0 ? counted.length : firstLoose;
}

/** Reads calls by the table. */
export class Libraries {
  readonly origins: Origins;

  constructor(
    private readonly unit: Unit,
    resolve?: Resolve,
  ) {
    this.origins = new Origins(unit, resolve);
  }

  /** The row of the function that an expression names. */
  named(expression: Node): Named | undefined {
    const address = this.origins.addressOf(expression);
    const row = address && rowAt(address);
    return row && { row, name: nameOf(address) };
  }

  /** A call's shape, or why it must be left. `undefined` if it is not a library's. */
  recognise(call: NodeOf<"CallExpression">): Shape | Refused | undefined {
    const named = this.named(call.callee);
    if (!named) return undefined;
    const { row } = named;
    const takesInput = row.shape === "value" || row.shape === "list";
    const input = takesInput ? call.arguments[0] : undefined;
    const given = call.arguments.slice(takesInput ? 1 : 0);
    const isList = (node: Node) =>
      (row.flattens || row.shape === "list") && unwrap(node).type === "ArrayExpression";
    const lists = given.filter(isList).map(unwrap) as NodeOf<"ArrayExpression">[];
    const listed = given.flatMap((node) =>
      isList(node) ? (unwrap(node) as NodeOf<"ArrayExpression">).elements : node,
    );
    const stages = listed.filter((node) => node !== null);
    const shape = { ...named, input, stages, lists };
    const refusal =
      row.refusal ??
      this.callRefusal(call, shape) ??
      (stages.length < listed.length ? "its list of stages has a hole" : undefined) ??
      stages.map((_, index) => this.stageRefusal(shape, index)).find(Boolean);
    return refusal ? { ...named, refusal } : shape;
  }

  private callRefusal(
    call: NodeOf<"CallExpression">,
    { row, input, stages }: Shape,
  ): string | undefined {
    const { binding } = importOf(calledName(call.callee), this.unit.scopes) ?? {};
    if (binding && this.origins.isExtended(binding)) return `this file changes ${binding.name}`;
    if ([input, ...stages].some((node) => node?.type === "SpreadElement")) {
      return "an argument is spread";
    }
    if (call.arguments.length === 0) return "it has no arguments";
    if (!input && stages.length === 0) return "it has no stages";
    if (row.shape === "list" && call.arguments.length > 2) return "it ignores its third argument";
    return stages.length > (row.mostStages ?? Infinity)
      ? `it gives undefined for more than ${row.mostStages} stages`
      : undefined;
  }

  private stageRefusal({ row, stages, lists }: Shape, index: number): string | undefined {
    const node = stages[index]!;
    const origin = this.origins.of(node);
    const stage = quote(this.unit, node, `stage ${index + 1}`);
    const isListed = lists.includes(node.parent);
    const mayBeList = !isListed && (row.flattens || row.shape === "list");
    if (origin.kind === "data") {
      return mayBeList ? `${stage} is not a list written in place` : `${stage} is not a function`;
    }
    if (row.fuses && !isEager(row, origin)) {
      return `${stage} may be a lazy stage, which ${row.library} runs item by item`;
    }
    if (mayBeList && !isEager(row, origin)) return `${stage} may be an array of stages`;

    const isFirst = index === (row.shape === "backward" ? stages.length - 1 : 0);
    const getsThis =
      stages.length >= (row.leaksFrom ?? Infinity) ||
      row.passesThisTo === "every" ||
      (row.passesThisTo === "first" && isFirst);
    if (getsThis && readsThis(origin)) return `${stage} may read the this that it is given`;
    const length = isFirst && origin.kind === "written" ? lengthOf(origin.node) : 0;
    return length > (row.copiesLengthUpTo ?? Infinity)
      ? `it throws if the first stage has more than ${row.copiesLengthUpTo} parameters`
      : undefined;
  }
}

function nameOf({ library, path }: Address): string {
  return path ? `${library}'s ${path.split("/").at(-1)}` : library;
}
