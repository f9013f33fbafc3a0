import { writeFileSync } from "node:fs";
import { bestOf, inFreshProcess, printTable } from "../measure.mjs";
import { drawChart } from "../runtime/chart.mjs";
import { IMPORTS, SIZES, WORKLOADS } from "../runtime/workloads.mjs";

const [BASELINE, ...CONTENDERS] = Object.keys(IMPORTS);
// The loop and the compiled code are close, so they get two turns a round.
const TURNS = [BASELINE, ...CONTENDERS, BASELINE, CONTENDERS[0]];
const CHARTED_SIZE = 50_000;
const run = (...parameters) =>
  inFreshProcess(new URL("../runtime/contender.mjs", import.meta.url), ...parameters);

function ratiosOf(workload, size) {
  let expected;
  const best = bestOf(3, TURNS, (name) => {
    const { ns, digest } = run(name, workload, size);
    if (digest !== (expected ??= digest)) throw new Error(`${name} gets "${workload}" wrong.`);
    return { ns };
  });
  return Object.fromEntries(CONTENDERS.map((name) => [name, best[name].ns / best[BASELINE].ns]));
}

for (const size of SIZES) {
  const workloads = Object.keys(WORKLOADS);
  const ratios = Object.fromEntries(
    workloads.map((workload) => [workload, ratiosOf(workload, size)]),
  );
  const title = `Time as a multiple of an indexed loop, ${size.toLocaleString("en")} items`;
  console.log(`${title}:\n`);
  const cell = (ratio) => (ratio < 10 ? ratio.toFixed(2) : Math.round(ratio).toLocaleString("en"));
  printTable(
    ["", ...workloads],
    CONTENDERS.map((name) => [name, ...workloads.map((workload) => cell(ratios[workload][name]))]),
  );
  if (size === CHARTED_SIZE) {
    writeFileSync(
      new URL("../../docs/inside/runtime-speed.svg", import.meta.url),
      drawChart(`${title} (shorter is faster)`, ratios),
    );
  }
}
