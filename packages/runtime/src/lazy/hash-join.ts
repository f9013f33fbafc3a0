import { requireFunctions } from "../arguments";
import type { Callback, LazyStage } from "../types";
import { convert } from "./convert";
import { expand } from "./expand";
import { follow } from "./follow";
import { open } from "./open";

/** The stage behind the three joins. `other` is read into a Map when it is first needed. */
export function hashJoin<Left, Right, Result>(
  name: "innerJoin" | "leftJoin" | "fullJoin",
  other: Iterable<Right>,
  keyOf: Callback<Left, unknown>,
  otherKeyOf: Callback<Right, unknown>,
  combine: (left: Left, right: Right) => Result,
): LazyStage<Left, Result> {
  // The first argument is no function, but it must be counted.
  requireFunctions(name, [hashJoin, keyOf, otherKeyOf, combine]);
  const readOther = () => {
    const groups = new Map<unknown, Right[]>();
    let index = 0;
    for (const right of open(name, other, "argument 1")) {
      const key = otherKeyOf(right, index++);
      if (!groups.get(key)?.push(right)) groups.set(key, [right]);
    }
    return groups;
  };
  const pairs = (left: Left | undefined, rights: (Right | undefined)[]) =>
    convert(open(name, rights), (right) => combine(left!, right!));

  return (input) => {
    let groups: Map<unknown, Right[]> | undefined;
    const matched = new Set<Right[]>();
    const joined = expand(open(name, input), (left, index) => {
      const rights = (groups ??= readOther()).get(keyOf(left, index));
      if (rights && name === "fullJoin") matched.add(rights);
      return pairs(left, rights ?? (name === "innerJoin" ? [] : [undefined]));
    });
    if (name !== "fullJoin") return joined;
    const unmatched = () =>
      [...(groups ?? readOther()).values()].filter((each) => !matched.has(each));
    return follow(joined, (index) => (index ? undefined : pairs(undefined, unmatched().flat())));
  };
}
