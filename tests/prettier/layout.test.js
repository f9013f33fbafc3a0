const fs = require("node:fs");
const path = require("node:path");
const plugin = require("pipewright/prettier");
const prettier = require("prettier");
const { docFile } = require("../support/docs");
const { installProject } = require("../support/install");
const { createProject, root } = require("../support/project");

const format = (source, options) =>
  prettier.format(source, { filepath: "a.ts", plugins: [plugin], ...options });

test.each([
  ["const r = x\n|>f\n|>g( % )", "const r = x |> f |> g(%);"],
  ["r = (x |> (f)) |> ({a:%})", "r = x |> f |> { a: % };"],
  ["r = x |> v=>v |> (w=>w)", "r = x |> (v) => v |> ((w) => w);"],
  ["r = x |> v => (v |> f)", "r = x |> ((v) => v |> f);"],
  ["r = /*#__PURE__*/ (a()|>f)", "r = /*#__PURE__*/ (a() |> f);"],
  ["r = c ? a : b |> f", "r = c ? a : (b |> f);"],
  ["'use pipe'; x>>f>>g; x>>1>>2", '"use pipe";\nx >> f >> g;\n(x >> 1) >> 2;'],
  ["{ 'no pipe'; a>>b }", '{\n  "no pipe";\n  a >> b;\n}'],
  [
    "x\n// prettier-ignore\n|> f( 1 )\n|> g( 1 )",
    "x\n  // prettier-ignore\n  |> f( 1 )\n  |> g(1);",
  ],
  ["r = (\n// a\nx |> f // b\n// |> g\n).y", "r = (\n  // a\n  x\n  |> f // b\n  // |> g\n).y;"],
])("%j becomes %j", async (source, expected) => {
  expect(await format(source)).toBe(`${expected}\n`);
});

test.each([
  ["const r = CHAIN", "const r =\n  input\n  |> first(%)\n  |> second;"],
  ["CHAIN", "input\n  |> first(%)\n  |> second;"],
  ["call(CHAIN)", "call(\n  input\n    |> first(%)\n    |> second,\n);"],
  ["f = () => CHAIN", "f = () =>\n  input\n  |> first(%)\n  |> second;"],
  ["throw CHAIN", "throw (\n  input\n  |> first(%)\n  |> second\n);"],
  ["(CHAIN).y", "(\n  input\n  |> first(%)\n  |> second\n).y;"],
])("a long chain in %s has one stage a line", async (place, expected) => {
  const source = place.replace("CHAIN", "input |> first(%) |> second");
  expect(await format(source, { printWidth: 24 })).toBe(`${expected}\n`);
});

test("code in Markdown is formatted", async () => {
  const formatted = await format("```ts\nx|>f( % as T )\n```", { filepath: "a.md" });
  expect(formatted).toBe("```ts\nx |> f(% as T);\n```\n");
});

test("a range and the cursor keep their places", async () => {
  const source = "a|>f;\nb|>g( %,name );\nc|>h;\n";
  const range = { rangeStart: source.indexOf("b"), rangeEnd: source.indexOf("\nc") };
  expect(await format(source, range)).toBe("a|>f;\nb |> g(%, name);\nc|>h;\n");
  const options = { filepath: "a.ts", plugins: [plugin], cursorOffset: source.indexOf("ame") };
  const { formatted, cursorOffset } = await prettier.formatWithCursor(source, options);
  expect(formatted.slice(cursorOffset)).toMatch(/^ame/);
});

describe.each(["a.js", "a.ts"])("a selection in %s", (filepath) => {
  test.each([
    ["class A { #p; m() {\n  «return this.#p|>f;»\n} }", "return this.#p |> f;"],
    ["class A extends B { m() {\n  «super.m()|>f( % );»\n} }", "super.m() |> f(%);"],
    ["async function g() {\n  «1|>f|>await;»\n}", "1 |> f |> await;"],
    ["for (;;) {\n  «if (a|>f) break;»\n}", "if (a |> f) break;"],
    ["x|>(%).map(() => {\n  «return %+1;»\n});", "return % + 1;"],
    ["x|>f(() => {\n  g( % );\n  «g( % );»\n});", "g(%);"],
    ["x|>f(%, () => {\n  «a( 1 );»\n});", "a(1);"],
    ['"use pipe";\n«x>>f>>g;»\n', "x >> f >> g;"],
    ["a|>f;\n«b\n// prettier-ignore\n|> f( 1 );»\n", "b\n  // prettier-ignore\n  |> f( 1 );"],
  ])("is read in its place: %j", async (marked, expected) => {
    const range = { rangeStart: marked.indexOf("«"), rangeEnd: marked.indexOf("»") - 1 };
    const source = marked.replace(/[«»]/g, "");
    const formatted = marked.replace(/«[^]*»/, expected);
    expect(await format(source, { filepath, ...range })).toBe(formatted);
  });

  test("may be part of a statement, and hold the cursor", async () => {
    const source = "a|>f;\nb|>g( %,name );\n";
    const at = source.indexOf("ame");
    const options = { filepath, plugins: [plugin], rangeStart: at, rangeEnd: at + 1 };
    const result = await prettier.formatWithCursor(source, { ...options, cursorOffset: at });
    expect(result.formatted).toBe("a|>f;\nb |> g(%, name);\n");
    expect(result.formatted.slice(result.cursorOffset)).toMatch(/^ame/);
  });
});

test.each(["", ' lang="ts"'])("a Vue component with <script%s> is formatted", async (lang) => {
  const component = (script, ...markup) =>
    `<script setup${lang}>\n${script}\n</script>\n\n<template>\n  ${markup.join("\n  ")}\n</template>\n`;
  const tidy = component(
    "const a = 1 |> f |> g(%);",
    "<p>{{ a |> ((v) => v) |> f |> % + 1 }}</p>",
    `<p :title="a |> f(%, 'b')" v-if="a |> f" />`,
    '<p v-for="n in a |> f |> %.list" @click="n |> f |> save(%)" />',
    '<p #default="{ n = 1 |> f }">{{ (a |> f).b }}</p>',
  );
  const untidy = tidy.replaceAll(" |> ", "|>").replaceAll("(%", "( %");
  expect(await format(untidy, { filepath: "a.vue" })).toBe(tidy);
});

describe("files without pipelines", () => {
  const folders = ["effect/src/internal", "lodash/fp"].map((name) =>
    path.join(root, "tests/node_modules", name),
  );
  const published = folders.flatMap((folder) =>
    fs
      .readdirSync(folder)
      .map((name) => path.join(folder, name))
      .filter((file) => /\.[jt]s$/.test(file) && fs.statSync(file).size < 20_000)
      .map((file) => [file, fs.readFileSync(file, "utf8")])
      .filter(([file, text]) => /\|>|>>|<<|_baseConvert/.test(file + text))
      .slice(0, 8),
  );
  const ours = [
    ["a.js", "const s='a |> b';{'other';x=(r<<16)|g>>2>>n}\n;[1].map(f)"],
    ["a.js", "let a;let a;x=do{'|>'} // what only Prettier reads"],
    ["a.js", "function f(){};x>>f"],
    ["a.tsx", "const a:A<B<C>>=<p>|{'>'} {'|>'}</p>"],
    ["a.json", '{"a":"|>"}'],
    ["a.vue", "<script>const a='|>'</script><template><p :a='b>>c'/></template>"],
  ];

  test("format as without the plugin", async () => {
    expect(published.length).toBeGreaterThan(5);
    for (const [filepath, source] of [...ours, ...published]) {
      const options = { filepath, semi: false };
      expect(await format(source, options)).toBe(await prettier.format(source, options));
    }
  });

  test("fail as without the plugin", async () => {
    const { message } = await prettier.format("a >> (", { filepath: "a.ts" }).catch((e) => e);
    await expect(format("a >> (")).rejects.toThrow(message);
  });
});

test("under shiftPipes, shifts are laid out as shifts, and pipes as pipes", async () => {
  const project = createProject({ "package.json": { pipewright: { shiftPipes: true } } }, []);
  const options = { filepath: project.at("a.js") };
  const bits = fs.readFileSync(require.resolve("crypto-js/sha512.js"), "utf8");
  for (const source of [bits, "r = a << b << c >> d >> e | f(a) >> n + 1"]) {
    expect(await format(source, options)).toBe(await prettier.format(source, options));
  }
  const pipes = 'import { E, f } from "a";\nr = x >> E.map(g) >> E.run;\nr = x >> h >> f;\n';
  expect(await format(pipes, options)).toBe(pipes);
});

test("an earlier plugin still does its work", async () => {
  const { typescript } = require("prettier/plugins/typescript").parsers;
  const parser = {
    ...typescript,
    preprocess: (text, { originalText }) => (originalText ? text : `// sorted\n${text}`),
    parse(text, options) {
      const tree = typescript.parse(text, options);
      tree.body[0].declarations[0].id.name = "renamed";
      return tree;
    },
  };
  const plugins = [{ parsers: { typescript: parser } }, plugin];
  expect(await format("let a=1", { plugins })).toBe("// sorted\nlet renamed = 1;\n");
  expect(await format("let a=1|>f", { plugins })).toBe("let renamed = 1 |> f;\n");
});

test("bad input is refused with the compiler's message", async () => {
  await expect(format("x |>\n;")).rejects.toThrow(/^PW001 .*Add a stage after.*\(2:1\)/);
  await expect(format("x |> (await)", { filepath: "a.js" })).rejects.toThrow(/^PW001 /);
  const project = createProject({ "package.json": { pipewright: { topic: "^" } } });
  const filepath = project.at("a.ts");
  await expect(format("x |> f", { filepath })).rejects.toThrow(/package\.json:3:5 PW030 /);
});

test("the installed plugin works by flag and by config file", () => {
  const tidy = docFile("docs/tools/prettier.md", "report.ts");
  const untidy = tidy.replace(/(?<!\.)\n *\|> /g, "|>");
  const project = installProject(
    { "report.ts": untidy, "bad.ts": "1 |> () => %;\n" },
    { prettier: prettier.version },
  );
  const flagged = project.bin("prettier", ["--plugin", "pipewright/prettier", "report.ts"]);
  expect(flagged).toMatchObject({ status: 0, stdout: tidy });

  project.write({
    "prettier.config.mjs": docFile("docs/tools/prettier.md", "prettier.config.mjs"),
  });
  expect(project.bin("prettier", ["--debug-check", "report.ts"]).status).toBe(0);
  const { status, stderr } = project.bin("prettier", ["--write", "report.ts", "bad.ts"]);
  expect(project.read("report.ts")).toBe(tidy);
  expect([status, project.read("bad.ts")]).toEqual([2, "1 |> () => %;\n"]);
  expect(stderr).toMatch(/bad\.ts: SyntaxError: PW005 .*\(1:6\)/);
});
