// Times one contender on one workload and size. Prints CPU nanoseconds a call at its best, and a digest of the result.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { transform } from "pipewright";
import { REWRITES } from "./rewrites.mjs";
import { createItems, IMPORTS, WORKLOADS } from "./workloads.mjs";

const [name, workload, size] = process.argv.slice(2);
const programs = WORKLOADS[workload] ?? REWRITES[workload];
const isOurs = name.startsWith("Pipewright");
const body = programs[isOurs ? "Pipewright" : name];
let source = `${IMPORTS[name]} ${(isOurs && programs.constants) || ""} return (items) => { ${body} };`;
if (name === "Pipewright, compiled") {
  source = transform(source, { mode: "production" }).code;
  if (source.includes("pipewright")) throw new Error(`The runtime was not erased from: ${source}`);
}
const run = await eval(`async (require) => { ${source} }`)(createRequire(import.meta.url));
const items = (programs.createItems ?? createItems)(Number(size));
globalThis.gc();

/** CPU time in milliseconds, which other work on the machine does not add to. */
function now() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

let result;
function time(calls) {
  const start = now();
  for (let call = 0; call < calls; call++) result = run(items);
  return now() - start;
}

let calls = 1;
for (const end = now() + 100; now() < end;) if (time(calls) < 5) calls *= 2;
const samples = [];
for (const end = now() + 100; now() < end || samples.length < 3;) {
  samples.push((time(calls) / calls) * 1e6);
}
const summary = JSON.stringify(result, (_, value) =>
  value?.[0]?.region ? value.length : value instanceof Set ? [...value] : value,
);
console.log(
  JSON.stringify({
    ns: Math.min(...samples),
    digest: createHash("sha1").update(summary).digest("hex"),
  }),
);
