// One project of 500 files, written with pipelines or with `pipe()`.
export const FILES = 500;

/** A stage is a function, or its text with the topic beside the same as an arrow. */
function pipeline(hasOperators, input, ...stages) {
  const forms = stages.map((stage) => (typeof stage === "string" ? [stage, stage] : stage));
  return hasOperators
    ? [input, ...forms.map(([withTopic]) => withTopic)].join("\n    |> ")
    : `pipe(\n    ${[input, ...forms.map(([, asArrow]) => asArrow)].join(",\n    ")},\n  )`;
}

export function sourceOf(index, hasOperators) {
  const chain = pipeline.bind(null, hasOperators);
  const parent = (index - 1) >> 1;
  return `import { filter, groupBy, map, ${hasOperators ? "" : "pipe, "}sortBy, sum, take, toArray } from "pipewright/runtime";
${index > 0 ? `import { revenue${parent} as base } from "./orders${parent}.js";` : "const base = (all: unknown[]) => all.length;"}

export interface Order${index} {
  id: number;
  region: "north" | "south";
  paid: boolean;
  note?: string;
  lines: { price: number; units: number }[];
}

const round = (amount: number) => Math.round(amount * 100) / 100;

function worth(order: Order${index}): number {
  return ${chain("order.lines", "map((line) => line.price * line.units)", "sum", "round")};
}

export function revenue${index}(orders: Order${index}[]): number {
  return ${chain("orders", "filter((order) => order.paid)", "map(worth)", "sum", ["% + base(orders)", "(total) => total + base(orders)"])};
}

export function largest(orders: Order${index}[], limit: number) {
  return ${chain("orders", "map((order) => ({ id: order.id, worth: worth(order) }))", "sortBy((entry) => -entry.worth)", "take(limit)", "toArray")};
}

export function regions(orders: Order${index}[]) {
  return ${chain("orders", "groupBy((order) => order.region)", ["Object.keys(%)", "(groups) => Object.keys(groups)"], ["`${%.length}: ${%.join()}`", "(names) => `${names.length}: ${names.join()}`"])};
}

export function notes(orders: Order${index}[]) {
  return ${chain("orders", "map((order) => order.note)", "filter((note) => note !== undefined)", "toArray", "((all) => all.join())")};
}
`;
}

export function projectFiles(hasOperators) {
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    skipLibCheck: true,
    noEmit: true,
  };
  const sources = Array.from({ length: FILES }, (_, index) => [
    `orders${index}.ts`,
    sourceOf(index, hasOperators),
  ]);
  return [
    ["package.json", '{ "type": "module" }'],
    ["tsconfig.json", JSON.stringify({ compilerOptions })],
    ...sources,
  ];
}
