import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sourceOf } from "../check/project.mjs";
import { openEditor } from "../editor/typist.mjs";
import { median, printTable } from "../measure.mjs";

const [WARM_ROUNDS, ROUNDS] = [3, 6];
const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "pipewright-bench-"));

/** What is typed, for each way of writing: the text before the keys, the keys, and the text after. */
const TASKS = {
  "In a callback": [
    ["pipe(orders, map((order) => order", ".lines", "));"],
    ["orders |> map((order) => order", ".lines", ");"],
  ],
  "Brackets still open": [
    ["pipe(orders, map((order) => order", ".lines", ""],
    ["orders |> map((order) => order", ".lines", ""],
  ],
};

/** Copies of one module of the suite `check`, with a function to type in after half of them. */
function longFile(copies, hasOperators) {
  const [head, base, ...body] = sourceOf(0, hasOperators).split("\n");
  const copy = (index) =>
    body
      .join("\n")
      .replace(
        /\b(Order0|round(?!\()|worth(?!:)|revenue0|largest|regions|notes)\b(?<!\.worth)/g,
        `$1_${index}`,
      );
  const all = Array.from({ length: copies }, (_, index) => copy(index));
  const before = [
    head,
    base,
    ...all.slice(0, copies >> 1),
    "export function draft(orders: Order0_0[]) {",
    "  ",
  ].join("\n");
  const text = [before, "  return orders;", "}", ...all.slice(copies >> 1)].join("\n");
  return { text, place: { line: before.split("\n").length, offset: 3 } };
}

function open(copies, hasOperators) {
  const folder = mkdtempSync(join(scratch, "project-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/pipewright"), "junction");
  symlinkSync(
    join(root, "tests/hosts/ts6/node_modules/typescript"),
    join(folder, "node_modules/typescript"),
    "junction",
  );
  const plugins = hasOperators ? [{ name: "pipewright/ts" }] : [];
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    lib: ["es2022"],
    types: [],
    plugins,
  };
  const { text, place } = longFile(copies, hasOperators);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(join(folder, "long.ts"), text);
  return openEditor(folder, text, place);
}

async function compare(copies) {
  const editors = await Promise.all([open(copies, false), open(copies, true)]);
  const cells = [];
  for (const task of Object.values(TASKS)) {
    const times = [[], []];
    for (let round = -WARM_ROUNDS; round < ROUNDS; round++) {
      for (const [index, editor] of editors.entries()) {
        const each = await editor.type(...task[index], "lines");
        if (round >= 0) times[index].push(...each);
      }
    }
    const cell = (measure) => {
      const [plain, ours] = times.map(measure);
      return `${ours.toFixed(1)} / ${plain.toFixed(1)} ms (${(ours / plain).toFixed(2)}×)`;
    };
    // The first key of each round is the dot, after which the code does not parse.
    cells.push(
      cell(median),
      cell((all) => median(all.filter((_, index) => index % task[0][1].length === 0))),
    );
  }
  await Promise.all(editors.map((editor) => editor.close()));
  return [longFile(copies, true).text.split("\n").length, ...cells];
}

try {
  console.log(
    "Time of tsserver 6 from a key to its completions, with |> / with pipe() and no plugin, median:\n",
  );
  const rows = [];
  for (const copies of [2, 14, 70]) rows.push(await compare(copies));
  printTable(["Lines", ...Object.keys(TASKS).flatMap((name) => [name, "Its dot alone"])], rows);
} finally {
  rmSync(scratch, { recursive: true });
}
