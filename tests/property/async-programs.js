// The collection programs again, over `pipewright/async`: sources and callbacks may make them wait.
const later = require("pipewright/async");
const { Generator, NAMES, PRELUDE } = require("./runtime-programs");

const OTHER_NAMES = NAMES.split(/,\s*/).filter((name) => !(name in later));

const HEAD = `
const { ${Object.keys(later).join(", ")} } = require("pipewright/async");
async function* slow(items) { for (const item of items) yield await item; }
function stream(items) {
  return { [Symbol.asyncIterator]() {
    const iterator = items[Symbol.iterator]();
    return { next: async () => iterator.next(), return: async () => (await 0, iterator.return?.() ?? {}) };
  } };
}
const soon = (callback) => (...values) => calls++ % 2 ? callback(...values) : { then: (resolve) => resolve(callback(...values)) };
${PRELUDE.replace(NAMES, OTHER_NAMES.join(", "))}`;

class AsyncGenerator extends Generator {
  source() {
    const items = super.source();
    return this.choose(items, `slow(${items})`, `stream(${items})`, "[Promise.resolve(2), 1]");
  }

  callback(hasIndex) {
    const callback = super.callback(hasIndex);
    return this.choose(callback, callback, `soon(${callback})`, "async (v) => boom(await v)");
  }

  reducer() {
    return this.choose(() => super.reducer(), "async (a, v) => a + v");
  }

  /** An async `sortBy` gives a promise, which no lazy stage reads. */
  sorted() {
    return [this.choose("unique", "take(3)")];
  }

  /** A sync finisher, without the stages that would take its result. */
  finisher() {
    const [stage] = this.finish();
    return /^(\(|Array)/.test(stage) ? this.sort() : stage;
  }

  expression() {
    const input = this.choose(
      () => this.source(),
      () => this.source(),
      () => this.counted(),
    );
    const stages = [`map(${this.callback(true)})`, ...this.random.times(0, 3, () => this.lazy())];
    const run = (...last) => {
      const all = [input, ...stages.flat(), ...last];
      return this.choose(`pipe(${this.list(all)})`, all.join(`${this.separator()}|> `));
    };
    const jump = this.choose("break", "continue", "return v", "boom(v)");
    return this.choose(
      () => `return ${run(this.finisher())};`,
      () => `return [note("before", n), await (${run(this.finisher())})];`,
      () => `for await (const v of ${run()}) if (note(0, v) > 1) ${jump};`,
      () =>
        `const it = ${run()}; return [${this.choose("", "await it.next()")}, await it.return(7), await it.next()];`,
    );
  }

  // One run at a time: the number of microtasks is not promised.
  program() {
    this.constants = [];
    const body = this.expression();
    return `${HEAD}${this.constants.join(" ")} async function run() { ${body} }
      const [result] = await Promise.allSettled([run()]);
      trace(result.value?.has ? [...result.value] : result, kept.map((closure) => closure()));`;
  }
}

module.exports = { asyncProgram: (random) => new AsyncGenerator(random).program() };
