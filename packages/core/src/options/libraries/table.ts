/** The packages whose `pipe`, `flow` and `compose` we know, as the option `libraries` names them. */
export const LIBRARIES = [
  "lodash",
  "lodash/fp",
  "ramda",
  "remeda",
  "effect",
  "fp-ts",
  "rxjs",
  "redux",
  "es-toolkit",
  "@mobily/ts-belt",
  "syncpipe",
] as const;

export type Library = (typeof LIBRARIES)[number];

/** How one function of a library differs from nested calls. Each field is tested against the package. */
export interface Row {
  readonly library: Library;
  /** Where it is found below the library: folders of a specifier and names of exports alike. */
  readonly path: RegExp;
  /**
   * - `value`: `pipe(x, f, g)`
   * - `list`: `syncpipe(x, [f, g])`
   * - `forward`: `flow(f, g)(x)`
   * - `backward`: `compose(g, f)(x)`
   */
  readonly shape: "value" | "list" | "forward" | "backward";
  /** The first stage gets one argument, however many the composed function does. */
  readonly passesOne?: true;
  /** The composed function's `length` is that of its first stage, which may be at most this. */
  readonly copiesLengthUpTo?: number;
  /** The stages that get the composed function's `this`. */
  readonly passesThisTo?: "first" | "every";
  /** From this many stages on, their `this` is an internal array. */
  readonly leaksFrom?: number;
  /** Given one stage, it returns that very function. */
  readonly returnsLoneStage?: true;
  readonly mostStages?: number;
  /** An array among its arguments is a list of stages. */
  readonly flattens?: true;
  /** It runs the library's own lazy stages item by item, as nested calls do not. */
  readonly fuses?: true;
  /** Why no call of it is ever rewritten. */
  readonly refusal?: string;
}

const LODASH = { passesThisTo: "every", flattens: true, fuses: true } as const;
const RAMDA = { library: "ramda", passesThisTo: "every", copiesLengthUpTo: 10 } as const;
const FLOW = {
  shape: "forward",
  passesThisTo: "first",
  returnsLoneStage: true,
  mostStages: 9,
} as const;
const TOOLKIT = { library: "es-toolkit", passesThisTo: "every" } as const;
const TOOLKIT_FP = { library: "es-toolkit", leaksFrom: 1, fuses: true } as const;

// prettier-ignore
export const ROWS: readonly Row[] = [
  { library: "lodash", path: /^(util\/)?flow$/, shape: "forward", ...LODASH },
  { library: "lodash", path: /^(util\/)?flowRight$/, shape: "backward", ...LODASH },
  { library: "lodash/fp", path: /^(flow|pipe)$/, shape: "forward", ...LODASH },
  { library: "lodash/fp", path: /^(flowRight|compose)$/, shape: "backward", ...LODASH },
  { ...RAMDA, path: /^pipe$/, shape: "forward" },
  { ...RAMDA, path: /^compose$/, shape: "backward" },
  { library: "ramda", path: /^flow$/, shape: "list", refusal: "it is curried, and reads R.__ as a gap" },
  { library: "remeda", path: /^pipe$/, shape: "value", fuses: true },
  { library: "remeda", path: /^piped$/, shape: "forward", passesOne: true, fuses: true },
  { library: "effect", path: /^(Function\/)?pipe$/, shape: "value", leaksFrom: 1 },
  { library: "effect", path: /^(Function\/)?flow$/, ...FLOW },
  { library: "fp-ts", path: /^(function|pipeable)\/pipe$/, shape: "value", leaksFrom: 9 },
  { library: "fp-ts", path: /^function\/flow$/, ...FLOW },
  { library: "rxjs", path: /^(internal\/util\/pipe\/)?pipe$/, shape: "forward", passesOne: true, returnsLoneStage: true },
  { library: "redux", path: /^compose$/, shape: "backward", returnsLoneStage: true },
  { ...TOOLKIT, path: /^(function\/(flow\/)?)?flow$/, shape: "forward" },
  { ...TOOLKIT, path: /^(function\/(flowRight\/)?)?flowRight$/, shape: "backward" },
  { ...TOOLKIT, path: /^compat\/flow$/, shape: "forward", flattens: true },
  { ...TOOLKIT, path: /^compat\/flowRight$/, shape: "backward", flattens: true },
  { ...TOOLKIT_FP, path: /^fp\/pipe$/, shape: "value" },
  { ...TOOLKIT_FP, path: /^fp\/flow$/, shape: "forward", passesThisTo: "first" },
  { library: "@mobily/ts-belt", path: /^pipe$/, shape: "value", leaksFrom: 1 },
  { library: "@mobily/ts-belt", path: /^flow$/, shape: "forward", leaksFrom: 1 },
  { library: "syncpipe", path: /^$/, shape: "list" },
];

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/**
 * The stage makers of fusing libraries whose stages are not lazy. A name that is missing may be.
 * `prop:1` holds for that many arguments only: `prop(stages, "a")` gives whatever `stages` holds.
 */
export const EAGER_MAKERS: Readonly<Partial<Record<Library, ReadonlySet<string>>>> = {
  remeda: names(
    `add addProp capitalize ceil clamp countBy defaultTo:1 divide dropLastWhile endsWith
    entries evolve findLast:1 findLastIndex firstBy:1 floor fromEntries fromKeys groupBy groupByProp
    indexBy invert isDeepEqual isIncludedIn join keys last:0 length mapKeys mapToObj mapValues mean
    meanBy median merge mergeDeep multiply objOf omit omitBy partition pick pickBy product prop:1
    pullObject reduce:2 reverse round set shuffle sort sortBy split splitAt startsWith subtract sum
    sumBy takeLast takeLastWhile tap:1 toCamelCase toKebabCase toLowerCase toSnakeCase toUpperCase
    values`,
  ),
  "es-toolkit": names(
    `fp/add fp/at fp/countBy fp/dropRight fp/dropRightWhile fp/findLast fp/findLastIndex fp/groupBy
    fp/initial fp/join fp/keyBy fp/last fp/length fp/maxBy fp/minBy fp/multiply fp/omit fp/orderBy
    fp/partition fp/pick fp/reverse fp/shuffle fp/sortBy fp/takeRight fp/takeRightWhile`,
  ),
};
