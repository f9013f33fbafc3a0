import type { Cursor } from "./cursor";
import { keep } from "./keep";
import { open } from "./open";

/** The items of `input` that are in `other`, or that are not. `other` is read when first needed. */
export function byMembership<T>(
  name: string,
  input: Iterable<T>,
  other: Iterable<unknown>,
  isWanted: boolean,
): Cursor<T> {
  let members: Set<unknown> | undefined;
  return keep(
    open(name, input),
    (value) => (members ??= new Set(open(name, other, "argument 1"))).has(value) === isWanted,
  );
}
