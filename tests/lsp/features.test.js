const { tsconfig, typeScriptProject } = require("../typescript/hosts");
const { startServer } = require("./client");

const PRICES = `export interface Item { cents: number; name: string }
export const items: Item[] = [];
export const money = (cents: number, sign = "$") => cents / 100 |> %.toFixed(2) |> sign + %;
export const label = 250 |> money;
`;
const HEAD = `import { map, sum, toArray } from "pipewright/runtime";
import { items, label, money } from "./prices.js";
`;

const project = typeScriptProject(7, {
  "tsconfig.json": tsconfig({ plugins: [], jsx: "preserve", allowJs: true, checkJs: true }),
  "src/prices.ts": PRICES,
  "src/main.ts": "",
  "src/live.ts": `export const fixed = String;
export let live = String;
export const swap = () => (live = Object(Number));`,
  "src/view.tsx": "",
  "src/plain.js": "",
  "src/(shop)/@till.ts": `\uFEFFimport { money } from "../prices.js";\r\nexport const till = "é😀".length |> % + 1 |> money;\r\n`,
});
const settings = { inlayHints: { parameterNames: { enabled: "all" } } };
const server = startServer(project, { settings });
afterAll(() => server.stop());

const open = (body) => server.open("src/main.ts", `${HEAD}${body}\n`);
const labelsOf = ({ items }) => items.map(({ label }) => label);

describe("diagnostics", () => {
  test("a closed file's pipeline has its type in the very first answer", async () => {
    const file = await open("export const wrong: number = label;");
    expect(await file.hover("= ¦label")).toMatch(/label: string/);
    expect(await file.errors()).toEqual([[2322, "wrong"]]);
  });

  test("right code has none, and no name of the view's is called unused", async () => {
    const file = await open(
      "export const all = [label, items |> map((item) => item.cents) |> sum |> money(%), [1] |> toArray];",
    );
    expect((await file.ask("diagnostic")).items).toEqual([]);
  });

  test("an error stands on the user's text, counted in UTF-16", async () => {
    expect((await server.ready).capabilities.positionEncoding).toBe("utf-16");
    const file = await open(`export const a = "é😀" |> %.trim() |> %.lenght;`);
    expect(await file.errors()).toEqual([[2551, "lenght"]]);
  });

  test("Pipewright's own are there too", async () => {
    const file = await open("export const a = 1 |> 2 + 3;");
    expect((await file.diagnostics())[0]).toMatchObject({
      code: 99013,
      message: expect.stringMatching(/^PW013 /),
    });
  });

  test("@ts-expect-error covers a stage", async () => {
    const file = await open("export const a = 1\n  // @ts-expect-error\n  |> %.nope\n  |> String;");
    expect(await file.errors()).toEqual([]);
  });

  test("syntax errors elsewhere are TypeScript's own, all of them", async () => {
    const file = await open('export const a = "é😀" |> %.trim();\nlet b = ;\nlet c = (1;');
    expect(await file.errors()).toEqual([
      [1109, ";"],
      [1005, ";"],
    ]);
  });

  test("a half-typed pipeline has one error", async () => {
    const file = await open("export const a = label |> %.trim() |> ;");
    expect(await file.diagnostics()).toMatchObject([{ message: expect.stringMatching(/^PW/) }]);
  });

  test("JavaScript is checked", async () => {
    const file = await server.open("src/plain.js", "export const a = 1 |> String |> %.nope;");
    expect(await file.errors()).toEqual([[2339, "nope"]]);
  });
});

describe("types", () => {
  const BODY = "export const a = items |> map((item) => item.cents) |> sum |> money(% + 1);";

  test.each([
    ["items ¦|>", "(piped value): Item[]"],
    ["sum |¦>", "(piped value): number"],
    ["money(¦%", "%: number"],
    ["(¦item)", "(parameter) item: Item"],
    ["const ¦a", "const a: string"],
  ])("hover at %s", async (place, text) => {
    expect((await (await open(BODY)).hover(place)).replace(/import\(.*?\)\./, "")).toBe(text);
  });

  test("hover on a topic follows each edit at once", async () => {
    for (const [value, type] of [
      ["[1]", "number[]"],
      ["[true]", "boolean[]"],
      ["label", "string"],
    ]) {
      const file = await open(`export const a = ${value} |> %.length;`);
      expect(await file.hover("¦%")).toBe(`%: ${type}`);
    }
  });

  test("each stage has a hint, beside TypeScript's own", async () => {
    const file = await open("label |> %.length |> money(%, 'x') |> %.split('');");
    const hints = await file.ask("inlayHint", { range: file.whole });
    const textOf = (label) => [label].flat().map((part) => part.value ?? part);
    const shown = hints.map(({ position, label }) => [
      file.before(position).slice(-6),
      textOf(label).join(""),
    ]);
    expect(shown).toEqual([
      ["length", ": number"],
      ["ey(%, ", "sign:"],
      [", 'x')", ": string"],
      ["split(", "separator:"],
      ["it('')", ": string[]"],
    ]);
  });

  test("semantic tokens cover the user's names, once each", async () => {
    const file = await open("items |> map((item) => item.cents) |> sum |> money(%);");
    const { legend } = (await server.ready).capabilities.semanticTokensProvider;
    const { data } = await file.ask("semanticTokens/full");
    const found = [];
    for (let at = 0, line = 0, character = 0; at < data.length; at += 5) {
      line += data[at];
      character = (data[at] ? 0 : character) + data[at + 1];
      const end = { line, character: character + data[at + 2] };
      found.push(
        `${file.textAt({ start: { line, character }, end })} ${legend.tokenTypes[data[at + 3]]}`,
      );
    }
    expect(found).toEqual([
      "items variable",
      "map function",
      "item parameter",
      "item parameter",
      "cents property",
      "sum function",
      "money function",
    ]);
  });
});

describe("typing", () => {
  test.each([
    ["const a = label |> %.¦", "toUpperCase"],
    ["const a = items |> map((item) => item.¦", "cents"],
    ["const a = items |> map((item) => item.cents) |> ¦", "sum"],
    ["const a = items |> %[0] |> money(%.¦", "cents"],
  ])("completion in %s", async (body, wanted) => {
    const labels = labelsOf(await (await open(body)).at("completion"));
    expect(labels).toContain(wanted);
    expect(labels.filter((label) => label.includes("__pw"))).toEqual([]);
  });

  test("a completion replaces the word, and imports its name", async () => {
    const file = await server.open("src/main.ts", "export const a = 5 |> % + 1 |> mon¦;\n");
    const { items, itemDefaults } = await file.at("completion");
    const item = items.find(({ label }) => label === "money");
    const { additionalTextEdits } = await server.request("completionItem/resolve", item);
    const word = { range: itemDefaults.editRange.replace, newText: item.label };
    expect(file.edited([...additionalTextEdits, word])).toBe(
      'import { money } from "./prices.js";\n\nexport const a = 5 |> % + 1 |> money;\n',
    );
  });

  test.each([
    ["5 |> money(%, ¦);", /^money\(/],
    ["5 |> money(%, ¦", /^money\(/],
    ["money(items |> map((item) => item.cents) |> su¦m);", /^money\(/],
    ["money(lab¦el |> Number);", /^money\(/],
    ["lab¦el |> Number;", /^none$/],
    ["ite¦ms |> map(String);", /^none$/],
  ])("signature help in %s", async (body, wanted) => {
    const context = { triggerKind: 1, isRetrigger: false };
    const help = await (await open(body)).at("signatureHelp", undefined, { context });
    expect(help?.signatures[0].label ?? "none").toMatch(wanted);
  });

  test("changes of a range are applied in order", async () => {
    const file = await open("export const a = 1 |> %.toFixed();");
    const at = (snippet) => ({ start: file.place(snippet), end: file.place(snippet) });
    const contentChanges = [
      { range: at("toFixed()¦"), text: " |> %.length" },
      { range: at("= ¦1"), text: "2 * " },
    ];
    const textDocument = { uri: file.uri, version: file.version };
    await server.notify("textDocument/didChange", { textDocument, contentChanges });
    expect(await file.hover("const ¦a")).toBe("const a: number");
  });
});

describe("navigation", () => {
  const BODY = "export function total() {\n  return 1 |> % + 1 |> money;\n}";

  test("definition leads into a closed file, from the word that was asked about", async () => {
    const file = await open("export const a = 1 |> String |> % + label;");
    const [link] = await file.at("definition", "+ ¦label");
    const target = { uri: link.targetUri, range: link.targetSelectionRange };
    expect(server.describe(target)).toBe("src/prices.ts:4 label");
    expect(file.textAt(link.originSelectionRange)).toBe("label");
    expect(await file.at("definition", "¦% +")).toBeNull();
  });

  test("references are found in closed files that nothing imports", async () => {
    const context = { includeDeclaration: false };
    const found = await (await open(BODY)).at("references", "|> ¦money", { context });
    expect(found.map(server.describe)).toEqual(
      expect.arrayContaining([
        "src/(shop)/@till.ts:2 money",
        "src/main.ts:4 money",
        "src/prices.ts:4 money",
      ]),
    );
  });

  test("rename reaches closed files", async () => {
    await open(BODY);
    const file = await server.open("src/prices.ts");
    const edit = await file.at("rename", "const ¦money", { newName: "cash" });
    const renamed = (text) => text.replace("\uFEFF", "").replaceAll("money", "cash");
    expect(server.applied(edit)).toEqual({
      "src/prices.ts": renamed(PRICES),
      "src/main.ts": renamed(`${HEAD}${BODY}\n`),
      "src/(shop)/@till.ts": renamed(project.read("src/(shop)/@till.ts")),
    });
    await file.close();
  });

  test("moving a file updates the imports of closed files", async () => {
    const files = [{ oldUri: server.uriOf("src/prices.ts"), newUri: server.uriOf("src/cost.ts") }];
    const edit = await server.request("workspace/willRenameFiles", { files });
    expect(server.applied(edit)["src/(shop)/@till.ts"]).toMatch(
      /^import { money } from "..\/cost.js";\r\n.* \|> money;/,
    );
    const closed = edit.documentChanges.find(({ textDocument }) => /till/.test(textDocument.uri));
    expect(closed.textDocument.version).toBeNull();
  });

  test("a stage is a call in the call hierarchy", async () => {
    const file = await open(BODY);
    const [item] = await file.at("prepareCallHierarchy", "¦total");
    const [{ to, fromRanges }] = await server.request("callHierarchy/outgoingCalls", { item });
    expect([to.name, ...fromRanges.map(file.textAt)]).toEqual(["money", "money"]);
    const callers = await server.request("callHierarchy/incomingCalls", { item: to });
    const caller = callers.find(({ from }) => from.name === "total");
    expect(caller.fromRanges.map(file.textAt)).toEqual(["money"]);
  });

  test("symbols hold no name of the view's", async () => {
    const file = await open(
      "export const a = items |> map(String) |> [...%];\nfunction after() {}",
    );
    const symbols = await file.ask("documentSymbol");
    expect(symbols.map(({ selectionRange }) => file.textAt(selectionRange)).slice(-2)).toEqual([
      "a",
      "after",
    ]);
    expect(await server.request("workspace/symbol", { query: "__pw" })).toEqual([]);
    const found = await server.request("workspace/symbol", { query: "after" });
    expect(found.map(({ location }) => server.describe(location))).toEqual(["src/main.ts:4 after"]);
  });
});

describe("edits", () => {
  async function fixesOf(file) {
    const diagnostics = await file.diagnostics();
    return file.ask("codeAction", { range: diagnostics[0].range, context: { diagnostics } });
  }

  test("a fix imports a stage", async () => {
    const file = await server.open("src/main.ts", "export const a = 5 |> % + 1 |> money;\n");
    const [fix] = await fixesOf(file);
    expect(server.applied(fix.edit)).toEqual({
      "src/main.ts": `import { money } from "./prices.js";\n\n${file.text}`,
    });
    expect(fix.diagnostics.map(({ range }) => file.textAt(range))).toEqual(["money"]);
  });

  test.each([
    ["5 |> money(5)", "5 |> money(%, 5)"],
    ["items |> toArray()", "items |> toArray"],
    ["items |> Set", "items |> new Set(%)"],
    ["items |> map(%.cents)", /items \|> map\(\((\w+)\) => \1\.cents\)/],
    ["Promise.resolve(5) |> money", /await/],
  ])("%s has one error that teaches, and a fix", async (slip, fixed) => {
    const file = await open(`export const a = ${slip};`);
    expect(await file.diagnostics()).toMatchObject([
      { message: expect.stringMatching(/^PW0[89]/) },
    ]);
    const texts = (await fixesOf(file)).map(({ edit }) => server.applied(edit)["src/main.ts"]);
    const like = typeof fixed === "string" ? expect.stringContaining : expect.stringMatching;
    expect(texts).toContainEqual(like(fixed));
  });

  test.each([
    ["¦money(Number(label))", "Convert to pipeline", "label |> Number |> money"],
    ["¦label |> Number |> money", "Convert to calls", "money(Number(label))"],
  ])("%s is offered %s", async (before, title, after) => {
    const file = await open(`export const a = ${before};`);
    const start = file.place(before);
    const context = { diagnostics: [], only: ["refactor.rewrite"] };
    const actions = await file.ask("codeAction", { range: { start, end: start }, context });
    const { edit } = actions.find((action) => action.title === title);
    expect(server.applied(edit)["src/main.ts"]).toBe(`${HEAD}export const a = ${after};\n`);
  });

  test("pipe() is not converted if a stage is an import that may be assigned", async () => {
    const text = (name) => `import { pipe } from "pipewright/runtime";
import { ${name}, swap } from "./live.js";
pipe(1, swap, ${name});`;
    const titles = async (name) => {
      const file = await server.open("src/main.ts", text(name));
      const start = file.place("¦pipe(1");
      const params = { range: { start, end: start }, context: { diagnostics: [] } };
      return (await file.ask("codeAction", params)).map(({ title }) => title);
    };
    expect([await titles("fixed"), await titles("live")]).toEqual([["Convert to pipeline"], []]);
  });

  test("organising imports keeps those that only a stage uses", async () => {
    const file = await open("export const a = [1] |> sum |> money;");
    const context = { diagnostics: [], only: ["source.organizeImports"] };
    const [action] = await file.ask("codeAction", { range: file.whole, context });
    expect(server.applied(action.edit)["src/main.ts"]).toBe(
      file.text.replace("map, sum, toArray", "sum").replace("items, label, ", ""),
    );
  });

  test("a rename that would change what a stage means is refused", async () => {
    const file = await open("const twice = (n: number) => n * 2;\nexport const a = 1 |> twice;");
    await expect(file.at("rename", "¦twice =", { newName: "await" })).rejects.toThrow(
      "cannot keep the pipelines",
    );
  });

  test("formatting keeps the operator and the topic whole", async () => {
    const file = await open("export const a=items|>%[0]|>money( %.cents );");
    const edits = await file.ask("formatting", { options: { tabSize: 2, insertSpaces: true } });
    expect(file.edited(edits)).toBe(`${HEAD}export const a = items |> %[0] |> money(%.cents);\n`);
  });

  test("folding and tags follow the source", async () => {
    const text = "export const a = 1 |> String |> <b>{%}</b>;\nfunction f() {\n  f();\n}\n";
    const file = await server.open("src/view.tsx", text);
    expect(await file.ask("foldingRange")).toContainEqual(
      expect.objectContaining({ startLine: 1 }),
    );
    const { ranges } = await file.at("linkedEditingRange", "<¦b>");
    expect(ranges.map(({ start }) => start.character)).toEqual([33, 40]);
  });
});
