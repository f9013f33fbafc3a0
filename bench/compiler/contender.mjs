// Times one compiler on one input. Prints its median time and how far it raised the peak of memory.
import { readFileSync } from "node:fs";
import babel from "@babel/core";
import theirs from "@babel/plugin-proposal-pipeline-operator";
import { transform } from "pipewright";
import ours from "pipewright/babel";
import { median } from "../measure.mjs";
import { oneScope, plainFile, typicalFile } from "./sources.mjs";

const filename = "bench.ts";
const throughBabel = (plugins) => (source) =>
  babel.transformSync(source, {
    filename,
    configFile: false,
    babelrc: false,
    sourceMaps: true,
    compact: false,
    parserOpts: { plugins: ["typescript"] },
    plugins,
  });

const COMPILERS = {
  transform: (source) => transform(source, { filename }),
  "pipewright/babel": throughBabel([ours]),
  "Babel's plugin": throughBabel([[theirs, { proposal: "hack", topicToken: "%" }]]),
};

const [name, input] = process.argv.slice(2);
const source = { typical: typicalFile, plain: plainFile }[input]?.() ?? oneScope(Number(input));

/** On a busy machine, `BENCH_CLOCK=thread` counts only the time for which Linux ran the main thread. */
const now =
  process.env.BENCH_CLOCK === "thread"
    ? () => parseInt(readFileSync("/proc/thread-self/schedstat", "utf8")) / 1e6
    : () => performance.now();

function time(text) {
  const start = now();
  const { code, map } = COMPILERS[name](text);
  // A host has no use for the map of a file that did not change.
  if (code.includes("|>") || (code !== text && !map.mappings)) throw new Error(`${name} failed.`);
  return now() - start;
}

time(oneScope(1));
globalThis.gc();
const before = process.resourceUsage().maxRSS;
const first = time(source);
const megabytes = (process.resourceUsage().maxRSS - before) / 1024;

const times = [];
for (const end = now() + 3000; now() < end && times.length < 300;) times.push(time(source));
// The first half is for the engine to warm up.
console.log(JSON.stringify({ first, ms: median(times.slice(times.length >> 1)), megabytes }));
