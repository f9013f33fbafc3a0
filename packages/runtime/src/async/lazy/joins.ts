import { requireFunctions } from "../../arguments";
import type { Callback } from "../../types";
import { items, open } from "../open";
import type { LazyStage, Source } from "../types";
import { convert, expand, follow } from "./cursors";

type Join<Left, Right, Result, NoLeft = never, NoRight = never> = [
  other: Source<Right>,
  keyOf: Callback<Left, unknown>,
  otherKeyOf: Callback<Right, unknown>,
  combine: (left: Left | NoLeft, right: Right | NoRight) => Result,
];

/** The stage behind the three joins. `other` is read into a Map when it is first needed. */
function hashJoin<Left, Right, Result>(
  name: "innerJoin" | "leftJoin" | "fullJoin",
  [other, keyOf, otherKeyOf, combine]: Join<Left, Right, Result>,
): LazyStage<Left, Awaited<Result>> {
  // The first argument is no function, but it must be counted.
  requireFunctions(name, [hashJoin, keyOf, otherKeyOf, combine]);
  // Boxed, as reading an array would await those of its items that are promises.
  type Match = [right?: Right];
  const readOther = async () => {
    const groups = new Map<unknown, Match[]>();
    let index = 0;
    for await (const right of items(name, other, "argument 1")) {
      const key = await otherKeyOf(right, index++);
      if (!groups.get(key)?.push([right])) groups.set(key, [[right]]);
    }
    return groups;
  };
  const pairs = (left: Left | undefined, matches: Match[]) =>
    convert(open(name, matches), ([right]) => combine(left!, right!));
  return (input) => {
    let groups: Map<unknown, Match[]> | undefined;
    const matched = new Set<Match[]>();
    const joined = expand(open(name, input), async (left, index) => {
      const matches = (groups ??= await readOther()).get(await keyOf(left, index));
      if (matches && name === "fullJoin") matched.add(matches);
      return pairs(left, matches ?? (name === "innerJoin" ? [] : [[]]));
    });
    if (name !== "fullJoin") return joined;
    const unmatched = expand(open(name, [0]), async () => {
      const all = [...(groups ?? (await readOther())).values()];
      return pairs(undefined, all.filter((each) => !matched.has(each)).flat());
    });
    return follow(joined, (index) => (index ? undefined : unmatched));
  };
}

/** Combines each item with each of `other` that has the same key, compared as a Map does. */
export function innerJoin<Left, Right, Result>(
  ...join: Join<Left, Right, Result>
): LazyStage<Left, Awaited<Result>> {
  return hashJoin<Left, Right, Result>("innerJoin", join);
}

/** Like `innerJoin`, but an item that has no match is combined with undefined. */
export function leftJoin<Left, Right, Result>(
  ...join: Join<Left, Right, Result, never, undefined>
): LazyStage<Left, Awaited<Result>> {
  return hashJoin<Left, Right, Result>("leftJoin", join);
}

/** Like `leftJoin`, and then combines undefined with each of `other` that had no match. */
export function fullJoin<Left, Right, Result>(
  ...join: Join<Left, Right, Result, undefined, undefined>
): LazyStage<Left, Awaited<Result>> {
  return hashJoin<Left, Right, Result>("fullJoin", join);
}
