// Stages that leave items out.
import { requireCount, requireFunctions } from "../../arguments";
import type { Callback, Narrowed, Uninferred } from "../../types";
import { toSet } from "../finish/collecting";
import { open } from "../open";
import type { HintedStage, ItemOf, LazyStage, Passing, Source } from "../types";
import { distinct, keep } from "./cursors";

/** Keeps the items that pass `test`. A type guard narrows them. */
export function filter<T extends P, S extends P, P = T>(
  test: (value: P, index: number) => value is S,
): HintedStage<T, P, Uninferred<Narrowed<T, S>>>;
export function filter<T extends P, P = T>(test: Callback<P, unknown>): HintedStage<T, P, T>;
export function filter<T>(test: Callback<T, unknown>): LazyStage<T, T> {
  requireFunctions("filter", [test]);
  return (input) => keep(open("filter", input), test);
}

/** Skips the first `count` items. */
export function drop(count: number): Passing {
  count = requireCount("drop", count);
  return (input) => keep(open("drop", input), (_, index) => index >= count);
}

/** Skips items until one fails `test`, which is not called again after that. */
export function dropWhile<T extends P, P = T>(test: Callback<P, unknown>): HintedStage<T, P, T> {
  requireFunctions("dropWhile", [test]);
  return (input) => {
    let hasStarted = false;
    const starts = async (value: T, index: number) => (hasStarted = !(await test(value, index)));
    return keep(open<T>("dropWhile", input), (value, index) => hasStarted || starts(value, index));
  };
}

// One signature, because an overloaded function loses its type parameters when passed as a stage.
type Unique<Args> = Args extends [infer Items] ? AsyncIterableIterator<ItemOf<Items>> : Passing;

/** Leaves out items already seen, compared as a Set does. `unique` and `unique()` are one stage. */
export function unique<Args extends [input?: Source<unknown>]>(...args: Args): Unique<Args>;
export function unique(...args: Source<unknown>[]): unknown {
  return args.length ? distinct(open("unique", args[0]!)) : unique;
}

/** Keeps the first item for each key. Keys are compared as a Set does. */
export function uniqueBy<T extends P, P = T>(keyOf: Callback<P, unknown>): HintedStage<T, P, T> {
  requireFunctions("uniqueBy", [keyOf]);
  return (input) => distinct(open<T>("uniqueBy", input), keyOf);
}

/** The items that are in `other`, or that are not. `other` is read when it is first needed. */
function byMembership(name: string, other: Source<unknown>, isWanted: boolean): Passing {
  return (input) => {
    let members: Set<unknown> | undefined;
    return keep(open(name, input), async (value) => {
      members ??= await toSet(open(name, other, "argument 1"));
      return members.has(value) === isWanted;
    });
  };
}

/** Keeps the items that are also in `other`, compared as a Set does. Repeats stay. */
export function intersect(other: Source<unknown>): Passing {
  return byMembership("intersect", other, true);
}

/** Keeps the items that are not in `other`, compared as a Set does. Repeats stay. */
export function except(other: Source<unknown>): Passing {
  return byMembership("except", other, false);
}
