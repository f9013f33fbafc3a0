// Generates programs twice over: with pipelines, and lowered by hand in the most naive way.
//
// The naive form gives every stage a function of its own, whose parameter is the topic. Where the
// program awaits or yields, those functions are generators that `yield*` joins. It shares nothing
// with the compiler.

const { both } = require("./check");

const PRELUDE = `
const log = [], kept = [];
let calls = 0, m = "m", f = (v) => "f0(" + show(v) + ")";
const k = "k", none = null;
function show(v) { return typeof v === "function" ? "fn:" + v.name : v?.loud ?? JSON.stringify(v) ?? "undefined"; }
function note(...vs) { const text = vs.map(show).join().slice(0, 60); log.push(text); return "n" + ++calls; }
function bump(v) { const n = ++calls; m = "m" + n; f = (w) => note("f" + n, w); return v; }
function make(v) { const made = note("make", v); return function (...ws) { return note(made, this?.name, ...ws); }; }
function loud(v) { return { loud: show(v), toString() { return note("toString", v); } }; }
function keep(closure) { kept.push(closure); return closure(); }
function boom(v) { if (++calls % 5 === 0) throw note("boom", v); return v; }
function Box(v) { this.v = note("new", v); }
const o = { name: "o", method(v) { return note("method", this?.name, v); }, get getter() { return make("getter"); } };
async function drive(generator) { let step = generator.next(); while (!step.done) step = generator.next(await step.value); return step.value; }
`;

const EPILOGUE = `
for (const closure of kept.slice()) try { note("kept", closure()); } catch (error) { note("late", error); }
return log;
`;

class Generator {
  constructor(random) {
    this.random = random;
    this.topics = 0;
  }

  /** An expression that can stand anywhere. `scope` has the `topic` in force and the `pause` allowed. */
  expression(scope, depth) {
    const { pick, oneIn } = this.random;
    if (depth <= 0 || oneIn(4)) return this.leaf(scope);
    const e = () => this.expression(scope, depth - 1);
    const inside = () => this.expression({ ...scope, pause: undefined }, depth - 1);
    const pause = () => ({ source: scope.pause, naive: "yield" });
    return pick([
      () => both`note(${e()})`,
      () => both`note(${e()}, ${e()})`,
      () => both`bump(${e()})`,
      () => both`[${e()}, ${e()}]`,
      () => both`(${this.pipeline(scope, depth - 1)})`,
      () => both`note(${this.pipeline(scope, depth - 1)})`,
      () => both`(m = ${e()})`,
      () => both`(${e()} + ${e()})`,
      () => both`\`\${${e()}}\${${e()}}\``,
      () => both`(${e()} ? ${e()} : ${e()})`,
      () => both`(${e()} ${pick(["&&", "||", "??", ","])} ${e()})`,
      () => both`${pick(["none", "note"])}?.(${e()})`,
      () => both`o.${pick(["method", "getter"])}(${e()})`,
      () => both`({ a: ${e()}, [${e()}]: ${e()} }).a`,
      () => both`(typeof ${e()})`,
      () => both`[...[${e()}], ${e()}]`,
      () => both`new Box(${e()})`,
      () => both`${pick(["loud", "boom", "f"])}(${e()})`,
      () => both`keep(() => ${inside()})`,
      () => both`keep({ get() { return ${inside()}; } }.get)`,
      () => both`((k) => ${inside()})("shadow")`,
      () => (scope.pause ? both`(${pause()} ${e()})` : e()),
      () => (scope.pause ? both`[${pause()} ${e()}, ${e()}]` : e()),
    ])();
  }

  leaf({ topic }) {
    const { pick, below } = this.random;
    if (topic && below(3) > 0) {
      topic.isUsed = true;
      return { source: "%", naive: topic.name };
    }
    return both`${pick(["k", "m", '"s"', "0", "none", "p", "(() => {})"])}`;
  }

  callee(scope, depth) {
    const plain = { ...scope, topic: undefined };
    return this.random.pick([
      () => both`${this.random.pick(["note", "f", "bump", "o.method", "o.getter", "boom"])}`,
      () => both`make(${this.expression(plain, depth)})`,
      () => both`(bump(o)).method`,
      () => both`((v) => [v, ${this.expression({}, depth)}])`,
    ])();
  }

  /** Binds `name` to `input` in `body`, naively. */
  bind({ pause }, name, body, input) {
    if (!pause) return `((${name}) => (${body}))(${input})`;
    return `(yield* (function* (${name}) { return (${body}); })(${input}))`;
  }

  stage(scope, depth, input) {
    const { pick } = this.random;
    const name = `t${++this.topics}`;
    const kind = pick(["topic", "topic", "call", "call", "arrow", "compose", "await"]);
    if (kind === "await" && scope.pause === "await")
      return { source: "await", naive: `(yield ${input})` };
    if (kind === "topic") {
      const topic = { name };
      let body = this.expression({ ...scope, topic }, depth);
      if (!topic.isUsed) body = both`[${body}, ${{ source: "%", naive: name }}]`;
      return { source: body.source, naive: this.bind(scope, name, body.naive, input) };
    }
    if (kind === "compose") {
      const [first, second] = [this.callee(scope, depth), this.callee(scope, depth)];
      const naive = `${first.naive}(${second.naive}(${name}))`;
      return {
        source: `${first.source} << ${second.source}`,
        naive: this.bind(scope, name, naive, input),
      };
    }
    const callee =
      kind === "arrow"
        ? both`v => note(v, ${this.expression({}, depth)})`
        : this.callee(scope, depth);
    return {
      source: callee.source,
      naive: this.bind(scope, name, `(${callee.naive})(${name})`, input),
    };
  }

  pipeline(scope, depth) {
    const { pick, times, oneIn } = this.random;
    const isShift = oneIn(6);
    let { source, naive } = isShift
      ? both`note(${this.expression(scope, depth)})`
      : this.expression(scope, depth);
    times(1, 3, () => {
      const space = pick([" ", " ", "\n  ", " // comment\n  ", " /* comment */ "]);
      if (isShift) {
        const callee = this.callee(scope, depth - 1);
        source += `${space}>> ${callee.source}`;
        const name = `t${++this.topics}`;
        naive = this.bind(scope, name, `${callee.naive}(${name})`, naive);
      } else {
        const stage = this.stage(scope, depth, naive);
        source += `${space}|> ${stage.source}`;
        naive = stage.naive;
      }
    });
    return { source, naive };
  }

  /** Statements that evaluate a pipeline, most of them more than once. */
  statements(scope) {
    const pipeline = () => this.pipeline(scope, 2);
    return this.random.pick([
      () => both`return ${pipeline()};`,
      () => both`note(1)\n${this.statementStart(pipeline())}\nconst r = ${pipeline()}\nreturn r`,
      () => both`for (let i = 0; i < 2; i++) note(${pipeline()});`,
      () => both`for (const i of [1, 2]) { if (i) note(${pipeline()}); else note(${pipeline()}); }`,
      () => both`let i = 0; while (note(${pipeline()}) && i++ < 1);`,
      () => both`switch (1) { case 1: note(${pipeline()}); default: return ${pipeline()}; }`,
    ])();
  }

  /** Without a semicolon before it, a pipeline must itself start harmlessly. */
  statementStart({ source, naive }) {
    return { source: /^[\w"]/.test(source) ? source : `;${source}`, naive: `;${naive}` };
  }

  program() {
    const pipeline = () => this.pipeline({}, 2);
    const twice = 'note(run("p1")); note(run("p2"));';
    const asyncHead = {
      source: "async function run",
      naive: "const run = (p) => drive(inner(p)); function* inner",
    };
    const body = this.random.pick([
      () => both`function run(p) { ${this.statements({})} } ${twice}`,
      () => both`const run = (p) => ${pipeline()}; ${twice}`,
      () => both`function run(p, r = ${this.reentrant()}) { return r; } ${twice}`,
      () => both`const p = "p"; class C { field = ${pipeline()}; } note(new C(), new C());`,
      () => both`${asyncHead}(p) { ${this.statements({ pause: "await" })} }
        note(await Promise.allSettled([run("p1"), run("p2")]));`,
      () => both`function* run(p) { ${this.statements({ pause: "yield" })} }
        const runs = [run("p1"), run("p2")];
        for (let i = 0; i < 12; i++) note(runs[i % 2].next("sent" + i));`,
    ])();
    return both`${PRELUDE} try { ${body} } catch (error) { note("thrown", error?.name ?? error); } ${EPILOGUE}`;
  }

  /** A pipeline that is evaluated again while its topic is in use. */
  reentrant() {
    const { source, naive } = this.pipeline({}, 1);
    const again = 'p === "p1" && run("inner")';
    return {
      source: `${source} |> [%, ${again}, %]`,
      naive: `((t) => [t, ${again}, t])(${naive})`,
    };
  }
}

module.exports = { operatorProgram: (random) => new Generator(random).program() };
