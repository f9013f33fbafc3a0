const fs = require("node:fs");
const path = require("node:path");
const { transformSync } = require("esbuild");
const runtime = require("pipewright/runtime");
const { docExamples } = require("./doc-examples");

const page = (name) => fs.readFileSync(path.join(__dirname, "../../docs/language", name), "utf8");
const scope = `const { ${Object.keys(runtime)} } = runtime;`;

afterEach(() => jest.restoreAllMocks());

test.each(docExamples())("the example of $name is true", async ({ name, code }) => {
  jest.spyOn(console, "log").mockImplementation(() => {});
  expect(code).toMatch(new RegExp(`\\b${name}\\b[^]*// => `));
  const asserting = code.replace(/^(.*); \/\/ => (.*)$/gm, "expect($1).toEqual($2);");
  const body = transformSync(asserting, { loader: "ts" }).code;
  await new Function("runtime", "expect", `${scope} return (async () => { ${body} })();`)(
    runtime,
    expect,
  );
});

test("every export has an example, and a place in the manual", () => {
  const names = Object.keys(runtime).sort();
  expect(
    docExamples()
      .map(({ name }) => name)
      .sort(),
  ).toEqual(names);
  const manual = page("runtime.md") + page("chain.md");
  expect(names.filter((name) => !new RegExp(`^\\| \`${name}[(\`]`, "m").test(manual))).toEqual([]);
});

describe.each(["runtime.md", "chain.md"])("the errors in %s", (name) => {
  const rows = page(name).matchAll(/^\| `(.*?)` .*\| `(\w+Error): (.*)` +\|$/gm);
  test.each(Array.from(rows, (row) => row.slice(1)))("%s", (code, kind, message) => {
    const run = () => new Function("runtime", scope + code)(runtime);
    expect(run).toThrow(expect.objectContaining({ name: kind, message }));
  });
});
