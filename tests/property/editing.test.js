// What only editors reach in the compiler: views made key by key, and conversions.
const {
  analyse,
  Reporter,
  refactoringsOf,
  Retyping,
  viewOf,
  applyEdits,
  DEFAULT_OPTIONS,
} = require("../../packages/core/dist/compiler.cjs");
const { compileText } = require("../support/execute");
const { checkPrograms, expectSame, HOUR, runBody } = require("./check");
const { operatorProgram } = require("./operator-programs");

const STATEMENTS = [
  "const a# = xs |> map((x) => x.n) |> sum;",
  "g(#) |> [%, %]",
  "(await g(#)) |> { a: %, b: await % };",
  "[#] |> f // a remark",
  "/** Doc. */\nvar b# = `${# |> f}`",
  "if (c) # |> (() => %);",
  "# |> f\n  |> g;",
  "f(#)",
  "async function f#() {\n…\n}",
  "class C# {\n  #p = 1 |> f\n  m() { return this.#p |> f; }\n  async n() {\n…\n}\n  o() {}\n  q() {}\n}",
  "test(async () => {\n…\n});",
  "# |> (async (v) => {\n…\n});",
];
const KEYS = [
  ..."(){}`;.,\n /'a%",
  " |> ",
  " |> f",
  " |> %.",
  "/*",
  "//",
  " |> [%, %]",
  "await ",
  "\nx |> f\n",
  "",
];

function longFile(random) {
  let count = 0;
  const list = (depth) =>
    random
      .times(depth === 0 ? 16 : 1, depth === 0 ? 24 : 7, () =>
        random
          .pick(STATEMENTS.slice(0, depth < 2 ? undefined : 8))
          .replace(/#(?!p)/g, ++count)
          .replace("…", () => list(depth + 1)),
      )
      .join(";\n")
      .replace(/;\n(?=[a-z])/g, (end) => (random.oneIn(2) ? "\n" : end))
      .replaceAll(";;", ";");
  const suppressed = "// @ts-expect-error\n0 |> f\n  |> g";
  return `import { map, sum } from "pipewright/runtime";\n${list(0)};\n${suppressed};\n${list(2)}\n`;
}

/** All that a view says, but for the numbers of its topics and the order of its declarations. */
function essenceOf(view) {
  const plain = (text) => text.replace(/topic\d+/g, "topic");
  const { code, appendix, spans, pipelines, suppressions } = view;
  expect(spans.spans.every(({ generated, text }) => code.startsWith(text, generated))).toBe(true);
  const pieces = [];
  for (const { text, start, end, isCopied } of spans.spans.filter(
    (each) => each.generated < code.length - appendix.length,
  )) {
    if (isCopied && pieces.at(-1)?.isCopied && pieces.at(-1).end === start) pieces.at(-1).end = end;
    else pieces.push(isCopied ? { start, end, isCopied } : { text: plain(text), start, end });
  }
  const body = plain(code.slice(0, code.length - appendix.length));
  return JSON.stringify([
    body,
    plain(appendix).split("\n").sort(),
    pieces,
    pipelines,
    suppressions,
  ]);
}

function readsWithoutError(source, file) {
  const reporter = new Reporter(file, source);
  analyse(source, DEFAULT_OPTIONS, reporter);
  return !reporter.hasErrors;
}

test(
  "a view that is made key by key is that of the whole file",
  async () => {
    let excerpts = 0;
    await checkPrograms(8, async (random) => {
      const file = random.pick(["a.ts", "a.mjs"]);
      let source = longFile(random);
      if (!readsWithoutError(source, file)) return;
      const retyping = new Retyping(viewOf(source, file, DEFAULT_OPTIONS));
      for (let key = 0; key < 30; key++) {
        const isHalfTyped = random.oneIn(8);
        const start = isHalfTyped
          ? random.pick([...source.matchAll(/(?<=[\])]);\n/g)]).index
          : random.below(source.length);
        const edit = isHalfTyped
          ? { start, end: start, text: random.pick([" |> ", " |> %.", " |> f(%"]) }
          : { start, end: start + random.pick([0, 0, 1, 9]), text: random.pick(KEYS) };
        const typed = applyEdits(source, [edit]);
        const parses = readsWithoutError(typed, file);
        // Repairs are slow, and two of one mistake may differ.
        if (!parses && !isHalfTyped) continue;
        const quick = retyping.viewOf(typed);
        // Only a view that was made from an excerpt has not read the whole file yet.
        if (typeof quick.found === "function") excerpts++;
        const essence = essenceOf(quick);
        if (!parses) continue;
        const whole = viewOf(typed, file, DEFAULT_OPTIONS);
        expectSame(essence, essenceOf(whole), [source, typed]);
        if (random.oneIn(2)) expectSame(quick.diagnostics, whole.diagnostics, [source, typed]);
        source = typed;
      }
    });
    expect(excerpts).toBeGreaterThan(20);
  },
  HOUR,
);

test(
  "a conversion or an extraction keeps what a program does, in the same order",
  async () => {
    const options = { ...DEFAULT_OPTIONS, shiftPipes: true };
    const run = (source) => runBody(`${compileText(source, { shiftPipes: true })}; return main();`);
    const kinds = new Set();
    await checkPrograms(40, async (random) => {
      const { source: body, naive } = operatorProgram(random);
      const expected = await runBody(naive);
      let source = `async function main() {${body}}`;
      for (let step = 0; step < 6; step++) {
        const own = source.indexOf("async function drive");
        const places = [...source.matchAll(/\|>|>>|\w\(/g)].filter(
          ({ index }) => index > own + 150,
        );
        const { index } = random.pick(places);
        const offered = refactoringsOf(
          { file: "a.js", source, options },
          () => false,
        )({ start: index, end: index });
        if (offered.length === 0) continue;
        const { kind, edits } = random.pick(offered);
        kinds.add(kind);
        const before = source;
        source = applyEdits(source, edits);
        expectSame(await run(source), expected, [before, source]);
      }
    });
    expect(kinds.size).toBe(3);
  },
  HOUR,
);
