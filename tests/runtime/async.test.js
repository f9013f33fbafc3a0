const { EventEmitter, on } = require("node:events");
const { Readable } = require("node:stream");
const { setImmediate: idle } = require("node:timers/promises");
const { chunk, first, forEach, map, sum, take, toArray } = require("pipewright/async");
const { pipe } = require("pipewright/runtime");
const { createProject } = require("../support/project");

/** Endless numbers, and a callback whose calls the test settles itself. */
function bench() {
  const state = { read: 0, closed: 0, calls: [] };
  state.source = {
    [Symbol.asyncIterator]: () => ({
      next: async () => ({ value: state.read++, done: false }),
      return: async () => (state.closed++, {}),
    }),
  };
  state.callback = (value, index, { signal }) =>
    new Promise((resolve, reject) => state.calls.push({ resolve, reject, signal }));
  state.aborted = () => state.calls.map(({ signal }) => signal.aborted);
  return state;
}

describe("sources", () => {
  test("a Node stream is read, and destroyed by an early exit", async () => {
    const stream = Readable.from([1, 2, 3, 4]);
    expect(await pipe(stream, take(2), sum)).toBe(3);
    expect(stream.destroyed).toBe(true);
  });

  test("a web stream is read, and cancelled by an early exit", async () => {
    const cancel = jest.fn();
    const stream = new ReadableStream({ pull: (controller) => controller.enqueue(2), cancel });
    expect(await pipe(stream, take(3), sum)).toBe(6);
    expect(cancel).toHaveBeenCalledTimes(1);
  });

  test("as in for await, promises are awaited in a sync iterable and not in an async one", async () => {
    const promise = Promise.resolve(1);
    const stream = new ReadableStream({ pull: (controller) => controller.enqueue(promise) });
    expect(await pipe([promise, 2], chunk(2), first)).toEqual([1, 2]);
    expect(await pipe(stream, take(1), chunk(1), first)).toEqual([promise]);
  });

  test("readers that do not wait for one another each get their own items", async () => {
    const pairs = pipe([1, 2, 3, 4, 5, 6], chunk(2));
    const results = await Promise.all([
      pairs.next(),
      pairs.next(),
      pairs.return("end"),
      pairs.next(),
    ]);
    expect(results.map(({ value }) => value)).toEqual([[1, 2], [3, 4], "end", undefined]);

    const shared = pipe([1, 2, 3, 4, 5, 6], chunk(2));
    const halves = await Promise.all([0, 1].map(() => pipe(shared, map(String), toArray)));
    expect(halves).toEqual([["1,2", "5,6"], ["3,4"]]);
  });

  test("mistakes are named", async () => {
    await expect(sum(5)).rejects.toThrow("sum: input is not iterable, got number");
    expect(() => map(String)(Promise.resolve([]))).toThrow(
      "map: input is not iterable, got object",
    );
    for (const options of [{ concurrency: 0 }, { concurrency: NaN }, 8, null]) {
      expect(() => map(String, options)).toThrow("map: argument 2 is not { concurrency }");
    }
  });
});

describe("concurrency", () => {
  test("it reads no further ahead than its limit, and gives results in order", async () => {
    const { source, callback, calls } = bench();
    const results = map(callback, { concurrency: 3 })(source);
    await idle();
    expect(calls).toHaveLength(0);
    const head = results.next();
    await idle();
    calls[2].resolve("c");
    calls[1].resolve("b");
    await idle();
    expect(calls).toHaveLength(3);
    calls[0].resolve("a");
    expect([(await head).value, (await results.next()).value]).toEqual(["a", "b"]);
    await idle();
    expect(calls).toHaveLength(4);
  });

  test("with ordered: false, results and errors come as they settle", async () => {
    const state = bench();
    const results = map(state.callback, { concurrency: 3, ordered: false })(state.source);
    const head = results.next();
    await idle();
    state.calls[2].resolve("c");
    state.calls[1].reject(new Error("b"));
    expect((await head).value).toBe("c");
    await expect(results.next()).rejects.toThrow("b");
    expect([state.aborted(), state.closed]).toEqual([[true, false, false], 1]);
  });

  test("after an error no call starts, later ones are told, and earlier ones still count", async () => {
    const state = bench();
    const seen = [];
    const done = pipe(
      state.source,
      map(state.callback, { concurrency: 4 }),
      forEach((each) => seen.push(each)),
    );
    await idle();
    state.calls[2].reject(new Error("third"));
    await idle();
    expect(state.aborted()).toEqual([false, false, false, true]);
    state.calls[1].reject(new Error("second"));
    state.calls[0].resolve("a");
    await expect(done).rejects.toThrow("second");
    expect([seen, state.read, state.closed]).toEqual([["a"], 4, 1]);
  });

  test("an early exit tells the calls in flight, and not those that have finished", async () => {
    const state = bench();
    const done = pipe(state.source, map(state.callback, { concurrency: 3 }), take(1), toArray);
    await idle();
    state.calls[0].resolve("a");
    expect(await done).toEqual(["a"]);
    expect([state.aborted(), state.read, state.closed]).toEqual([[false, true, true], 3, 1]);
  });

  test("a callback that throws at once starts no other", async () => {
    const callback = jest.fn(() => JSON.parse("{"));
    await expect(forEach(callback, { concurrency: 5 })([1, 2, 3])).rejects.toThrow("JSON");
    expect(callback).toHaveBeenCalledTimes(1);
  });

  test("a source's error comes after the results before it", async () => {
    async function* failing() {
      yield* [1, 2];
      throw new Error("source");
    }
    const seen = [];
    const done = pipe(
      failing(),
      map((n) => idle(n), { concurrency: 5 }),
      forEach((n) => seen.push(n)),
    );
    await expect(done).rejects.toThrow("source");
    expect(seen).toEqual([1, 2]);
  });

  test("a source that has gone quiet holds back neither a result nor the end", async () => {
    async function* stuck() {
      yield 1;
      await new Promise(() => {});
    }
    const emitter = new EventEmitter();
    const events = on(emitter, "data");
    emitter.emit("data", 1);
    for (const source of [stuck(), events]) {
      expect(await pipe(source, map(Number, { concurrency: 2 }), first)).toBe(1);
    }
    expect(emitter.listenerCount("data")).toBe(0);
  });
});

test("no rejection goes unhandled", () => {
  const project = createProject({
    "main.mjs": `
      import { setTimeout as sleep } from "node:timers/promises";
      import { first, forEach, map } from "pipewright/async";
      async function* source() { try { yield* [1, 5, 9]; await sleep(3); throw "read"; } finally { throw "close"; } }
      const fails = async (n) => { await sleep(n); throw "call " + n; };
      for (const ordered of [true, false]) for (const concurrency of [2, 9]) {
        await forEach(fails, { concurrency, ordered })(source()).catch(console.log);
        await first(map((n) => n > 1 ? fails(n) : n, { concurrency, ordered })(source())).catch(() => {});
      }`,
  });
  expect(project.node(["main.mjs"])).toMatchObject({
    stdout: expect.stringMatching(/^call 1\ncall 1\n/),
    stderr: "",
    status: 0,
  });
});

test("a million items pass through a heap that could not hold them, also behind a slow consumer", () => {
  const project = createProject({
    "main.mjs": `
      import { setImmediate as idle } from "node:timers/promises";
      import * as A from "pipewright/async";
      import { pipe } from "pipewright/runtime";
      async function* endless() { for (let n = 0; ; n++) yield { n, load: [n, n, n] }; }
      console.log(await pipe(
        endless(), A.take(1e6), A.map((item) => item, { concurrency: 8 }), A.chunk(500),
        A.map((batch) => idle(batch.length)), A.sum,
      ));`,
  });
  expect(project.node(["--max-old-space-size=24", "main.mjs"])).toMatchObject({
    stdout: "1000000\n",
    status: 0,
  });
});
