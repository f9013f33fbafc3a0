// A line break where the source may have one must never land where it changes what the output means.
const esbuild = require("esbuild");
const { compileText } = require("../support/execute");

const HEAD = `import { chain, filter, flow, map, pipe, pipeAsync, prop, sum, tap, when } from "pipewright/runtime";
import { check, checked, typed } from "pipewright/contracts";
import { f, g, k } from "a";\n`;

/** A line break in a callback has its loop printed once. So does a long one, whose output can be compared. */
const LONG = "a".repeat(130);

/** A line may break at each `·`. */
const EXPRESSIONS = [
  ...["k", "f(·)", "(k)"].flatMap((input) =>
    [
      "g",
      "(·g·)",
      "await",
      "%",
      "(%)",
      "%·.a",
      "(%·+·1)",
      "(·%·+·1·)",
      "(1·+·%)",
      "((%).a)",
      "(% as any)",
      "%!",
      "(%.a++)",
      "[·%,·%·]",
      "(%·|>·%.a)",
      "(%·|>·%·+·%)",
      "(%·>>·g)",
      "(%·?·1·:·2)",
      "(() =>·%)",
      "(·(v) =>·(v·+·1)·)",
      "(() =>·(1))",
      "pipe(·%,·prop(·'a'·)·)",
      "pipe(%)",
      "checked(·%,·[]·)",
      "check(·'number'·)",
      "when(·f,·(v) =>·(v.a)·)",
      "tap(·(v) =>·(v.a)·)",
      "map(·(v) => v.a·)·|>·sum",
      `map(·(v) =>·(v.${LONG})·)·|>·sum`,
      "filter(·(v) => { return (·v·) }·)",
    ].flatMap((stage) => [`${input}·|>·${stage}`, `${input}·|>·${stage}·|>·(% as any)·|>·%!.b`]),
  ),
  "k·>>·f·>>·(·g·<<·f·)",
  "f·<<·g·<<·(·k·)",
  "(·f·<<·g·)·(·k·)",
  "pipe(·k·)",
  "pipe(·k,·(v) =>·(v.a),·(v) => { return (v + 1) }·)",
  "pipeAsync(·k,·(v) =>·(v.a)·)",
  "flow(·(v) =>·(v.a),·when(·f,·g·)·)",
  "flow(·prop(·'a'·),·(v) =>·(v + 1)·)·(·k·)",
  "chain(·k·)·.pipe(·(v) =>·(v.a)·)·.get(·'b'·)·.run(·)",
  "chain(·k·)·.pipe(·(v) =>·(v.a)·)·.catch(·f·)·.runAsync(·)",
  "checked(·f,·[]·)",
  "checked(·(v) =>·v,·[f(·)]·)",
  "checked(·f,·[]·)·(·k·)",
  "typed(·'number'·)·(·k·)·(·f·)",
];

const PLACES = [
  "async function run() { return $ }",
  "async function run() { throw $ }",
  "async function* run() { yield $ }",
  "async function run() { k\n;$\nk }",
  "const run = async () => [f() |> % + %] && ($) as any",
  "const run = async () => $",
  "export default $",
];

/** Each source's output, without comments, line breaks and needless parentheses. */
function meaningsOf(sources, mode) {
  const blocks = sources.map((source) => {
    const code = compileText(HEAD + source, { filename: "a.ts", shiftPipes: true, mode });
    expect(code.split(/\n|why/)).toHaveLength((HEAD + source).split(/\n|why/).length);
    return `next: {${code.replace(/^import .*|export \{\};/gm, "").replace("export default", "k =")}\n}`;
  });
  const settings = { loader: "ts", minifyWhitespace: true };
  return esbuild.transformSync(blocks.join("\n"), settings).code.trim().split("next:").slice(1);
}

describe.each(["development", "production"])("in %s", (mode) => {
  test.each(PLACES)("%j", (place) => {
    const variants = EXPRESSIONS.flatMap((expression) => {
      const parts = place.replace("$", () => expression).split("·");
      const brokenAt = (at) => `${parts.slice(0, at).join("")} // why\n${parts.slice(at).join("")}`;
      const broken = [parts.join("\n"), ...parts.slice(1).map((_, index) => brokenAt(index + 1))];
      return broken.map((source) => ({ source, plain: parts.join("") }));
    });
    const [actual, expected] = ["source", "plain"].map((key) =>
      meaningsOf(
        variants.map((variant) => variant[key]),
        mode,
      ),
    );
    expect(actual).toHaveLength(variants.length);
    const changed = variants.flatMap(({ source }, index) =>
      actual[index] === expected[index] ? [] : [[source, actual[index], expected[index]]],
    );
    expect(changed).toEqual([]);
  });
});
