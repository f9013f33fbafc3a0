const { transform } = require("pipewright");
const { createProject } = require("../support/project");

/** `⟦` marks where the diagnostic must stand. */
test.each([
  ["x\n  |> ⟦;", "PW001", "Add a stage after |>"],
  ["x |> ⟦.trim()", "PW001", "Put the topic first: %.name."],
  ["x |> f(⟦?, 1)", "PW001", 'is the proposal "partialApplication". Write % for'],
  ["x |> ⟦throw %", "PW001", "Use standard syntax"],
  ["x |> g | ⟦> f", "PW001", "without a space"],
  ["x |> f(⟦#)", "PW001", 'set the option topicToken to "#"'],
  ["x |> ({ ⟦% })", "PW001", "{ value: % }"],
  ["x |> (await⟦)", "PW001", "without parentheses"],
  ["x |> v => {}⟦ + 1", "PW001", "Missing semicolon"],
  ['"use pipe"; x >> v⟦ => v', "PW001", "arrow function in parentheses"],
  ["x |> f(%⟦", "PW001", "Close what is still open"],
  ["x |> f, ⟦%", "PW002", "outside every |> stage"],
  ["x |> g(y |> % > 0 ? ⟦% : 0)", "PW002", "whole stage in parentheses"],
  ["x |> ⟦o.f", "PW003", "Did you mean o.f(%)?", { style: "hack" }],
  ["x |> ⟦await", "PW003", "Did you mean await %?", { style: "hack" }],
  ["x |> f(⟦%)", "PW004", '"fsharp"', { style: "fsharp" }],
  ["x |> ⟦() => %", "PW005", "An arrow function"],
  ["x |> ⟦y = %", "PW005", "An assignment"],
  ["function* g() { x |> ⟦yield % }", "PW005", "A yield"],
  ["x |> ⟦% ? a : b", "PW005", "A conditional", { style: "hack" }],
  ["() => x |> ⟦await", "PW006", "async"],
  ["function f() { x |> ⟦await (%) }", "PW006", "async"],
  ["async (a = x |> ⟦await) => a", "PW006", "not allowed"],
  ["async function f(a = x |> ⟦await) {}", "PW006", "not allowed"],
  ["x |> ⟦await f(1)", "PW007", "|> f |> await"],
  ['function f() { "no pipe"; x ⟦|> g }', "PW008", '"no pipe"'],
  ["x |> (⟦% = 1)", "PW012", "cannot be assigned"],
  ["x |> ⟦%++", "PW012", "cannot be assigned"],
  ["x |> ([⟦%] = a)", "PW012", "cannot be assigned"],
  ["x |> ⟦y + 1", "PW013", "not a function"],
  ["while (f() |> { a: ⟦() => %, b: await c });", "PW014", "loop's body"],
  ["\uFEFFx |> ⟦;", "PW001", "Add a stage"],
])("%s", (marked, code, words, options = {}) => {
  const source = marked.replace("⟦", "");
  const before = marked.slice(0, marked.indexOf("⟦")).replace("\uFEFF", "").split("\n");
  const result = transform(source, { filename: "a.js", ...options });
  expect(result.diagnostics).toEqual([
    expect.objectContaining({
      code,
      severity: code === "PW013" ? "warning" : "error",
      message: expect.stringContaining(words),
      file: "a.js",
      line: before.length,
      column: before.at(-1).length + 1,
    }),
  ]);
  if (code !== "PW013") expect(result.code).toBe(source);
});

test("all misuses in a file are reported, in order", () => {
  const { diagnostics } = transform("x |> f\ny |> g(%)\n;%", { style: "hack" });
  expect(diagnostics.map(({ line, code }) => [line, code])).toEqual([
    [1, "PW003"],
    [3, "PW002"],
  ]);
});

test.each([
  ["a huge file", `x |> f;${" ".repeat(20_000_000)}`, "PW020"],
  ["too many nodes", `x |> f${";".repeat(1_500_000)}`, "PW020"],
  ["too many stages and topics", `x |> [${"%,".repeat(50_000)}]`, "PW020"],
  ["too many |> stages", `x${" |> f".repeat(2001)}`, "PW021"],
  ["far too many |> stages", `x${" |> f(%)".repeat(10_000)}`, "PW021"],
  ["far too many >> stages", `"use pipe"; x${" >> f".repeat(10_000)}`, "PW021"],
  ["far too many << stages", `"use pipe"; ${"f << ".repeat(10_000)}x`, "PW021"],
  ["too many nested pipelines", `${"x |> f(%, ".repeat(101)}1${")".repeat(101)}`, "PW022"],
  ["deep brackets", `x |> ${"[".repeat(100_000)}%${"]".repeat(100_000)}`, "PW022"],
])("%s is refused", (_, source, code) => {
  expect(transform(source, { filename: "a.ts" }).diagnostics.map((each) => each.code)).toEqual([
    code,
  ]);
});

test("production refuses to write more code than it can hold", () => {
  const sort = `a |> sortBy(${"f, ".repeat(50)});`;
  const source = `import { sortBy } from "pipewright/runtime";${sort.repeat(500)}`;
  const { code, diagnostics } = transform(source, { mode: "production" });
  expect(diagnostics).toMatchObject([
    { code: "PW020", message: expect.stringContaining("pieces") },
  ]);
  expect(code).toBe(source);
});

test.each([
  ["100 nested pipelines", `${"x |> f(%, ".repeat(100)}1${")".repeat(100)}`],
  ["200 nested brackets", `x |> ${"[".repeat(200)}%${"]".repeat(200)}`],
  ["a sum of 20,000 terms", `x() |> %${" + 1".repeat(20_000)}`],
])("%s compile", (_, source) => {
  const { code, diagnostics } = transform(source, { filename: "a.ts" });
  expect([code.includes("|>"), diagnostics]).toEqual([false, []]);
});

describe("options", () => {
  const project = createProject(
    {
      "package.json": { pipewright: { shiftPipes: true, topicToken: "^" } },
      "plain/package.json": { dependencies: { pipewright: "*" } },
      "wrong/package.json": '{\n  "pipewright": {\n    "shiftPipe": true\n  }\n}',
      "broken/package.json": '{ "pipewright": ',
    },
    [],
  );
  const inFile = (file, source, options) =>
    transform(source, { filename: project.at(file), ...options });

  test("come from the nearest package.json, under inline ones", () => {
    expect(inFile("src/deep/a.js", "x >> String |> g(^)").code).toBe("g(String(x))");
    expect(inFile("a.js", "x >> f", { shiftPipes: false }).code).toBe("x >> f");
    expect(inFile("a.js", "x >> String", { shiftPipes: undefined }).code).toBe("String(x)");
    expect(inFile("plain/a.js", "x >> f").code).toBe("x >> f");
  });

  test("a mistake in package.json is shown there", () => {
    expect(inFile("wrong/a.js", "a").diagnostics).toMatchObject([
      {
        code: "PW030",
        file: project.at("wrong/package.json"),
        line: 3,
        column: 5,
        message: expect.stringContaining('Did you mean "shiftPipes"?'),
      },
    ]);
    expect(inFile("broken/a.js", "a").diagnostics).toMatchObject([{ code: "PW032" }]);
  });

  test.each([
    [{ topic: "%" }, 'Did you mean "topicToken"?'],
    [{ style: "minimal" }, '"mixed", "fsharp", "hack"'],
    [{ shiftPipes: "true" }, "false, true"],
    [{ libraries: "ramda" }, "a list"],
    [{ libraries: ["ramda", "rambda"] }, 'cannot be "rambda"'],
  ])("%j is refused", (options, words) => {
    expect(transform("a", options).diagnostics).toMatchObject([
      { severity: "error", message: expect.stringContaining(words) },
    ]);
  });

  test("NODE_ENV sets the mode", () => {
    const script = `console.log(require("pipewright").transform('import { pipe } from "pipewright/runtime"; pipe(x, f)').code)`;
    const run = (env) => createProject().node(["-e", script], { env }).stdout.trim();
    expect(run({ NODE_ENV: "production" })).toBe("export {}; f(x)");
    expect(run({})).toContain("pipe(x, f)");
  });
});
