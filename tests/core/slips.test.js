const { transform } = require("pipewright");
const runtime = require("pipewright/runtime");

const HEAD = `import { join, map, pipe, reduce, scan, take, toArray, unique } from "pipewright/runtime";
const money = (cents, digits) => (cents / 100).toFixed(digits);
const adder = (n) => (m) => n + m;
async function load() {}
function todo() { throw new Error(); }
class Box {}
`;

const warningsOf = (source, options) =>
  transform(source, { filename: "a.js", ...options }).diagnostics.map((each) => [
    `${each.severity} ${each.code}`,
    source.slice(each.start, each.end),
    each.message,
  ]);

describe.each(["development", "production"])("in %s", (mode) => {
  test.each([
    ["xs |> reduce((a, b) => a + b)", "PW085", "reduce", "starts from undefined"],
    ["pipe(xs, reduce(f))", "PW085", "reduce", "second argument"],
    ["const running = scan(f)", "PW085", "scan", "scan has no initial value"],
    ["x |> console.log()", "PW086", "console.log()", "console.log(%), or drop the call"],
    ["x |> money(5)", "PW086", "money(5)", "as in money(%, 5)"],
    ["x |> money(5)", "PW086", "money(5)", "(value) => money(value, 5)", { style: "fsharp" }],
    ["xs |> new Set()", "PW086", "new Set()", "as in new Set(%)."],
    ["xs |> new Box", "PW086", "new Box", "as in new Box(%)."],
    ["xs |> map", "PW087", "map", "Give it a callback"],
    ["xs |> take", "PW087", "take", "Give it its arguments"],
    ["xs |> join", "PW087", "join", "join()."],
    ["xs |> toArray()", "PW088", "toArray()", "Drop the ()."],
    ["xs |> map(%.cents)", "PW089", "%.cents", "map((item) => item.cents)"],
    ["xs |> %.filter(% % 2)", "PW089", "% % 2", "%.filter((item) => …)"],
    ["xs |> Set", "PW090", "Set", "Write new Set(%)."],
    ["xs |> Box", "PW090", "Box", "Write new Box(%)."],
    ["url |> fetch |> %.json()", "PW091", "%.json()", "Put |> await before it."],
    ["load() |> %.id", "PW091", "%.id", "|> await % before", { style: "hack" }],
  ])("%s is warned of", (text, code, place, words, options = {}) => {
    expect(warningsOf(HEAD + text, { mode, ...options })).toEqual([
      [`warning ${code}`, place, expect.stringContaining(words)],
    ]);
  });

  test.each([
    'import { reduce as fold } from "pipewright/runtime"; fold(f)',
    'import * as P from "pipewright/runtime"; P.pipe(xs, P.reduce(f))',
    'const { reduce } = require("pipewright/runtime"); reduce(f); a >> 2',
    'import { reduce } from "pipewright/async"; reduce(f)',
  ])("a file with no operator is read too: %s", (source) => {
    expect(warningsOf(source, { mode }).map(([kind]) => kind)).toEqual(["warning PW085"]);
  });

  test.each([
    "xs |> reduce(f, undefined) |> reduce(...both) |> %.reduce(f)",
    "(reduce) => xs |> reduce(f)",
    "x |> adder(1) |> unknown(2) |> todo() |> new Function('x', 'return x')",
    "(console, Set) => x |> console.log() |> Set",
    "xs |> unique() |> unique |> toArray |> join()",
    "money |> map",
    "f |> map(%)",
    "xs |> %.filter(isIn(%)) |> %.map(%.format)",
    "url |> fetch |> %.then(f) |> await |> %.json()",
    "x |> Date |> String",
  ])("%s is left in peace", (text) => {
    expect(warningsOf(HEAD + text, { mode })).toEqual([]);
  });
});

test("what a warning says of a stage's shape is true of the runtime", () => {
  const codeOf = (name, stage) =>
    warningsOf(`import { ${name} } from "pipewright/runtime"; xs |> ${stage}`)[0]?.[0];
  const names = Object.keys(runtime);
  const bare = names.filter((name) => codeOf(name, `${name}()`) === "warning PW088");
  const makers = names.filter((name) => codeOf(name, name) === "warning PW087");
  const works = (name) => {
    try {
      return typeof runtime[name]([1]) !== "function";
    } catch {
      return false;
    }
  };
  expect([bare, makers]).toEqual([
    expect.arrayContaining(["sum"]),
    expect.arrayContaining(["map"]),
  ]);
  expect(bare.filter((name) => name !== "dbg" && !works(name))).toEqual([]);
  expect(makers.filter(works)).toEqual([]);
});
