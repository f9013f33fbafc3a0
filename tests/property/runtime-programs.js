// Generates programs over every stage of the runtime, and over `chain`. Values are numbers or
// iterables of numbers, and a stage only gets the kind it takes, so every error is the program's own.

const NAMES = `pipe, flow, compose, pipeAsync, flowAsync, chain, tap, log, when, unless, ifElse, cond, defaultTo, maybe,
  until, attempt, prop, invoke, stage, map, filter, flatMap, take, drop, takeWhile, dropWhile, scan, unique, uniqueBy,
  chunk, zip, toArray, sum, count, first, last, reduce, find, some, every, forEach, groupBy, sortBy, join,
  range, repeat, flatten, concat, window, chunkBy, union, intersect, except, innerJoin, leftJoin, fullJoin, min, max,
  average, reverse, toSet, minBy, maxBy, toMap, countBy, partition, at, desc`;

const PRELUDE = `
const { ${NAMES} } = require("pipewright/runtime");
let calls = 0, n = 2;
const kept = [];
function note(label, v) { trace(label, v); return v; }
function bump(v) { n = ++calls % 4; return v; }
function boom(v) { if (++calls % 7 === 0) throw calls % 2 ? calls : undefined; return v; }
function keep(closure) { kept.push(closure); return closure(); }
function named(...values) { trace("named", this?.id, values); return (values[0] | 0) + 1; }
function make(label) { trace("make", label); return (...values) => named(...values) % 3; }
const o = { id: "o", named };
const extended = chain.extend({ add: (a) => (v) => v + a, traced(a) { trace("maker", a); return named; } });
function* generated(id, length) { try { for (let i = 0; i < length; i++) yield note(id, i % 4); } finally { trace("end", id); } }
let live = [];
function change(v) { if (++calls % 3) live.pop(); else if (calls < 20) live.push(1, 2); return v; }
function array(kind, length) {
  const items = Array.from({ length }, (_, i) => (i * 7) % 5);
  if (kind === "holes") delete items[1];
  if (kind === "iterator") items[Symbol.iterator] = () => generated("own", 2);
  if (kind === "subclass") return class extends Array { *[Symbol.iterator]() { yield 4; } }.from(items);
  if (kind === "typed") return Float64Array.from(items);
  if (kind === "length") return class extends Uint8Array { get length() { return 1; } }.from(items);
  return (live = items);
}
const missing = (v) => [v, null, 1, NaN, -v, undefined][(v + calls++) % 6];
const downwards = { descending: missing };
function custom(id, length, fault) {
  return { [Symbol.iterator]() {
    let i = note("open " + id, 0);
    return {
      next() { if (fault === "next" && i === 2) throw id; return { done: i >= length, value: note(id, i++) }; },
      return() { trace("close", id); if (fault === "return") throw "closing " + id; return {}; },
    };
  } };
}
`;

class Generator {
  constructor(random) {
    this.random = random;
    this.ids = 0;
  }

  choose(...makers) {
    const chosen = this.random.pick(makers);
    return typeof chosen === "function" ? chosen() : chosen;
  }

  id() {
    return `"${++this.ids}"`;
  }

  separator() {
    return this.choose(" ", " ", "\n", " // comment\n");
  }

  list(items) {
    return items.map((item, index) => (index ? `,${this.separator()}` : "") + item).join("");
  }

  number() {
    return this.choose("2", "0", "1", "n", () => `note(${this.id()}, 3)`, "bump(1)");
  }

  source() {
    const length = this.random.below(6);
    return this.choose(
      "[3, 1, 2, 1, 0]",
      () => `generated(${this.id()}, ${length})`,
      () => `custom(${this.id()}, ${length}, ${this.choose('""', '""', '"next"', '"return"')})`,
      "new Set([n, 5])",
      "[]",
      () => `array("plain", ${this.choose(length, 14)})`,
      () =>
        `array("${this.choose("holes", "iterator", "subclass", "typed", "length")}", ${length})`,
    );
  }

  /** A source that is erased only at the head of a loop. */
  counted() {
    return this.choose(
      () => `range(${this.choose("0", "-1", "n")}, ${this.choose("4", "n + 2")})`,
      () =>
        `range(${this.number()}, ${this.choose("-2", "3")}, ${this.choose("-1", "2", "0.75", "n - 1.5", "void 0")})`,
      () => `repeat(${this.number()}, ${this.number()})`,
    );
  }

  sort() {
    const callback = () => this.choose("missing", "(v) => missing(v)", () => this.callback(true));
    const key = () => this.choose(callback, () => `desc(${callback()})`, "downwards");
    return `sortBy(${this.list(this.random.times(1, 3, key))})`;
  }

  /** A function from a number, and perhaps an index, to a number. */
  callback(hasIndex) {
    return this.choose(
      "(v) => v % 2",
      () => `(v) => note(${this.id()}, v + n)`,
      () => (hasIndex ? `(v, i) => note(${this.id()}, v * 2 + i) % 5` : "(v) => v * v"),
      () => (hasIndex ? "(v, i) => keep(() => v + i)" : "(v) => keep(() => v)"),
      "(n) => ({ n }).n + 1",
      "(v) => change(v)",
      () => `${this.choose("()", "(v)")} => ${this.number()}`,
      "(v) => { return boom(v) }",
      "(v) => { trace(v); return bump(v) < 3 ? 1 : 0; }",
      "(v) =>\n v // comment\n + 1",
      () => `(v) => pipe(v, ${this.choose("named", "tap(named)", "when(named, (v) => -v)")})`,
      "named",
      "o.named",
      () => `make(${this.id()})`,
    );
  }

  reducer() {
    return this.choose(
      "(a, v) => a + v",
      "(a, v, i) => keep(() => a + v * i)",
      "named",
      "(a) => boom(a + 1)",
    );
  }

  /** Stages from an iterable of numbers to another. */
  lazy() {
    const callback = () => this.callback(true);
    const withCallback = () => [
      `${this.choose("map", "filter", "takeWhile", "dropWhile", "uniqueBy")}(${callback()})`,
    ];
    return this.choose(
      withCallback,
      withCallback,
      () => [`${this.choose("take", "drop")}(${this.number()})`],
      () => [`flatMap((v) => ${this.choose("[v, v + 1]", () => this.source())})`],
      () => [`scan(${this.reducer()}, ${this.number()})`],
      () => [this.choose("unique", "unique()")],
      () => [
        `chunk(${this.choose("2", "3", "n + 1")})`,
        this.choose("map((c) => note(0, c).length)", "flatMap((c) => c)"),
      ],
      () => [`zip(${this.source()})`, "map(([a, b]) => a * 3 + b)"],
      () => [
        this.choose(`window(${this.choose("2", "n + 1")})`, () => `chunkBy(${callback()})`),
        this.choose("map((c) => note(0, c).length)", "flatten"),
      ],
      () => [`concat(${this.list(this.random.times(0, 2, () => this.source()))})`],
      () => [`${this.choose("union", "intersect", "except")}(${this.source()})`],
      () => {
        const combine = this.choose("named", "(a, b) => keep(() => (a ?? 7) + (b ?? 9))");
        const operands = this.list([this.source(), callback(), callback(), combine]);
        return [`${this.choose("innerJoin", "leftJoin", "fullJoin")}(${operands})`];
      },
      () => this.sorted(),
      () => [this.store(this.lazy())],
    );
  }

  sorted() {
    return [this.sort(), ...this.choose([], ["take(2)"], () => [`take(${this.number()})`])];
  }

  /** The name of a constant that holds the stages. */
  store(stages) {
    if (!this.constants) return `flow(${this.list(stages)})`;
    const name = `stored${this.constants.length}`;
    const value =
      stages.length > 1 ? `flow(${this.list(stages)})` : stages[0].replace(/^unique$/, "$&()");
    // A constant is erased only if a pipeline uses it, and stays a function if anything else does.
    const uses = `pipe([], ${name}); ${this.choose("", `${name}([]);`, `trace(${name}.length > 1);`)}`;
    this.constants.push(`const ${name} = ${value}${this.choose(";", "\n")} ${uses}`);
    return name;
  }

  /** Stages from an iterable of numbers to a number. */
  finish() {
    const callback = () => this.callback(true);
    const size = "(v) => note(0, JSON.stringify(v?.has ? [...v] : v) ?? '').length";
    return this.choose(
      () => [this.choose("sum", "count")],
      () => [
        this.choose("first", "last", "min", "max", "average", "at(1)", "at(n - 2)"),
        `defaultTo(${this.number()})`,
      ],
      () => [`reduce(${this.reducer()}, ${this.number()})`],
      () => [
        `${this.choose("find", "some", "every", "forEach", "groupBy", "countBy", "minBy", "maxBy", "partition", "toMap")}(${callback()})`,
        size,
      ],
      () => [`toMap(${callback()}, ${this.choose(callback, "void 0")})`, size],
      () => [
        this.choose("toArray", "reverse", "toSet", "join()", 'join("-")'),
        this.choose(size, 'prop("length")'),
      ],
      // These leave a lazy stage's iterator in the program's own hands.
      () => [
        this.choose(
          "Array.from",
          "(it) => [...it]",
          "(it) => new Set(it)",
          "(it) => [it.return?.(7), ...it]",
          "([a]) => a",
          "([]) => 0",
          "(it) => { for (const v of it) if (v > 1) return v; }",
        ),
        size,
      ],
    );
  }

  /** One stage from a number to a number. */
  scalar(depth) {
    if (depth <= 0) return this.callback(false);
    const inner = () => this.scalar(depth - 1);
    const several = () => this.random.times(0, 3, inner);
    return this.choose(
      () => this.callback(false),
      () => `${this.choose("tap", "flow")}(${inner()})`,
      () => `log(${this.choose("", '"label"', "n ? undefined : 'n'")})`,
      () => `${this.choose("when", "unless")}(${inner()}, ${inner()})`,
      () => `ifElse(${this.list([inner(), inner(), inner()])})`,
      () => `cond([[${inner()}, ${inner()}], [${inner()}, ${inner()}]], ${inner()})`,
      () =>
        `flow(${this.list([`maybe(${this.list([...several(), "(v) => v || null", inner()])})`, `defaultTo(${this.number()})`])})`,
      () => `until(${this.list([this.callback(false), ...several()])})`,
      () => `attempt(${inner()}, ${this.choose("named", "(error, v) => v")})`,
      () => `compose(${this.list(several())})`,
      () => `flow(invoke("toFixed", ${this.number()}), Number)`,
      () => `stage(named)(${this.number()})`,
      () => `flow(${this.list([`(v) => ${this.source()}`, ...this.collection()])})`,
    );
  }

  collection() {
    return [...this.random.times(0, 4, () => this.lazy()).flat(), ...this.finish()];
  }

  chainStep(isExtended) {
    const stage = () => this.scalar(1);
    return this.choose(
      () => `.pipe(${stage()})`,
      () => `.pipe(named, ${this.number()})`,
      () => `.${this.choose("tap", "until")}(${stage()})`,
      () => `.when(${stage()}, ${stage()})`,
      '.call("toFixed", 1).get("length")',
      () => (isExtended ? `.${this.choose("add", "traced")}(${this.number()})` : ".log()"),
      '.log("label")',
      () => `.pipe(${this.choose("boom", "(v) => { throw v; }")})`,
      () => `.optional().pipe((v) => v % 2 || null).pipe(${stage()}).defaultTo(${this.number()})`,
      () => `.catch(${this.choose("named", "(error) => 7", "(error) => boom(error | 0)")})`,
      () => `.finally(${this.choose("named", "() => boom(0)")})`,
      () => `.with(${this.choose("o", "note(0, { id: n })")})`,
    );
  }

  chain() {
    const builder = this.choose("chain", "extended");
    const steps = this.random
      .times(0, 5, () => this.separator() + this.chainStep(builder === "extended"))
      .join("");
    const run = this.choose("run", "runAsync");
    return this.choose(
      () => `${builder}(${this.number()})${steps}.${run}()`,
      () => `${builder}()${steps}.${run}(${this.number()})`,
      () => `${builder}.from(boom, ${this.number()})${steps}.${run}()`,
    );
  }

  /** A run of lazy stages that the language's own syntax uses up. */
  consumed() {
    const stages = [
      `map(${this.callback(true)})`,
      ...this.random.times(0, 3, () => this.lazy()).flat(),
    ];
    const input = this.choose(
      () => this.source(),
      () => this.counted(),
    );
    const piped = [input, ...stages].join(`${this.separator()}|> `);
    const run = this.choose(piped, `pipe(${this.list([input, ...stages])})`);
    const jump = () =>
      this.choose("break", "continue", "continue outer", "break outer", "return v", "boom(v)");
    const body = this.choose(
      () => `if (note(0, v) > 1) ${jump()};`,
      () =>
        `{ keep(() => v); if (v % 2) ${jump()}\n switch (v) { case 2: ${jump()} } trace(change(v)); }`,
    );
    return this.choose(
      `[...${run}]`,
      `named(0, ...${run})`,
      `[...new Set(${run})]`,
      `Array.from(${run})`,
      `${piped} |> [...%]`,
      `${piped} |> new Set(%) |> %.size`,
      `(() => { outer: for (const v of ${run}) ${body} })()`,
      () => `(() => { outer: for (let v of ${this.counted()}) ${body} })()`,
    );
  }

  expression() {
    const isCollection = this.random.oneIn(2);
    const input = isCollection ? this.source() : this.number();
    const stages = [
      ...(isCollection ? this.collection() : []),
      ...this.random.times(isCollection ? 0 : 1, 2, () => this.scalar(2)),
    ];
    const operands = stages.map((stage) => (stage.includes("=>") ? `(${stage})` : stage));
    return this.choose(
      () => `pipe(${this.list([input, ...stages])})`,
      () => [input, ...operands].join(`${this.separator()}|> `),
      () => [input, ...operands].join(" >> "),
      () => `${this.choose("flow", "flowAsync")}(${this.list(stages)})(${input})`,
      () => `compose(${this.list(stages.toReversed())})(${input})`,
      () => `[1, 2].map(flow((v) => ${input}, ${this.list(stages)}))`,
      () => `pipeAsync(${this.list([input, ...stages])})`,
      () => operands.reduce((inner, stage) => `${stage}(${inner})`, input),
      () => this.chain(),
      () => this.chain(),
      () => this.consumed(),
      () => this.consumed(),
      () => `pipe(${this.list([this.counted(), "drop(0)", ...this.collection()])})`,
    );
  }

  program() {
    this.constants = [];
    const e = this.expression();
    const run = this.choose(
      `function run() { return ${e}; }`,
      `const run = () => ${e};`,
      `function run() { const r = ${e}\n return r }`,
      `function run() { return [note("before", n), ${e}][1]; }`,
      `function run(r = ${e}) { return r; }`,
      `function run() { for (const i of [0, 1]) if (i) return ${e}; }`,
    );
    // Two runs at once, so that a different number of awaits shows as a different order.
    return `${PRELUDE}${this.constants.join(" ")}${run}
      const attempts = [0, 1].map(async () => run());
      for (let tick = 0; tick < 12; tick++) trace("tick", await tick);
      trace(await Promise.allSettled(attempts), kept.map((closure) => closure()));`;
  }
}

module.exports = {
  Generator,
  NAMES,
  PRELUDE,
  runtimeProgram: (random) => new Generator(random).program(),
};
