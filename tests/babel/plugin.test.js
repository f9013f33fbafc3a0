const babel = require("@babel/core");
const { compileBabel } = require("../support/execute");

const alone = { configFile: false, babelrc: false, filename: "a.js" };
const withPlugin = (options = {}) => ({
  ...alone,
  plugins: [[require.resolve("pipewright/babel"), options]],
});

test("proposal enforces that proposal", () => {
  expect(() => compileBabel("x |> f", { proposal: "hack" })).toThrow("PW003");
  expect(() => compileBabel("x |> f(%)", { proposal: "fsharp" })).toThrow("PW004");
  expect(compileBabel("x |> f", { proposal: "minimal" })).toBe("f(x);");
});

test("an unknown option suggests the nearest", () => {
  expect(() => compileBabel("a", { shiftPipe: true })).toThrow('Did you mean "shiftPipes"?');
});

test("other syntax plugins go on working", () => {
  const parserOpts = { plugins: ["doExpressions"] };
  expect(compileBabel("x |> f(%, do { 1 })", {}, { parserOpts })).toBe("f(x, do {\n  1;\n});");
});

test("later plugins see each node at its place in the source", () => {
  const source = "const a = input\n  |> first\n  |> second(%);";
  const seen = {};
  const spy = () => ({
    visitor: {
      Identifier({ node }) {
        seen[source.slice(node.start, node.end)] =
          `${node.loc.start.line}:${node.loc.start.column}`;
      },
    },
  });
  babel.transformSync(source, { ...alone, plugins: [spy, ...withPlugin().plugins] });
  expect(seen).toEqual({ a: "1:6", input: "1:10", first: "2:5", second: "3:5" });
});

test("a call that Jest could write a snapshot into is compiled, and keeps its imports", () => {
  const source = 'import { f } from "f"; expect(1 |> f).toMatchInlineSnapshot(2 |> f);';
  const presets = [require.resolve("@babel/preset-typescript")];
  const output = 'import { f } from "f";\nexpect(f(1)).toMatchInlineSnapshot(f(2));';
  expect(compileBabel(source, { filename: "a.ts" }, { presets })).toBe(output);
  const tree = babel.parseSync(source, withPlugin());
  expect(babel.transformFromAstSync(tree, source, withPlugin()).code).toBe(output);
});

describe("transformFromAst", () => {
  test("compiles a tree from another parser, changes and all", () => {
    const source = "x >> f";
    const tree = babel.parseSync(source, alone);
    tree.program.body[0].expression.right.name = "renamed";
    for (const text of [source, undefined]) {
      expect(babel.transformFromAstSync(tree, text, withPlugin({ shiftPipes: true })).code).toBe(
        'typeof renamed === "function" ? renamed(x) : x >> renamed;',
      );
    }
  });

  test("takes a tree that was parsed with the plugin", () => {
    const tree = babel.parseSync("x |> f", withPlugin());
    expect(babel.transformFromAstSync(tree, "x |> f", withPlugin()).code).toBe("f(x);");
  });
});
