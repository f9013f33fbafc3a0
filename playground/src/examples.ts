import { sketchOf, type Sketch } from "./sketch";

const MIXED = `import { dbg, filter, groupBy } from "pipewright/runtime";

const orders = [
  { region: "north", paid: true },
  { region: "south", paid: true },
  { region: "west", paid: false },
];

// A stage is a function, or an expression that uses %.
// Press Run: dbg shows what each one gave.
const regions = orders
  |> filter((order) => order.paid)
  |> groupBy((order) => order.region)
  |> Object.keys(%)
  |> %.join(" and ")
  |> dbg;

console.log("Paid in", regions);
`;

const AWAIT = `interface User {
  id: number;
  name: string;
}

const load = (id: number): Promise<User> =>
  new Promise((done) => setTimeout(done, 100, { id, name: "ada" }));

const greeting =
  7
  |> load
  |> await
  |> %.name.toUpperCase()
  |> (name) => \`Hello, \${name}!\`;

console.log(greeting);
`;

const SHIFTS = `const trim = (text: string) => text.trim();
const shout = (text: string) => text.toUpperCase() + "!";

"  forward " >> trim >> shout >> console.log;
console.log << shout << trim << " backward  ";

// A shift by what is evidently a number stays a shift.
console.log(1 << 4);

function channel(colour: number, bits: number) {
  "no pipe";
  return (colour >> bits) & 255;
}
console.log(channel(0x12ab34, 8));
`;

const FUSION = `import { filter, map, pipe, sum, take } from "pipewright/runtime";

function* naturals() {
  for (let n = 1; ; n++) yield n;
}

// Switch the mode to compare: production needs no runtime.
const total = pipe(
  naturals(),
  filter((n) => n % 2 === 1),
  map((n) => n * n),
  take(5),
  sum,
);

console.log(total);
`;

const CONTRACTS = `import { check, checked } from "pipewright/contracts";

const add = checked((a, b) => a + b, ["number", "number"], "number");
const row = JSON.parse('{ "name": 42 }');

console.log(add(1, 2));

// Development refuses this row. Production does not look.
try {
  row |> check({ name: { type: "string", required: true } }) |> console.log;
} catch (error) {
  console.log(String(error));
}
`;

const HACK = `// Style "hack" wants the topic in every stage. Try removing one.
const words =
  "the quick brown fox"
  |> ^.split(" ")
  |> ^.map((word) => word.length)
  |> Math.max(...^)
  |> { longest: ^ };

console.log(words);
`;

export const EXAMPLES: ReadonlyMap<string, Sketch> = new Map([
  ["A mixed chain", sketchOf(MIXED)],
  ["Awaiting a stage", sketchOf(AWAIT)],
  ["Piping with >> and <<", sketchOf(SHIFTS, { shiftPipes: true })],
  ["Lazy stages in production", sketchOf(FUSION, { mode: "production" })],
  ["Contracts", sketchOf(CONTRACTS)],
  ["Hack style with ^", sketchOf(HACK, { style: "hack", topicToken: "^" })],
]);
