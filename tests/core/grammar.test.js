// Where pipelines meet the edges of JavaScript's, TypeScript's and Flow's grammars.
const vm = require("node:vm");
const { transform } = require("pipewright");
const { compileText, PRINTERS } = require("../support/execute");

describe.each(PRINTERS)("printed as %s", (_, compile) => {
  test.each(["%", "^", "^^", "@@", "#"])("a < after the topic %s compares", (topicToken) => {
    const source =
      "[1 |> $ < 5, 9 |> $<5, 1 |> $ <= 1, 1 |> $ << 2, 6 |> $ / 2 / $, 1 |> 0 < $ < 2]";
    for (const filename of ["a.js", "a.jsx", "a.ts", "a.tsx"]) {
      const code = compile(source.replaceAll("$", topicToken), { topicToken, filename });
      expect(vm.runInThisContext(code).join()).toBe("true,false,true,4,0.5,true");
    }
  });
});

test("an element may still follow ^ as an operator", () => {
  expect(compileText("1 |> ^ ^ <a>{^}</a>", { topicToken: "^" })).toBe("1 ^ <a>{1}</a>");
});

describe.each(["fsharp", "mixed"])("in style %s", (style) => {
  test.each([
    "1 |> await => await + 1",
    "1 |> (await) => await + 1",
    "1 |> (await => await + 1)",
    "1 |> ((await) => await + 1)",
    "1 |> (await, b = 1) => await + b",
    "1 |> (await = 5) => await + 1",
    "1 |> function (await) { return await + 1; }",
    "(function (await) { return await |> (n) => n + 1; })(1)",
  ])("a script may name a parameter await: %s", (source) => {
    expect(vm.runInThisContext(compileText(source, { style }))).toBe(2);
    expect(() => compileText(source, { style, filename: "a.mjs" })).toThrow(/PW0/);
  });

  test("a lone await may end the first part of a for…in", async () => {
    const source =
      "(async (p) => { for (var k = p |> await in {}); return k; })(Promise.resolve(1))";
    expect(await vm.runInThisContext(compileText(source, { style }))).toBe(1);
  });
});

test.each(["a.ts", "a.js"])("both styles of decorator may stand in %s", (filename) => {
  const classes = `@a().b class A { @a().b().c m() {} @d [k]() {} @a?.b() n; }
    export @d class B {} @d export class C {}`;
  expect(compileText(`${classes} 1 |> f`, { filename })).toBe(`${classes} f(1)`);
  expect(compileText("@a(1 |> f).b(2 |> g) class A {} export @d class B {}", { filename })).toBe(
    "@a(f(1)).b(g(2)) class A {} export @d class B {}",
  );
});

test.each(["@a! class A { @b!.c() m(@p x) {} } export @d class B {}", "@a[0] class A {}"])(
  "%s is read",
  (classes) => {
    expect(compileText(`${classes} 1 |> f`, { filename: "a.ts" })).toBe(`${classes} f(1)`);
  },
);

const messageOf = (source) =>
  transform(`${source}\n1 |> f;`, { filename: "a.js" }).diagnostics[0].message;

test.each([
  ["const x = y as T;", "an as cast"],
  ["f([1] as const);", "an as cast"],
  ["component A(b: string) {}", "a component or hook declaration"],
  ["export component A() {}", "a component or hook declaration"],
  ["export default component A() {}", "a component or hook declaration"],
  ["hook useA() {}", "a component or hook declaration"],
  ["type A = component(b: string);", "a component or hook type"],
  ["function a(): renders B {}", "a render type"],
  ["function a(x: mixed): x is string {}", "a type guard"],
  ["type A<T> = T extends string ? 1 : 2;", "a conditional type"],
  ["type A = { [K in B]: 1 };", "a mapped type"],
  ["type A = keyof B;", "a type operator"],
  ["const a = match (b) { 1 => 2 };", "a match"],
])("Flow's %s is refused by name", (source, name) => {
  expect(messageOf(`// @flow\n${source}`)).toContain(`This is ${name}, newer Flow syntax`);
});

test("a cast in JavaScript is refused by name, and a plain slip in Flow is not", () => {
  expect(messageOf("const x = y as T;")).toMatch(/type cast.*Name the file \.ts/);
  expect(messageOf("// @flow\nf(a) B;")).toMatch(/^Missing semicolon/);
});
