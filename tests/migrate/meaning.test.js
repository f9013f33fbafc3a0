// Runs programs before and after migrating, in both directions.
const esbuild = require("esbuild");
const { checkPrograms, expectSame, runBody } = require("../property/check");
const { operatorProgram } = require("../property/operator-programs");
const { compileText } = require("../support/execute");
const { migrateAll } = require("./command");

const INPUTS = [
  "1",
  "-1",
  "[1]",
  "{ a: 1 }",
  "`t`",
  "/r/",
  "(1, 2)",
  "yes ? 1 : 2",
  "null ?? 3",
  "z = 4",
  "await 5",
  "(v) => v",
  "function () {}",
  "class {}",
  '"a" in { a: 1 }',
  "note(6)",
  "pipe(7, f)",
  "pipe({}, f)",
  "/* comment */ 8",
  "\n// comment\n9",
];
const STAGES = [
  "f",
  "make(1)",
  "(v) => [v]",
  "(v) => (w) => v",
  "async (v) => v",
  "function (v) { return [v, this]; }",
  "yes ? f : make(2)",
  "null ?? f",
  "z = f",
  "await f",
  "(0, f)",
  "Array.of",
  "pipe(3, make)",
  "(v) => pipe(v, f)",
  "f // comment\n",
  "/* comment */ f",
];
const PLACES = [
  "$",
  "note($)",
  "note([...[$]])",
  "note($ + 1)",
  "note(typeof $)",
  "note($?.length)",
  "note($ ? 1 : 2)",
  "note(yes ? $ : 2)",
  "note(0 || $)",
  "note(await $)",
  "note(`${$}`)",
  "note({ [$]: 1 })",
  "$.constructor",
  "z = $",
  "note(await (async () => $)())",
  "note(await (async () => { return $ })())",
  "for (let i = $; !note(i););",
  "if (yes) $",
  "switch ($) { default: note(0) }",
];

const PRELUDE = `
const { pipe } = require("pipewright/runtime")
const seen = [], yes = true
let z
const note = (value) => (seen.push(typeof value === "function" ? "function" : value), 1)
const f = (v) => (note(v), [v]), make = (k) => (v) => (note(k), [k, v])
`;

/** Where a stage's text is shown, it differs by design. */
const withoutSources = (seen) => JSON.stringify(seen).replace(/\(v\) =>[^"]*/g, "arrow");
const commentCount = (text) => text.split("comment").length;

test.each(["mixed", "fsharp", "hack"])(
  "in style %s, every call means what it did, wherever it stands",
  async (style) => {
    const sources = [];
    await checkPrograms(40, ({ pick, times }) => {
      const call = () =>
        `pipe(${[pick(INPUTS), ...times(1, 3, () => pick(STAGES))].join(pick([", ", ",\n  "]))}${pick(["", ",\n"])})`;
      const lines = times(10, 10, () => pick(PLACES).replace(/\$(?!\{)/, call));
      // With no semicolons, a line that starts with a bracket would continue the one before.
      sources.push(`async function main() {${PRELUDE}${lines.join("\n")}\nreturn seen }`);
    });
    const results = migrateAll(sources, { extension: "js", options: { style } });
    for (const [index, { code, notes }] of results.entries()) {
      const source = sources[index];
      const run = async (text) =>
        withoutSources(await runBody(`${text}; return main();`, { require }));
      expectSame(
        [notes, code.includes("pipe("), commentCount(code)],
        [[], false, commentCount(source)],
        [source, code],
      );
      expectSame(await run(compileText(code, { style })), await run(source), [source, code]);
    }
  },
);

test.each(["js", "ts"])(
  "--reverse gives standard .%s that does what the pipelines did",
  async (extension) => {
    const programs = [];
    await checkPrograms(200, (random) => void programs.push(operatorProgram(random)));
    const sources = programs.map(({ source }) => `async function main() {${source}}`);
    const results = migrateAll(sources, { extension, flags: ["--reverse", "--shift-pipes"] });
    for (const [index, { code }] of results.entries()) {
      // Only the added `pipe` has types. The rest must keep its text, which the programs can see.
      const plain = code.replace(
        /^function pipe\w*<[^]*/m,
        (typed) => esbuild.transformSync(typed, { loader: "ts" }).code,
      );
      const shown = [sources[index], code];
      expectSame(
        await runBody(`${plain}; return main();`),
        await runBody(programs[index].naive),
        shown,
      );
      expectSame(commentCount(code), commentCount(sources[index]), shown);
    }
  },
);
