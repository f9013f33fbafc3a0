// Refactorings and pastes, through the real tsserver.
const { tsconfig, typeScriptProject } = require("./hosts");
const { startServer } = require("./tsserver");

const LIBRARY = `export const orders = [{ cents: 1 }];
export declare function double(n: number): number;
export declare function money(cents: number, digits?: number): string;
export declare function load(id: number): Promise<number>;
export declare function next(): number;
export declare function scale(by: number): (n: number) => number;
export declare let chosen: (n: number) => number;
export declare const shop: { price(n: number): number };
`;
const HEAD = `import { map, sum, take } from "pipewright/runtime";
import { chosen, double, load, money, next, orders, scale, shop } from "./library.js";
`;
const PIPE = HEAD.replace("map, ", "map, pipe, ");

const TO_PIPELINE = ["Convert to pipeline", "Convert to pipeline"];
const TO_CALLS = ["Convert to calls", "Convert to calls"];
const CONSTANT = ["Extract Symbol", "constant_scope_0"];
const INLINE = ["Inline variable", "Inline variable"];
const BRACES = "Add or remove braces in an arrow function";

describe.each([5, 6])("tsserver %i", (version) => {
  let project, server;

  beforeAll(async () => {
    project = typeScriptProject(version, {
      "package.json": { type: "module", dependencies: { pipewright: "*" } },
      "tsconfig.json": tsconfig({ allowJs: true }),
      "src/library.ts": LIBRARY,
      "src/main.ts": "",
      "src/other.ts": "export const other = 1;\n",
      "src/plain.js": "",
      "src/hack/package.json": { type: "module", pipewright: { style: "hack", topicToken: "^" } },
      "src/hack/main.ts": "",
    });
    server = startServer(project, ["--pluginProbeLocations", project.folder]);
    await server.request("configure", {
      preferences: { allowTextChangesInNewFiles: true, includeCompletionsForModuleExports: true },
      formatOptions: { indentSize: 2, newLineCharacter: "\n" },
    });
  });
  afterAll(() => server.stop());

  /** Opens a text in which `«` and `»` mark a selection, or `¦` the cursor. */
  async function select(marked, name = "src/main.ts") {
    const main = await server.open(name, marked.replace(/[«»¦]/g, ""));
    const [start, end = start + 1] = Array.from(marked.matchAll(/[«»¦]/g), ({ index }) => index);
    const range = main.rangeOf({ start: main.placeAt(start), end: main.placeAt(end - 1) });
    const offered = async () =>
      (
        await main.ask("getApplicableRefactors", {
          ...range,
          includeInteractiveActions: true,
          triggerReason: "invoked",
        })
      ).flatMap((each) => each.actions.map((action) => [each.name, action.name]));
    const run = ([refactor, action], more) =>
      main.ask("getEditsForRefactor", { ...range, refactor, action, ...more });
    return { ...main, range, offered, run };
  }

  const errorsIn = async (text, name = "src/main.ts") => (await server.open(name, text)).errors();

  const CASES = [
    [TO_PIPELINE, "money(dou¦ble(next()), 2);", "next() |> double |> money(%, 2);"],
    [TO_PIPELINE, "1 + ¦double(double(2));", "1 + (2 |> double |> double);"],
    [TO_PIPELINE, "String(«double(double(2))»);", "String(2 |> double |> double);"],
    [
      TO_PIPELINE,
      "¦money(1, await load(double(2)));",
      "2 |> double |> load |> await |> money(1, %);",
    ],
    [TO_PIPELINE, "¦new Set(Object.keys({ a: 1 }));", "({ a: 1 } |> Object.keys |> new Set(%));"],
    [TO_PIPELINE, "next()\n¦String(Array.from([1]))", "next()\n;[1] |> Array.from |> String"],
    [TO_PIPELINE, "¦money(\n  double(next()),\n  2,\n);", "next()\n  |> double\n  |> money(%, 2);"],
    [TO_PIPELINE, "¦money(double(/* one */ 1));", "1 |> double(/* one */ %) |> money;"],
    [TO_CALLS, "next() ¦|> double |> money(%, 2) |> %.length;", "money(double(next()), 2).length;"],
    [TO_CALLS, "2 * (next() + 1 |> ¦% * 2 |> % + 1);", "2 * ((next() + 1) * 2 + 1);"],
    [TO_CALLS, "1 + (¦2 |> double);", "1 + double(2);"],
    [TO_CALLS, "1 |> ¦load |> await |> %.toFixed();", "(await load(1)).toFixed();"],
    [TO_CALLS, "1 |> ¦[%, %.toFixed()];", "[1, (1).toFixed()];"],
    [TO_CALLS, "() => ¦1 |> { a: % };", "() => ({ a: 1 });"],
    [
      CONSTANT,
      "money(«1 |> double |> % + 1»);",
      "const newLocal = 1 |> double |> % + 1;\nmoney(newLocal);",
    ],
    [CONSTANT, "«next() |> [%, %]»;", "const newLocal = next() |> [%, %];"],
    [
      CONSTANT,
      "const a = «orders\n  |> map((o) => o.cents)»\n  |> sum;",
      "const newLocal = orders\n  |> map((o) => o.cents);\nconst a = newLocal\n  |> sum;",
    ],
    [
      CONSTANT,
      "const f = () => next() |> [%, %] ¦|> sum;",
      "const f = () => {\n  const newLocal = next() |> [%, %];\n  return newLocal |> sum;\n};",
    ],
    [
      CONSTANT,
      "1 |> «scale(2)» |> double;",
      "const newLocal = scale(2);\n1 |> newLocal |> double;",
    ],
    [
      CONSTANT,
      "money(«1 /* a */ |> double // b\n  |> double»);",
      "const newLocal = 1 /* a */ |> double // b\n  |> double;\nmoney(newLocal);",
    ],
    [
      ["Extract Symbol", "function_scope_0"],
      "«1 /* a */ |> double // b\n  |> money;»",
      "newFunction();\n\nfunction newFunction() {\n  1 /* a */ |> double // b\n    |> money;\n}",
    ],
    [
      INLINE,
      "const ¦a = 1 |> double;\na |> money;\n2 * a;",
      "1 |> double |> money;\n2 * (1 |> double);",
    ],
    [INLINE, "const a = next() ? 1 : 2;\n¦a |> [%, %];", "(next() ? 1 : 2) |> [%, %];"],
    [INLINE, "const ¦f = scale(2);\n1 |> f |> f(%);", "1 |> scale(2) |> scale(2)(%);"],
    [
      INLINE,
      "const ¦a = 1 |> double;\n2 |> { a, b: % + a };",
      "2 |> { a: 1 |> double, b: % + (1 |> double) };",
    ],
    [
      [BRACES, "Add braces to arrow function"],
      "const f = ¦() => orders\n  |> map((o) => o.cents * 1_000) // in all\n  |> sum;",
      "const f = () => {\n  return orders\n    |> map((o) => o.cents * 1_000) // in all\n    |> sum;\n};",
    ],
    [
      [BRACES, "Add braces to arrow function"],
      "orders |> map(¦(o) => o.cents |> double);",
      "orders |> map((o) => {\n  return o.cents |> double;\n});",
    ],
    [
      [BRACES, "Remove braces from arrow function"],
      "1 |> ¦(n) => { return n |> double; } |> money;",
      "1 |> (n) => (n |> double) |> money;",
    ],
    [
      ["Extract Symbol", "function_scope_1"],
      "async function f(n: number) {\n  return «n |> load |> await |> [%, %, 'é', 0xff]»;\n}",
      "async function f(n: number) {\n  return await newFunction(n);\n}\n\nasync function newFunction(n: number) {\n  return n |> load |> await |> [%, %, 'é', 0xff];\n}",
    ],
    [
      ["Extract Symbol", "function_scope_1"],
      "function f(n: number) {\n  «n |> double;\n  n |> double(%);»\n  return orders |> map((o) => o.cents);\n}",
      "function f(n: number) {\n  newFunction(n);\n  return orders |> map((o) => o.cents);\n}\n\nfunction newFunction(n: number) {\n  n |> double;\n  n |> double(%);\n}",
    ],
    [
      ["Extract Symbol", "function_scope_1"],
      "orders |> map((o) => o.cents);\nfunction f(n: number) {\n  return «n * 2»;\n}",
      "orders |> map((o) => o.cents);\nfunction f(n: number) {\n  return newFunction(n);\n}\n\nfunction newFunction(n: number) {\n  return n * 2;\n}",
    ],
  ];

  // Our own refactorings are the same under each version.
  const isOurs = ([action]) => action === TO_PIPELINE || action === TO_CALLS;

  test.each(CASES.filter((each) => version === 6 || !isOurs(each)))(
    "%j on %j",
    async (action, marked, expected) => {
      const main = await select(`${HEAD}${marked}\n`);
      expect(await main.offered()).toContainEqual(action);
      const { edits, renameLocation } = await main.run(action);
      const text = main.edited(edits[0].textChanges);
      expect(text.slice(HEAD.length).trim()).toBe(expected);
      if (action[0] === "Extract Symbol") {
        const { line, offset } = renameLocation;
        expect(text.split("\n")[line - 1].slice(offset - 1)).toMatch(/^new(Local|Function)/);
      }
      expect(await errorsIn(text)).toEqual([]);
    },
  );

  test.each([
    ["the first argument would run late", TO_PIPELINE, "¦money(next(), double(next()));"],
    ["the method would be read late", TO_PIPELINE, "¦shop.price(double(next()));"],
    ["the name may change", TO_PIPELINE, "let f = double;\nf = double;\n¦f(double(next()));"],
    ["the call is optional", TO_PIPELINE, "¦double?.(double(1));"],
    ["a stage would be built late", TO_PIPELINE, "¦pipe(1, double, scale(next()));"],
    ["an import may change", TO_PIPELINE, "¦pipe(1, double, chosen);"],
    ["the topic would change hands", TO_PIPELINE, "1 |> ¦money(double(2), %);"],
    ["pipelines are off", TO_PIPELINE, '{ "no pipe"; ¦double(double(1)); }'],
    ["the input would run twice", TO_CALLS, "next() ¦|> [%, %];"],
    ["the input would run late", TO_CALLS, "next() ¦|> money(next(), %);"],
    ["the input might not run", TO_CALLS, "next() ¦|> (orders && %);"],
    ["the input would run in a closure", TO_CALLS, "next() ¦|> (() => %);"],
    ["the method would gain a receiver", TO_CALLS, "shop.price ¦|> %(1);"],
    ["the result would gain a receiver", TO_CALLS, "(shop ¦|> %.price)(1);"],
    ["a comment would be lost", TO_CALLS, "1 /* one */ ¦|> double;"],
    ["the stages would run early", CONSTANT, "money(next(), «next() |> double» |> double);"],
    ["the topic would leave its stage", CONSTANT, "1 |> double(«% + 1»);"],
  ])("where %s, %j is not offered", async (_, action, marked) => {
    expect(await (await select(PIPE + marked)).offered()).not.toContainEqual(action);
  });

  test("pipe() and a pipeline turn into each other, with the import", async () => {
    const converted = async (action, marked, name) => {
      const main = await select(marked, name);
      return main.edited((await main.run(action)).edits[0].textChanges);
    };
    const piped = "orders\n  |> map((o) => o.cents)\n  |> map(double)\n  |> take(2)\n  |> sum;\n";
    const called =
      "pipe(\n  orders,\n  map((o) => o.cents),\n  map(double),\n  take(2),\n  sum,\n);\n";
    expect(await converted(TO_PIPELINE, `${PIPE}¦${called}`)).toBe(HEAD + piped);
    expect(await converted(TO_CALLS, `${PIPE}¦${piped}`)).toBe(PIPE + called);
    const imported = await converted(TO_CALLS, `${HEAD}¦${piped}`);
    expect(imported).toContain(called);
    expect(await errorsIn(imported)).toEqual([]);
    expect(await converted(TO_PIPELINE, "¦String(Math.abs(1));", "src/hack/main.ts")).toBe(
      "1 |> Math.abs(^) |> String(^);",
    );
    expect(await converted(TO_CALLS, "¦1 |> Math.abs |> String;", "src/plain.js")).toBe(
      "String(Math.abs(1));",
    );
  });

  test("pipelines move to a new file, and to one that exists", async () => {
    const moved =
      "export function total() {\n  return orders\n    // cents\n    |> map((o) => o.cents)\n    |> sum\n    |> % * %;\n}\n";
    const stays = "export const first = orders |> take(1);\n";
    const main = await select(`${HEAD}${stays}«${moved}»`);
    const { edits } = await main.run(["Move to a new file", "Move to a new file"]);
    const [old, made] = edits;
    expect(main.edited(old.textChanges).split("\n").slice(2).join("\n")).toBe(stays);
    const imports =
      'import { sum, map } from "pipewright/runtime";\nimport { orders } from "./library.js";\n';
    expect(made.textChanges[0].newText).toBe(`${imports}\n${moved}`);

    const other = await server.open("src/other.ts", "export const other = 1;\n");
    const interactiveRefactorArguments = { targetFile: other.file };
    const into = await main.run(["Move to file", "Move to file"], { interactiveRefactorArguments });
    const text = other.edited(
      into.edits.find(({ fileName }) => fileName === other.file).textChanges,
    );
    expect(text).toContain(moved);
    expect(await errorsIn(text, "src/other.ts")).toEqual([]);
  });

  test("whatever is offered is carried out, and gives code that parses", async () => {
    const text = `${HEAD}export async function f(n: number) {
  const all = orders |> map((o) => o.cents + n) |> sum |> [%, "a" + %];
  n |> load |> await |> money(%, all.length);
}
`;
    const tokens = [...text.matchAll(/\w+|\|>|%/g)].filter(({ index }) => index >= HEAD.length);
    const done = new Set();
    for (const [index, token] of tokens.entries()) {
      if (index % (version === 5 ? 8 : 2) > 0) continue;
      const last = tokens[Math.min(index + (index % 3), tokens.length - 1)];
      const end = last.index + last[0].length;
      const marked = `${text.slice(0, token.index)}«${text.slice(token.index, end)}»${text.slice(end)}`;
      const main = await select(marked);
      const results = [];
      for (const action of await main.offered()) {
        const interactiveRefactorArguments = { targetFile: project.at("src/new.ts") };
        const { edits } = await main.run(action, { interactiveRefactorArguments });
        expect([marked, action, edits.length > 0]).toEqual([marked, action, true]);
        expect(JSON.stringify(edits)).not.toMatch(/__pw|void 0/);
        results.push(main.edited(edits[0].textChanges));
        done.add(action[0]);
      }
      for (const result of results) {
        const errors = await (
          await server.open("src/main.ts", result)
        ).ask("syntacticDiagnosticsSync");
        expect([result, errors]).toEqual([result, []]);
      }
    }
    expect(done.size).toBeGreaterThan(2);
  });

  test("a paste brings its imports, and leaves the server's text alone", async () => {
    const copied = "orders |> map((o) => o.cents) |> sum |> local";
    const from = await server.open("src/other.ts", `${HEAD}const local = double;\n${copied};\n`);
    const spans = [{ start: from.place(copied), end: from.place(`${copied}¦`) }];
    expect(await from.ask("preparePasteEdits", { copiedTextSpan: spans })).toBe(true);
    const pasted = async (marked, text, copiedFrom) => {
      const main = await select(marked);
      const place = { line: main.range.startLine, offset: main.range.startOffset };
      const pasteLocations = [{ start: place, end: place }];
      const before = await main.errors();
      const { edits } = await main.ask("getPasteEdits", {
        pastedText: [text],
        pasteLocations,
        copiedFrom,
      });
      expect(await main.errors()).toEqual(before);
      const edited = (file) =>
        file.edited(edits.find(({ fileName }) => fileName === file.file)?.textChanges ?? []);
      return [edited(main), edited(from)];
    };
    const [target, origin] = await pasted("export const a = 1 |> String;\n¦;\n", copied, {
      file: from.file,
      spans,
    });
    expect(target).toBe(`import { sum, map } from "pipewright/runtime";
import { orders } from "./library.js";
import { local } from "./other.js";

export const a = 1 |> String;\n${copied};\n`);
    expect(origin).toBe(from.text.replace("const local", "export const local"));
    expect((await pasted("¦", "1 |> double;"))[0]).toBe(
      'import { double } from "./library.js";\n\n1 |> double;',
    );
    expect((await pasted("export const a = 1 |> ¦;", "money(%, 2)"))[0]).toBe(
      'import { money } from "./library.js";\n\nexport const a = 1 |> money(%, 2);',
    );
  });

  test.each(["1 |> doubl¦e;", "next() |> [%, %] |> doubl¦e(%[0]);"])(
    "auto-import works before %j",
    async (text) => {
      const main = await server.open("src/main.ts", text);
      const { entries } = await main.at("completionInfo");
      const { name, source, data } = entries.find((entry) => entry.name === "double");
      const [details] = await main.at("completionEntryDetails", undefined, {
        entryNames: [{ name, source, data }],
      });
      expect(main.edited(details.codeActions[0].changes[0].textChanges)).toBe(
        `import { double } from "./library.js";\n\n${main.text}`,
      );
    },
  );

  test.each([
    ["1 |> money(%¦", 0],
    ["1 |> money(%¦\nexport {};", 0],
    ["1 |> money(%¦);", 0],
    ["next() |> money(%, %¦", 1],
    ["function f() {\n  return next() |> double |> money(%¦\n}", 0],
  ])("signature help in %j", async (text, argument) => {
    const help = await (await server.open("src/main.ts", HEAD + text)).at("signatureHelp");
    expect([help?.items[0].prefixDisplayParts[0].text, help?.argumentIndex]).toEqual([
      "money",
      argument,
    ]);
  });
});
