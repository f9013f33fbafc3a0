// Each contender's way to do each job, as the source of a function of `items`.
// The two Pipewright rows run the same text, compiled for production and not at all.

export const IMPORTS = {
  "hand-written loop": "",
  "Pipewright, compiled":
    'const { pipe, flow, filter, map, flatMap, take, toArray, sum, groupBy, sortBy, range } = require("pipewright/runtime");',
  get "Pipewright, uncompiled"() {
    return this["Pipewright, compiled"];
  },
  "array methods": "",
  lodash: 'const _ = require("lodash");',
  Ramda: 'const R = require("ramda");',
  Remeda: 'const R = require("remeda");',
  "ts-belt": 'const { pipe, A } = require("@mobily/ts-belt");',
  Effect: 'const { pipe } = await import("effect/Function"), A = await import("effect/Array");',
};

const STEPS = "(n) => n + 1, (n) => n * 3, (n) => n % 7, Math.abs";
const PAID = "(o) => o.paid";
const TOTAL = "(o) => o.total";
const REGION = "(o) => o.region";
const PARTS = "(o) => o.parts";
const LARGE = "(n) => n > 90";

/** The fastest plain way to visit an array. */
export const each = (item, body, array = "items", i = "i") =>
  `for (let ${i} = 0; ${i} < ${array}.length; ${i}++) { const ${item} = ${array}[${i}]; ${body} }`;

const perItem = (expression, setUp = "") =>
  `${setUp} let s = 0; ${each("o", `s += ${expression};`)} return s;`;
const piped = (pipe, ...stages) => `return ${pipe}(items, ${stages.join(", ")});`;
const flowed = (...stages) => `return R.pipe(${stages.join(", ")})(items);`;

export const WORKLOADS = {
  "scalar stages": {
    "hand-written loop": perItem("Math.abs(((o.total + 1) * 3) % 7)"),
    Pipewright: perItem(`pipe(o.total, ${STEPS})`),
    "array methods": perItem(`[${STEPS}].reduce((n, f) => f(n), o.total)`),
    lodash: perItem("f(o.total)", `const f = _.flow(${STEPS});`),
    Ramda: perItem("f(o.total)", `const f = R.pipe(${STEPS});`),
    Remeda: perItem(`R.pipe(o.total, ${STEPS})`),
    "ts-belt": perItem(`pipe(o.total, ${STEPS})`),
    Effect: perItem(`pipe(o.total, ${STEPS})`),
  },
  "filter, map, sum": {
    "hand-written loop": `let s = 0; ${each("o", "if (o.paid) s += o.total;")} return s;`,
    Pipewright: piped("pipe", `filter(${PAID})`, `map(${TOTAL})`, "sum"),
    "array methods": `return items.filter(${PAID}).map(${TOTAL}).reduce((s, n) => s + n, 0);`,
    lodash: `return _(items).filter(${PAID}).map(${TOTAL}).sum();`,
    Ramda: flowed(`R.filter(${PAID})`, `R.map(${TOTAL})`, "R.sum"),
    Remeda: piped("R.pipe", `R.filter(${PAID})`, `R.map(${TOTAL})`, "R.sum()"),
    "ts-belt": piped(
      "pipe",
      `A.filter(${PAID})`,
      `A.map(${TOTAL})`,
      "A.reduce(0, (s, n) => s + n)",
    ),
    Effect: piped("pipe", `A.filter(${PAID})`, `A.map(${TOTAL})`, "A.reduce(0, (s, n) => s + n)"),
  },
  "early exit": {
    "hand-written loop": `const r = []; ${each("o", "if (o.total > 90 && r.push(o.total) === 20) break;")} return r;`,
    Pipewright: piped("pipe", `map(${TOTAL})`, `filter(${LARGE})`, "take(20)", "toArray"),
    "array methods": `return items.map(${TOTAL}).filter(${LARGE}).slice(0, 20);`,
    lodash: `return _(items).map(${TOTAL}).filter(${LARGE}).take(20).value();`,
    Ramda: `return R.into([], R.compose(R.map(${TOTAL}), R.filter(${LARGE}), R.take(20)), items);`,
    Remeda: piped("R.pipe", `R.map(${TOTAL})`, `R.filter(${LARGE})`, "R.take(20)"),
    "ts-belt": piped("pipe", `A.map(${TOTAL})`, `A.filter(${LARGE})`, "A.take(20)"),
    Effect: piped("pipe", `A.map(${TOTAL})`, `A.filter(${LARGE})`, "A.take(20)"),
  },
  flatMap: {
    "hand-written loop": `let s = 0; ${each("{ parts }", each("n", "s += n;", "parts", "j"))} return s;`,
    Pipewright: piped("pipe", `flatMap(${PARTS})`, "sum"),
    "array methods": `return items.flatMap(${PARTS}).reduce((s, n) => s + n, 0);`,
    lodash: `return _(items).flatMap(${PARTS}).sum();`,
    Ramda: flowed(`R.chain(${PARTS})`, "R.sum"),
    Remeda: piped("R.pipe", `R.flatMap(${PARTS})`, "R.sum()"),
    // Its own flatMap copies the result for each item, and would take hours on a million.
    "ts-belt": piped("pipe", `A.map(${PARTS})`, "A.flat", "A.reduce(0, (s, n) => s + n)"),
    Effect: piped("pipe", `A.flatMap(${PARTS})`, "A.reduce(0, (s, n) => s + n)"),
  },
  groupBy: {
    "hand-written loop": `const g = Object.create(null); ${each("o", "if (o.paid) (g[o.region] ??= []).push(o);")} return g;`,
    Pipewright: piped("pipe", `filter(${PAID})`, `groupBy(${REGION})`),
    "array methods": `return items.filter(${PAID}).reduce((g, o) => ((g[o.region] ??= []).push(o), g), Object.create(null));`,
    lodash: `return _(items).filter(${PAID}).groupBy(${REGION}).value();`,
    Ramda: flowed(`R.filter(${PAID})`, `R.groupBy(${REGION})`),
    Remeda: piped("R.pipe", `R.filter(${PAID})`, `R.groupBy(${REGION})`),
    "ts-belt": piped("pipe", `A.filter(${PAID})`, `A.groupBy(${REGION})`),
    Effect: piped("pipe", `A.filter(${PAID})`, `A.groupBy(${REGION})`),
  },
};

export const SIZES = [10, 50_000];

export function createItems(count) {
  const regions = ["north", "south", "east", "west"];
  return Array.from({ length: count }, (_, n) => ({
    total: (n * 37) % 100,
    paid: n % 3 !== 0,
    region: regions[n % 4],
    parts: [n % 5, n % 7, 1],
  }));
}
