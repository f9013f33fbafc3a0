// Generates programs of several modules, whose exports change while a pipeline runs. Every value is a
// string. The naive form lowers `|>` by hand and leaves the runtime's calls, so no compiler touches it.
const { both } = require("./check");

const RUNTIME =
  "chain, defaultTo, flow, flowAsync, invoke, join, map, pipe, pipeAsync, reduce, stage, take, tap, when, zip";

/** Modules with nothing to compile. */
const FIXED = {
  state: `export let count = 1, db = "db0", box = { say: (v) => trace("box0", v) };
    let label = "label0";
    export { label as default };
    export const note = (...values) => trace(...values);
    export function bump(v) {
      const turn = ++count;
      db = "db" + turn, label = "label" + turn, box = { say: (w) => trace("box" + turn, w) };
      return v;
    }
    export const later = async (v) => bump(await v);
    export const make = (...made) => (trace("make", made), (v) => trace(made, v));`,
  barrel: 'export { db as passed } from "./state"; export * from "./state";',
  // It loads before `main` has run, and calls back into it.
  cycle: `import { early } from "./main";
    export let turn = "turn0";
    export const spin = (v) => ((turn += "+"), v);
    try { trace("early", early()); } catch (error) { trace("early", error.name); }`,
};

const IMPORTS = `import { ${RUNTIME} } from "pipewright/runtime";
import { check } from "pipewright/contracts";
import label, { box, bump, count, db, db as renamed, later, make, note } from "./state";
import * as state from "./state";
import * as barrel from "./barrel";
import { passed } from "./barrel";
import { spin, turn } from "./cycle";
import "./lone";
`;

const joined = (parts, separator) => ({
  source: parts.map((part) => part.source ?? part).join(separator),
  naive: parts.map((part) => part.naive ?? part).join(separator),
});

class ModuleGenerator {
  constructor(random) {
    this.random = random;
    this.topics = 0;
    /** The code runs before the cycle's other half, and this module's own variables, are set. */
    this.isEarly = false;
  }

  choose(...makers) {
    const chosen = this.random.pick(makers);
    return typeof chosen === "function" ? chosen() : chosen;
  }

  /** A read of something that may change. */
  data() {
    const imported = [
      "db",
      "renamed",
      "label",
      "passed",
      "state.db",
      'state["db"]',
      "barrel.db",
      "state.default",
      "turn",
    ];
    return this.random.pick([...imported, '"s"', this.isEarly ? "db" : "own"]);
  }

  /** A function that changes the data, and passes its input on. */
  effect() {
    return this.choose(
      "bump",
      "state.bump",
      "barrel.bump",
      "spin",
      this.isEarly ? "bump" : "shift",
    );
  }

  input() {
    return this.choose(
      () => `${this.effect()}("in")`,
      () => this.data(),
      () => `note(${this.data()})`,
    );
  }

  /** An expression over `v`. */
  over(v) {
    const d = () => this.data();
    return this.choose(
      () => both`note(${d()}, ${v})`,
      () => both`state.note(${v}, ${d()})`,
      () => both`(${d()} + ${v})`,
      () => both`[${d()}, ${v}].join()`,
      () => both`\`\${${d()}}\${${v}}\``,
      () => both`note({ db, v: ${v} })`,
      () => both`${this.choose("box", "state.box")}.say(${v})`,
      () => both`[${this.effect()}(0), ${v}, ${d()}].join()`,
      () => both`${this.effect()}(${v})`,
    );
  }

  /** A function from a string to a string. */
  stage(depth = 1) {
    const d = () => this.data();
    const inner = () => (depth > 0 ? this.stage(depth - 1) : this.effect());
    return this.choose(
      () => this.effect(),
      () => `((v) => ${this.over("v").source})`,
      () => `make(${d()})`,
      () => `invoke("concat", ${d()})`,
      () => `stage(note)(${d()})`,
      () => `flow((v) => void ${this.effect()}(v), defaultTo(${d()}))`,
      () => `tap(${inner()})`,
      () => `when(${inner()}, ${inner()})`,
      () => `flow(${inner()}, ${inner()})`,
      'check("string")',
      () =>
        `flow((v) => [v, "b", "c"], map(${this.effect()}), ${this.choose(
          "take(count)",
          "take(state.count)",
          () => `zip([${d()}, ${d()}])`,
          () => `map((v) => ${this.over("v").source})`,
        )}, ${this.choose(`join(${d()})`, `reduce((a, v) => a + v, ${d()})`)})`,
    );
  }

  /** A stage that runs after an await, when the constants further down have been set. */
  awaitedStage() {
    return this.choose(
      () => this.stage(),
      () => this.stage(),
      "later",
      "(v) => late(v)",
      "(v) => note(lateValue, v)",
      "(v) => lateValue + v",
    );
  }

  operators(canAwait) {
    let { source, naive } = both`${this.input()}`;
    this.random.times(1, 3, () => {
      const name = `t[${this.topics++}]`;
      const topic = { source: "%", naive: name };
      const stage = this.choose(
        () => this.over(topic),
        () => this.over(topic),
        () => ((fn) => ({ source: fn, naive: `${fn}(${name})` }))(this.stage()),
        () =>
          canAwait
            ? { source: `later${this.choose(" ", "\n")}|> await`, naive: `await later(${name})` }
            : this.over(topic),
        () =>
          canAwait
            ? both`note(${this.data()}, await later(${topic}), ${this.data()})`
            : this.over(topic),
      );
      source += `${this.choose(" ", "\n", " // why\n")}|> ${stage.source}`;
      naive = `(${name} = ${naive}, ${stage.naive})`;
    });
    return { source: `(${source})`, naive };
  }

  stages(make = () => this.stage()) {
    return this.random.times(1, 3, make).join(", ");
  }

  synchronous() {
    return this.choose(
      () => this.operators(false),
      () => this.operators(false),
      () => `pipe(${this.input()}, ${this.stages()})`,
      () => `[${this.input()}, "again"].map(flow((v) => v, ${this.stages()})).join()`,
      () => `chain(${this.input()}).pipe(${this.stage()}).pipe(note, ${this.data()}).run()`,
    );
  }

  asynchronous() {
    const stages = () => this.stages(() => this.awaitedStage());
    return this.choose(
      () => `pipeAsync(${this.choose('later("in")', this.input())}, ${stages()})`,
      () => `flowAsync(${stages()})(${this.input()})`,
      () => `chain(later("in")).pipe(${this.awaitedStage()}).pipe(note, ${this.data()}).runAsync()`,
    );
  }

  /** Declares `name`, which gives a string or a promise of one. */
  runner(name) {
    const { temporaries } = ModuleGenerator;
    return this.choose(
      () => both`const ${name} = () => ${this.asynchronous()};`,
      () => both`function ${name}() { return ${this.asynchronous()}; }`,
      () => both`async function ${name}() { ${temporaries} return ${this.operators(true)}; }`,
      () => both`function ${name}() { ${temporaries} return ${this.synchronous()}; }`,
      () => both`const ${name}Stored = flow(${this.stages()});
        const ${name} = () => ${name}Stored(${this.input()});`,
    );
  }

  /** A module that has no other import and no export, and can tell whether it is still a module. */
  lone() {
    const [head, call] = this.choose(
      ['import { pipe } from "pipewright/runtime";', "pipe(1, String)"],
      ['import * as R from "pipewright/runtime";', "R.flow(String)(1)"],
      ['import { checked } from "pipewright/contracts";', 'checked(String, ["number"])(1)'],
    );
    return `${head}
      trace(${call}, typeof this, (function () { return typeof this; })());
      try { Object.freeze({}).a = 1; } catch (error) { trace(error.name); }`;
  }

  /** More statements for `main`. */
  declarations() {
    return "";
  }

  main(imports) {
    this.isEarly = true;
    const early = this.random.oneIn(2) ? this.synchronous() : '"idle"';
    this.isEarly = false;
    const names = this.random.times(1, 2, (_, index) => `run${index}`);
    // Runs overlap, so that a different number of awaits shows as a different order.
    return both`${imports}${ModuleGenerator.temporaries}
      export function early() { ${ModuleGenerator.temporaries} return ${early}; }
      export let own = "own";
      const shift = (v) => ((own += "+"), v);
      ${joined(
        names.map((name) => this.runner(name)),
        "\n",
      )}
      ${this.declarations()}
      const runs = [${names.map((name) => `${name}()`).join(", ")}, run0()];
      const late = (v) => note("late", v), lateValue = "lateValue";
      export const done = (async () => {
        for (let tick = 0; tick < 6; tick++) trace("tick", await tick);
        trace(await Promise.all(runs));
      })();
      ${this.random.oneIn(4) ? both`const top = ${this.operators(true)};\ntrace(top);` : ""}`;
  }

  /** Each file's text, as `{ source, naive }`. */
  program(imports = IMPORTS) {
    return { main: this.main(imports), lone: both`${this.lone()}` };
  }

  static temporaries = { source: "", naive: "const t = [];" };
}

module.exports = { FIXED, IMPORTS, joined, ModuleGenerator };
