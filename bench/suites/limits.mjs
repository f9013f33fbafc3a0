import { NAMES } from "../limits/inputs.mjs";
import { inFreshProcess, printTable } from "../measure.mjs";

const JOBS = ["transform", "typeView"];
process.env.NODE_OPTIONS = "--max-old-space-size=1024";

function cell(name, job) {
  const script = new URL("../limits/contender.mjs", import.meta.url);
  const { refusal, seconds, megabytes } = inFreshProcess(script, name, job);
  if (Boolean(refusal) !== name.startsWith("past")) throw new Error(`${name}: ${refusal}`);
  return `${refusal ? `${refusal}, ` : ""}${seconds.toFixed(0)} s, ${megabytes.toFixed(0)} MB`;
}

console.log("Files at all of the limits, under a heap of 1 GB, as CPU time and peak memory:\n");
printTable(
  ["Pipelines, filler", ...JOBS],
  NAMES.map((name) => [name, ...JOBS.map((job) => cell(name, job))]),
);
