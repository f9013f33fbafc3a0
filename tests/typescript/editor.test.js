const { tsconfig, typeScriptProject, until } = require("./hosts");
const { startServer } = require("./tsserver");

const LIBRARY = `export interface Order { id: number; note?: string }
export const orders: Order[] = [{ id: 1 }] |> %.concat(%); export const after = 1;
/** Doubles. */
export function double(n: number) { return n |> % * 2; }
export function pad(text: string, width: number) { return text.padStart(width); }
`;
const HEAD = `import { map, sum } from "pipewright/runtime";
import { double, orders, pad } from "./library.js";
`;
const MAIN = `${HEAD}export const total = orders
  |> map(order => order.id)
  |> sum
  |> double
  |> pad(%.toFixed(), %);
const limit = 3;
limit |> [%, %] |> (pair => pair.length);
`;

describe.each([5, 6])("tsserver %i", (version) => {
  let project, server;
  const open = (text) => server.open("src/main.ts", text);

  beforeAll(async () => {
    project = typeScriptProject(version, { "src/library.ts": LIBRARY, "src/main.ts": "" });
    server = startServer(project, ["--pluginProbeLocations", project.folder]);
    const preferences = {
      includeCompletionsForModuleExports: true,
      includeCompletionsWithInsertText: true,
      includeInlayParameterNameHints: "all",
      includeInlayFunctionParameterTypeHints: true,
      allowTextChangesInNewFiles: true,
    };
    await server.request("configure", {
      preferences,
      formatOptions: { indentSize: 2, newLineCharacter: "\n" },
    });
  });
  afterAll(() => server.stop());

  test("errors stand on the user's text, with no name of ours", async () => {
    expect(await (await open(MAIN)).errors()).toEqual([]);
    const main = await open(`${HEAD}orders
  |> double
  // @ts-expect-error
  |> %.nope;
orders.at(0) |> %.id + 1 |> pad(String(%));
orders.at(0) |> (() => %.id);
nope |> [%, %];`);
    const errors = await main.errors();
    expect(errors.map((each) => [each.start.line, main.textOf(each), each.code])).toEqual([
      [4, "double", 2345],
      [7, "%", 2532],
      [7, "pad", 2554],
      [8, "%", 2532],
      [9, "nope", 2304],
    ]);
    expect(errors[2].relatedInformation[0].span.start).toEqual({ line: 5, offset: 35 });
    expect(JSON.stringify(errors)).not.toContain("__pw");
    const unused = await main.ask("suggestionDiagnosticsSync");
    expect(unused.map(main.textOf)).toEqual([HEAD.split("\n")[0]]);
  });

  test("hover shows names as usual, and the value at an operator or a topic", async () => {
    const main = await open(`${MAIN}orders[0]?.note |> (% ? %.length : 0);`);
    const hover = async (snippet) => {
      const info = await main.at("quickinfo", snippet);
      return [main.textOf(info), info.displayString];
    };
    expect(await hover("order.¦id")).toEqual(["id", "(property) Order.id: number"]);
    expect(await hover("(¦order =>")).toEqual(["order", "(parameter) order: Order"]);
    expect(await hover("¦|> map")).toEqual(["|>", "(piped value): Order[]"]);
    expect(await hover("|¦> sum")).toEqual(["|>", "(piped value): IterableIterator<number>"]);
    expect(await hover("¦|> pad")).toEqual(["|>", "(piped value): number"]);
    expect(await hover("¦|> (pair")).toEqual(["|>", "(piped value): number[]"]);
    expect(await hover("(), ¦%)")).toEqual(["%", "%: number"]);
    expect(await hover("(¦% ?")).toEqual(["%", "%: string | undefined"]);
    expect(await hover("? ¦%.length")).toEqual(["%", "%: string"]);
    expect(await main.at("quickinfo", "|> ¦double")).toMatchObject({ documentation: "Doubles." });
  });

  test("inlay hints show each stage's type", async () => {
    const main = await open(MAIN);
    const hints = await main.ask("provideInlayHints", { start: 0, length: MAIN.length });
    const shown = main.edited(
      hints.map(({ position, text }) => ({ start: position, end: position, newText: `‹${text}›` })),
    );
    expect(shown.slice(HEAD.length)).toBe(
      `export const total = orders
  |> map(‹callback:›order‹: Order› => order.id)‹: IterableIterator<number>›
  |> sum‹: number›
  |> double‹: number›
  |> pad(‹text:›%.toFixed(), %)‹: string›;
const limit = 3;
limit |> [%, %]‹: number[]› |> (pair‹: number[]› => pair.length)‹: number›;
`.replace("‹text:›", ""),
    );
  });

  test("definitions, references and rename cross files", async () => {
    const main = await open(MAIN);
    const { definitions, textSpan } = await main.at("definitionAndBoundSpan", "|> dou¦ble");
    expect(main.textOf(textSpan)).toBe("double");
    expect(definitions).toMatchObject([
      { file: project.at("src/library.ts"), start: { line: 4, offset: 17 } },
    ]);
    expect(await main.at("definition", "pad(¦%")).toEqual([]);
    const [after] = await server.request("navto", { searchValue: "after", file: main.file });
    expect(after.start).toEqual({ line: 2, offset: LIBRARY.split("\n")[1].indexOf("after") + 1 });
    expect(
      await server.request("navto", { searchValue: "pw", file: main.file, currentFileOnly: true }),
    ).toEqual([]);

    const { refs } = await main.at("references", "order.¦id");
    expect(refs.map((ref) => ref.lineText.slice(ref.start.offset - 1, ref.end.offset - 1))).toEqual(
      ["id", "id"],
    );
    const { info, locs } = await main.at("rename", "¦limit |>");
    expect(main.textOf(info.triggerSpan)).toBe("limit");
    const renamed = main.edited(locs[0].locs.map((each) => ({ ...each, newText: "most" })));
    expect(renamed).toBe(MAIN.replaceAll("limit", "most"));
    expect((await main.at("rename", "(), ¦%)")).info.canRename).toBe(false);
    const [caller] = await main.at("provideCallHierarchyIncomingCalls", "|> ¦double");
    expect(caller.fromSpans.map(main.textOf)).toEqual(["double"]);
  });

  test("semantic colours, the outline and brackets follow the user's text", async () => {
    const main = await open(MAIN);
    const { spans } = await main.ask("encodedSemanticClassifications-full", {
      start: HEAD.length,
      length: 90,
      format: "2020",
    });
    const words = spans.flatMap((start, index) =>
      index % 3 === 0 ? MAIN.substr(start, spans[index + 1]) : [],
    );
    expect(words.slice(0, 8)).toEqual([
      "total",
      "orders",
      "map",
      "order",
      "order",
      "id",
      "sum",
      "double",
    ]);
    const [, closing] = await main.at("brace", "pad¦(%");
    expect(closing.start).toEqual(main.place(", %¦);"));
    const { childItems } = await main.ask("navtree");
    expect(main.textOf(childItems.find(({ text }) => text === "total").spans[0])).toMatch(
      /^total = [^]*, %\)$/,
    );
  });

  test.each([
    ["orders |> %.¦", "length"],
    ["orders |> %.¦\nconst next = 1;", "length"],
    ["orders |> %.le¦ |> double;", "length"],
    ["const a = orders\n  |> %[0]\n  |> %?.¦\n  |> String;", "note"],
    ["orders |> ¦", "double"],
    ["function f() {\n  return orders |> ¦ \n}", "double"],
    ["orders\n  |> sum\n  |> dou¦\nexport {};", "double"],
    ["orders |> map(order => order.¦", "note"],
    ["orders |> map(order => order.¦) |> sum;", "note"],
    ["function f() {\n  orders |> map(order => [{ n: order.¦\n  return 1;\n}", "note"],
    ["orders |> map(order => order.id) |> sum |> pad(%.¦ // half\nlet z;", "toFixed"],
    ['const s = "open\norders |> %.¦;', "length"],
    ["if (orders {\n}\nconst = 1;\norders |> map(o => o.¦);", "note"],
    ["class A { x: ; m( { } }\nconst c;\norders |> %.¦", "length"],
    ["function f() { Promise.resolve(1) |> await; orders |> %.¦ }", "length"],
    ["function f() {\n  orders |> %.length |> [%, %.¦]", "toFixed"],
  ])("completes in %j", async (text, expected) => {
    const main = await open(HEAD + text);
    const names = (await main.at("completionInfo")).entries.map(({ name }) => name);
    expect(names).toContain(expected);
    expect(names.join()).not.toContain("__pw");
    expect(JSON.stringify(await main.errors())).not.toContain("__pw");
  });

  test("a half-typed pipeline has one error, and the rest of the file is still checked", async () => {
    const main = await open(
      `${HEAD}const a = orders |> map(o => o.\nconst b: string = 1 |> double;\n`,
    );
    expect((await main.errors()).map(({ code, start }) => [code, start.line])).toEqual([
      [99001, 4],
      [2322, 4],
    ]);
    expect((await main.at("quickinfo", "¦|> double")).displayString).toBe("(piped value): 1");
  });

  test("every keystroke of typing a pipeline gets answers, and none shows our rendering", async () => {
    const typed =
      'orders // all\n    |> map((o) => ({ n: o.note?.length ?? 0, s: `${o.id}` }))\n    |> [...%, "x"] |> await |> (v => v[0]) |> { a: %, b: () => % };';
    for (let length = 0; length <= typed.length; length += version === 5 ? 9 : 2) {
      const main = await open(
        `${HEAD}async function f() {\n  const a = ${typed.slice(0, length)}¦\n  return 1 |> double;\n}\nexport const b = 1 |> String;\n`,
      );
      const answers = [
        await main.errors(),
        await main.at("signatureHelp"),
        await main.at("quickinfo"),
      ];
      expect(JSON.stringify(answers)).not.toContain("__pw");
      const last = await main.at("quickinfo", "¦|> String");
      expect([main.text, last?.displayString]).toEqual([main.text, "(piped value): 1"]);
    }
  });

  test("completion imports what it offers", async () => {
    const main = await open(`${HEAD}orders |> toArr¦`);
    const { entries, optionalReplacementSpan } = await main.at("completionInfo");
    expect(main.textOf(optionalReplacementSpan)).toBe("toArr");
    const { name, source, data } = entries.find((entry) => entry.name === "toArray");
    const [details] = await main.at("completionEntryDetails", undefined, {
      entryNames: [{ name, source, data }],
    });
    expect(main.edited(details.codeActions[0].changes[0].textChanges)).toBe(
      main.text.replace("sum }", "sum, toArray }"),
    );
  });

  test.each([
    ["1 |> String |> pad(%, ¦", "pad(", 1],
    ["1 |> String |> pad(¦%, 2);", "pad(", 0],
    ["orders |> map(¦", "map(", 0],
    ['pad("a", orders |> map(o => o.id)¦ |> sum);', "pad(", 1],
    ["orders |> map(o => o.id)¦ |> sum;", undefined, undefined],
  ])("signature help in %j", async (text, name, argument) => {
    const help = await (await open(HEAD + text)).at("signatureHelp");
    const prefix = help?.items[0].prefixDisplayParts.map((part) => part.text).join("");
    expect([prefix?.replace(/<.*>/, ""), help?.argumentIndex]).toEqual([name, argument]);
  });

  test("formatting tidies around and inside pipelines, and damages none", async () => {
    const format = async (text) => {
      const main = await open(text);
      return main.edited(
        await main.ask("format", { ...main.select(main.text), line: 1, offset: 1 }),
      );
    };
    const messy =
      "async function f( a:number ){\nreturn a|>%*2\n|>  String( % )\n|> s=>s+`|>`\n|>await\n|>%.length%2;\n}\n";
    expect(await format(messy)).toBe(
      "async function f(a: number) {\n  return a |> % * 2\n    |> String(%)\n    |> s=>s+`|>`\n    |> await\n    |> %.length % 2;\n}\n",
    );
    expect(await format(MAIN)).toBe(MAIN);
    expect(await format("const a=1 |> String |>\n")).toBe("const a=1 |> String |>\n");
    const main = await open("const a=1 |> String;¦");
    expect(main.edited(await main.at("formatonkey", undefined, { key: ";" }))).toBe(
      "const a = 1 |> String;",
    );
  });

  test("quick fixes work beside and inside pipelines, or are withheld", async () => {
    const fixesOf = async (text, command = "semanticDiagnosticsSync") => {
      const main = await open(text);
      const [error] = await main.ask(command);
      const fixes = await main.ask("getCodeFixes", {
        ...main.rangeOf(error),
        errorCodes: [error.code],
      });
      return Object.fromEntries(
        fixes.map(({ fixName, changes }) => [fixName, main.edited(changes[0].textChanges)]),
      );
    };
    const misspelt = `${HEAD}orders |> map(o => o.notte) |> [...%];\n`;
    expect((await fixesOf(misspelt)).spelling).toBe(misspelt.replace("notte", "note"));
    const missing = `${HEAD}orders |> toArray;\n`;
    expect((await fixesOf(missing)).import).toBe(missing.replace("sum }", "sum, toArray }"));
    const { fixMissingFunctionDeclaration } = await fixesOf(
      "export const a = 1 |> String |> twice(%, %);\n",
    );
    expect(fixMissingFunctionDeclaration).toMatch(
      /^export const a = 1 \|> String \|> twice\(%, %\);\n+function twice\(\w+: string, /,
    );
    const unused = await fixesOf(
      "const a = 1 |> String |> % + %;\nexport const b = 2 |> [%];\n",
      "suggestionDiagnosticsSync",
    );
    expect(unused.unusedIdentifier).toBe("export const b = 2 |> [%];\n");
    // TypeScript would put `await` before the call that only the view has.
    const late = await fixesOf("export const a = 1 |> Promise.resolve(%) |> Math.abs;\n");
    expect(late).toEqual({
      addMissingAwait: "export const a = 1 |> Promise.resolve(%) |> await |> Math.abs;\n",
    });
  });

  test("extracting from a callback and organising imports keep pipelines", async () => {
    const main = await open(
      MAIN.replace("map(order => order.id)", "map(order => order.id * (2 + 3))"),
    );
    const refactor = (snippet, name, action) =>
      main.ask("getEditsForRefactor", { ...main.select(snippet), refactor: name, action });
    const inside = await refactor("2 + 3", "Extract Symbol", "constant_scope_1");
    const extracted = main.edited(inside.edits[0].textChanges);
    expect(extracted).toContain(
      "const newLocal = 2 + 3;\nexport const total = orders\n  |> map(order => order.id * (newLocal))",
    );
    const { line, offset } = inside.renameLocation;
    expect(extracted.split("\n")[line - 1].slice(offset - 1)).toMatch(/^newLocal/);

    const imports = await open(`${HEAD}orders |> map(o => o.id);\n`);
    const [{ textChanges }] = await server.request("organizeImports", {
      scope: { type: "file", args: { file: imports.file } },
    });
    expect(imports.edited(textChanges)).toBe(
      imports.text.replace(", sum", "").replace("double, orders, pad", "orders"),
    );
  });

  test("follows changes to the options, in package.json and in the tsconfig", async () => {
    const main = await open("declare const f: (n: number) => number;\n1 >> f |> ^ + 1;\n");
    const codes = async () => (await main.errors()).map(({ code }) => code).join();
    expect(await codes()).toContain("99001");
    const [entry] = tsconfig().compilerOptions.plugins;
    project.write({ "tsconfig.json": tsconfig({ plugins: [{ ...entry, topicToken: "^" }] }) });
    await until(
      async () => !(await codes()).includes("99001"),
      () => "the tsconfig",
    );
    expect(await codes()).toContain("2363");
    project.write({ "package.json": { type: "module", pipewright: { shiftPipes: true } } });
    await until(
      async () => (await codes()) === "",
      () => "package.json",
    );
  });
});
