// Three async stages and a sum, beside one `for await` loop and the peers; and memory over a long
// stream. Each contender runs in a process of its own, and is timed by the CPU it uses.
import { Readable } from "node:stream";
import { setImmediate as idle } from "node:timers/promises";
import { transform } from "pipewright";
import { bestOf, inFreshProcess, printTable } from "../measure.mjs";

const ITEMS = 50_000;
const IMPORT = `import { chunk, filter, map, sum } from "pipewright/async";`;
const STAGES = "source |> filter((n) => n % 3) |> map((n) => n * 2) |> map((n) => n + 1)";

async function* numbers(count) {
  for (let n = 0; n < count; n++) yield n;
}

async function compiled(pipeline, mode) {
  const source = `${IMPORT} export default (source, idle) => ${pipeline};`;
  const { code } = transform(source, { filename: "bench.mjs", mode });
  const linked = code.replace("pipewright/async", import.meta.resolve("pipewright/async"));
  return (await import(`data:text/javascript,${encodeURIComponent(linked)}`)).default;
}

const [keep, double, inc, add] = [(n) => n % 3, (n) => n * 2, (n) => n + 1, (a, b) => a + b];

const CONTENDERS = {
  "One `for await` loop": () => async (source) => {
    let total = 0;
    for await (const n of source) if (n % 3) total += n * 2 + 1;
    return total;
  },
  "Pipewright, production": () => compiled(`${STAGES} |> sum`, "production"),
  "Pipewright, development": () => compiled(`${STAGES} |> sum`, "development"),
  async "streaming-iterables"() {
    const { filter, map, reduce } = await import("streaming-iterables");
    return (source) => reduce(add, 0, map(inc, map(double, filter(keep, source))));
  },
  "Node's Readable": () => (source) =>
    Readable.from(source).filter(keep).map(double).map(inc).reduce(add, 0),
  async IxJS() {
    const { from, sum } = await import("ix/asynciterable");
    const { filter, map } = await import("ix/asynciterable/operators");
    return (source) => sum(from(source).pipe(filter(keep), map(double), map(inc)));
  },
};

const STREAMS = {
  "Three stages": `${STAGES} |> sum`,
  "Eight calls in flight, slow consumer": `${STAGES} |> map(async (n) => n, { concurrency: 8 })
    |> chunk(100) |> map((batch) => idle(batch.length)) |> sum`,
};

async function time(name) {
  const run = await CONTENDERS[name]();
  let [best, total] = [Infinity, 0];
  for (let round = 0; round < 10; round++) {
    const start = process.cpuUsage();
    total = await run(numbers(ITEMS));
    const { user, system } = process.cpuUsage(start);
    best = Math.min(best, user + system);
  }
  return { best, total };
}

/** Megabytes in use after a collection, at each million items. */
async function heaps(name, mode) {
  const samples = [];
  async function* sampled() {
    for (let n = 1; n <= 1e7; n++) {
      if (n % 1e6 === 0) samples.push((globalThis.gc(), process.memoryUsage().heapUsed / 1e6));
      yield n;
    }
  }
  await (
    await compiled(STREAMS[name], mode)
  )(sampled(), idle);
  return samples;
}

const [name, mode] = process.argv.slice(2);
if (name) console.log(JSON.stringify(await (mode ? heaps(name, mode) : time(name))));
else {
  const run = (each) => inFreshProcess(import.meta.url, each);
  const results = Object.entries(bestOf(3, Object.keys(CONTENDERS), run));
  const [[, loop]] = results;
  if (results.some(([, { total }]) => total !== loop.total)) throw new Error("The results differ.");
  printTable(
    ["Contender", "Time"],
    results.map(([each, { best }]) => [each, `${(best / loop.best).toFixed(2)}×`]),
  );
  const rows = Object.keys(STREAMS).flatMap((each) =>
    ["development", "production"].map((inMode) => {
      const samples = inFreshProcess(import.meta.url, each, inMode);
      return [each, inMode, ...[samples[0], samples.at(-1)].map((size) => `${size.toFixed(1)} MB`)];
    }),
  );
  printTable(["Stream", "Mode", "Heap at 1 million", "At 10 million"], rows);
}
