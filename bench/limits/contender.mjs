// Compiles one input that is at all of a file's limits at once. Prints its time and its peak of memory.
import { transform, typeView } from "pipewright";
import { inputOf } from "./inputs.mjs";

const [name, job] = process.argv.slice(2);
const { source, options } = inputOf(name);
const result = { transform, typeView }[job](source, { filename: "bench.ts", ...options });
if (job === "transform" && !result.map.mappings) throw new Error("There is no source map.");
const refusal = result.diagnostics.find(({ severity }) => severity === "error")?.code;
const { maxRSS, userCPUTime } = process.resourceUsage();
console.log(JSON.stringify({ refusal, seconds: userCPUTime / 1e6, megabytes: maxRSS / 1024 }));
