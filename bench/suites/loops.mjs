// Each rewrite of the optimiser: its time beside the fastest plain code, and its bytes beside the runtime's.
import { buildSync } from "esbuild";
import { transform } from "pipewright";
import { bestOf, inFreshProcess, printTable } from "../measure.mjs";
import { REWRITES } from "../runtime/rewrites.mjs";
import { IMPORTS } from "../runtime/workloads.mjs";

const SIZE = 50_000;
const [BASELINE, COMPILED] = Object.keys(IMPORTS);
const CONTENDER = new URL("../runtime/contender.mjs", import.meta.url);

function ratioOf(work) {
  let expected;
  const best = bestOf(5, [BASELINE, COMPILED], (name) => {
    const { ns, digest } = inFreshProcess(CONTENDER, name, work, SIZE);
    if (digest !== (expected ??= digest)) throw new Error(`${name} gets "${work}" wrong.`);
    return { ns };
  });
  return (best[COMPILED].ns / best[BASELINE].ns).toFixed(2);
}

/** A bundle of the one pipeline, with all that it needs. */
function bytesOf({ constants = "", Pipewright: body }, mode) {
  const imports = IMPORTS[COMPILED].replace(/const (.*) = require\((.*)\)/, "import $1 from $2");
  const source = `${imports} ${constants} export default (items) => { ${body} };`;
  const stdin = { contents: transform(source, { mode }).code, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].contents.length.toLocaleString("en");
}

printTable(
  ["Work", "Time", "Bytes, compiled", "Bytes, uncompiled"],
  Object.entries(REWRITES).map(([work, programs]) => [
    work,
    ratioOf(work),
    ...["production", "development"].map((mode) => bytesOf(programs, mode)),
  ]),
);
