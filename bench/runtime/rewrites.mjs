// One job for each of the optimiser's rewrites, beside the fastest plain code that does it.
import { each } from "./workloads.mjs";

const HAND = "hand-written loop";

const fraction = (_, n) => ((n * 7919) % 10_007) / 100;
const fractions = (length) => Array.from({ length }, fraction);
const typed = (length) => Float64Array.from({ length }, fraction);
const scores = (length) => fractions(length).map((score, id) => ({ id, score }));

const PAID = "filter((o) => o.paid)";
const TOTAL = "map((o) => o.total)";
const RUN = `pipe(items, ${PAID}, ${TOTAL})`;
const eachPaid = (start, step) => `${start}; ${each("o", `if (o.paid) ${step};`)} return r;`;
const PUSHED = eachPaid("const r = []", "r.push(o.total)");
const ADDED = eachPaid("let r = 0", "r += o.total");
const SORTED = "items.slice().sort((a, b) => a.score - b.score)";
const LONG = "n > 50\n ? n * 1.5\n : n / 2";

export const REWRITES = {
  "`map`, `sum` over fractions": {
    createItems: fractions,
    [HAND]: `let s = 0; ${each("n", "s += n * 1.5;")} return s;`,
    Pipewright: "return pipe(items, map((n) => n * 1.5), sum);",
  },
  "The same, with a body printed once": {
    createItems: fractions,
    [HAND]: `let s = 0; ${each("n", `s += ${LONG};`)} return s;`,
    Pipewright: `return pipe(items, map((n) => ${LONG}), sum);`,
  },
  "That over a Set, against `for…of`": {
    createItems: (length) => new Set(fractions(length).map((n, index) => n + index / 1e7)),
    [HAND]: `let s = 0; for (const n of items) s += ${LONG}; return s;`,
    Pipewright: `return pipe(items, map((n) => ${LONG}), sum);`,
  },
  "`filter`, `sum` over a Float64Array": {
    createItems: typed,
    [HAND]: `let s = 0; ${each("n", "if (n > 50) s += n;")} return s;`,
    Pipewright: "return pipe(items, filter((n) => n > 50), sum);",
  },
  "`map`, `toArray`": {
    [HAND]: `const r = new Array(items.length); ${each("o", "r[i] = o.total;")} return r;`,
    Pipewright: `return pipe(items, ${TOTAL}, toArray);`,
  },
  "A lazy run into `[...%]`": { [HAND]: PUSHED, Pipewright: `return [...${RUN}];` },
  "Into `new Set(%)`": {
    [HAND]: eachPaid("const r = new Set()", "r.add(o.total)"),
    Pipewright: `return new Set(${RUN});`,
  },
  "Into `Array.from`": {
    [HAND]: PUSHED,
    Pipewright: `return pipe(items, ${PAID}, ${TOTAL}, Array.from);`,
  },
  "Into `for…of`": {
    [HAND]: ADDED,
    Pipewright: `let r = 0; for (const n of ${RUN}) {\n r += n;\n} return r;`,
  },
  "Stages held in constants": {
    [HAND]: ADDED,
    constants: `const paid = ${PAID}; const totals = ${TOTAL};`,
    Pipewright: "return pipe(items, paid, totals, sum);",
  },
  "A `flow` held in a constant": {
    [HAND]: ADDED,
    constants: `const paidTotals = flow(${PAID}, ${TOTAL});`,
    Pipewright: "return pipe(items, paidTotals, sum);",
  },
  "`range`, `map`, `sum`": {
    [HAND]: "let s = 0; for (let n = 0; n < items.length; n++) s += n % 7; return s;",
    Pipewright: "return pipe(range(0, items.length), map((n) => n % 7), sum);",
  },
  "`sortBy`, `take(10)`, against sort and slice": {
    createItems: scores,
    [HAND]: `return ${SORTED}.slice(0, 10);`,
    Pipewright: "return pipe(items, sortBy((o) => o.score), take(10), toArray);",
  },
  "`sortBy`, against a native sort": {
    createItems: scores,
    [HAND]: `return ${SORTED};`,
    Pipewright: "return pipe(items, sortBy((o) => o.score));",
  },
};
