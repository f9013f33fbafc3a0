const js = require("@eslint/js");
const { Linter } = require("eslint");
const { builtinRules } = require("eslint/use-at-your-own-risk");
const pipewright = require("pipewright/eslint");
const typescript = require("typescript-eslint");
const { createProject } = require("../support/project");
const { lint, marked } = require("./lint");

const reports = (source, rules, file) => marked(source, lint(source, rules, file));

describe.each(["a.js", "a.ts"])("in %s", (file) => {
  test("reports stand at the user's own text", () => {
    const source = [
      '"é😀" |> % == missing |> (unused) => { debugger; }',
      "  |> await |> %%%|>typeof%|> eval(%) |> absent;",
      "var late;",
    ].join("\r\n");
    const rules = ["eqeqeq", "no-undef", "no-unused-vars", "no-debugger", "no-eval", "no-var"];
    expect(marked(source, lint(`\uFEFF${source}`, rules, file))).toEqual([
      "eqeqeq: ==",
      "no-undef: missing",
      "no-unused-vars: unused",
      "no-debugger: debugger;",
      "no-eval: eval",
      "no-undef: absent",
      "no-var: var late;",
      "no-unused-vars: late",
    ]);
  });

  test.each([
    ["no-unused-expressions", "x |> f; x |> %.y; x |> await;", "x.y;"],
    ["no-unused-expressions", '{ "use pipe"; x >> f; f << x; }', "x >> 1;"],
    ["no-bitwise", '"use pipe"; x >> f >> g; x |> f << g;', "1 << x;"],
    ["no-lone-blocks", '{ "no pipe"; f(x >> y); }', "{ f(); }"],
    ["no-undef", "1 |> [%, %] |> (() => %) |> await;", "x |> %;"],
    ["no-unused-vars", "const f = 1, x = 2; x |> f;", "const y = 1 |> %;"],
    ["no-sequences", '"use pipe"; (a, b) >> f; f() |> g(%, %);', "a |> f, b;"],
    ["no-throw-literal", "throw x |> f; x |> (() => { throw %; });", "throw 1;"],
    [
      "prefer-promise-reject-errors",
      "Promise.reject(x |> f); x |> Promise.reject(%);",
      "Promise.reject(1);",
    ],
    [
      "constructor-super",
      "class A extends (B |> mix) { constructor() { super(); } }",
      "class C extends 1 { constructor() { super(); } }",
    ],
    [
      "require-await",
      "async function f() { return x |> await; }",
      "async function g() { x |> f; }",
    ],
    ["no-await-in-loop", "x |> await;", "for (;;) x |> await;"],
    ["no-loop-func", "let n; for (;;) n = x |> (v) => v + n;", "for (;;) n = x |> f(() => n);"],
    [
      "no-extra-parens",
      "(x |> f).y; x |> (% ? 1 : 2) |> (yes ? f : g); !(x |> f);",
      "x |> f((%));",
    ],
    ["no-extra-parens", "x |> (v) => (c ? a : v |> f) |> g;", "x |> (v) => (v);"],
    ["no-constant-condition", "if (1 |> f); x |> (% ? 1 : 2);", "x |> (1 ? % : 2);"],
    ["id-length", "input |> (%.name = 1);", "let x;"],
    ["space-unary-ops", "x |> await |> await;", "x |> typeof%;"],
    ["keyword-spacing", "x|> await;", "x |> (() => { if(%); });"],
    ["no-unexpected-multiline", "x |> await\n(y)()\nx |> v => {}\n[1].map(f)\n", "f\n(y);"],
  ])("%s passes %j and reports %j", (rule, good, bad) => {
    expect(lint(good, [rule], file)).toEqual([]);
    expect(lint(`${good}\n${bad}`, [rule], file).map(({ ruleId }) => ruleId)).toEqual([rule]);
  });

  test("disable comments work on a stage's line", () => {
    const source = `1
      |> one // eslint-disable-line no-undef
      |> two
      // eslint-disable-next-line no-undef
      |> three
      /* eslint-disable no-undef */ |> four /* eslint-enable no-undef */
      |> five // eslint-disable-line eqeqeq`;
    expect(reports(source, ["no-undef"], file)).toEqual([
      "no-undef: two",
      "no-undef: five",
      expect.stringMatching(/^Unused eslint-disable/),
    ]);
  });

  test("a chain of 2,000 stages is read", () => {
    expect(reports(`1${" |> % + 1".repeat(1999)} |> f`, ["no-undef"], file)).toEqual([
      "no-undef: f",
    ]);
  });
});

test("tidy pipelines pass ESLint's and typescript-eslint's strictest sets", () => {
  const source = `import { load, render, save, trim } from "./store";

export const publish = async (path: string): Promise<number> => {
  const size =
    path
    |> trim
    |> load
    |> await
    |> (text) => text.repeat(path.length)
    |> { left: %, right: % }
    |> render(%, (part: string): string => {
      part |> save;
      return part;
    })
    |> ((): number => %.length)
    |> %();
  {
    "use pipe";
    size >> String >> save;
  }
  return size;
};
`;
  const config = [
    js.configs.all,
    ...typescript.configs.strict,
    ...typescript.configs.stylistic,
    pipewright.configs.recommended,
    {
      rules: { indent: ["error", 2], "@typescript-eslint/explicit-function-return-type": "error" },
    },
  ];
  expect(marked(source, new Linter().verify(source, config, "a.ts"))).toEqual([]);
});

test("a file without pipelines gets the messages it gets without us", () => {
  const source = "#!/usr/bin/env node\nvar a = '|>' >> 2 << b;\n{ 'x' }\nif (a == 1) throw 1";
  const rules = Object.fromEntries([...builtinRules.keys()].map((name) => [name, "error"]));
  const expected = new Linter().verify(source, { rules }, "a.js");
  expect(expected.length).toBeGreaterThan(10);
  expect(lint(source, rules)).toEqual(expected);
  expect(lint("a >> (", [])).toEqual(new Linter().verify("a >> (", {}, "a.js"));
});

test("the parser's own error stands at the user's column", () => {
  const message = "Parsing error: Unexpected token <";
  expect(lint("f();\nx |> % |> <b>{%}</b>;", [])).toMatchObject([{ line: 2, column: 11, message }]);
});

test("other plugins' rules see the documented nodes, and may insist on JavaScript", () => {
  const rule = {
    meta: { languages: ["js/js"] },
    create: (context) => ({
      "PipelineExpression[operator='|>'][stages.length>1] > .head, PipelineStage > AwaitExpression, [name='%']:not(AwaitExpression > *)":
        (node) => context.report({ node, message: "seen" }),
    }),
  };
  const source = "a |> f; b |> g(%) |> await;";
  const messages = lint(source, ["other/rule"], "a.js", [
    { plugins: { other: { rules: { rule } } } },
  ]);
  expect(marked(source, messages)).toEqual(["other/rule: b", "other/rule: %", "other/rule: await"]);
});

describe("the compiler's diagnostics", () => {
  test("are messages, beside those of rules", () => {
    const source = "f(%);\n1 |> 2 |> missing;\nfunction f() {}\n1 >> f;";
    const messages = lint(source, ["no-undef"]);
    expect(marked(source, messages)).toEqual([
      "pipewright/errors: %",
      "pipewright/warnings: 2",
      "no-undef: missing",
      "pipewright/errors: f",
    ]);
    expect(messages.map(({ severity, message }) => `${severity} ${message.slice(0, 5)}`)).toEqual([
      "2 PW002",
      "1 PW013",
      "2 'miss",
      "2 PW009",
    ]);
  });

  test("replace the parser's own for a broken pipeline", () => {
    const message = expect.stringMatching(/^Parsing error: PW001 .*Add a stage/);
    expect(lint("x |> f\n  |> ;", [])).toMatchObject([
      { fatal: true, line: 2, column: 6, message },
    ]);
  });

  test("leave a program that shifts bits as it is under shiftPipes", () => {
    const project = createProject({ "package.json": { pipewright: { shiftPipes: true } } }, []);
    const source = `import { f, g } from "a";
      export function mix(c, n, h) { c = c >> n; [c] >> h >> f; return [c << 16, c >> f >> g]; }`;
    const messages = lint(source, ["no-bitwise", "operator-assignment"], project.at("a.js"));
    expect(marked(source, messages)).toEqual([
      "operator-assignment: c = c >> n",
      "no-bitwise: c >> n",
      "no-bitwise: c << 16",
    ]);
    // `c >>= n` would not call a function.
    expect(messages[0].fix).toBeUndefined();
  });

  test("follow the options in package.json", () => {
    const project = createProject({}, []);
    const under = (options) => {
      project.write({ "package.json": { pipewright: options } });
      return lint("1 |> -^ |> f; x >> f;", ["no-unused-expressions"], project.at("a.js"));
    };
    expect(under({ topicToken: "^", shiftPipes: true })).toEqual([]);
    expect(under({ topicToken: "^", style: "hack" }).map(({ message }) => message)).toEqual([
      expect.stringMatching(/^PW003/),
      expect.stringMatching(/^Expected an assignment/),
    ]);
    expect(under({ topic: "^" })[0].message).toMatch(/package\.json:3:5 PW030 .*topicToken/);
  });
});
