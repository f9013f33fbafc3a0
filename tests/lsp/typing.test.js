const { tsconfig, typeScriptProject } = require("../typescript/hosts");
const { startServer } = require("./client");

const project = typeScriptProject(7, { "tsconfig.json": tsconfig(), "src/main.ts": "" });
const settings = { referencesCodeLens: { enabled: true, showOnAllFunctions: true } };
const server = startServer(project, { settings });
afterAll(() => server.stop());

test("while a pipeline is typed, every feature answers, and none shows a name of the view's", async () => {
  const head = 'import { map } from "pipewright/runtime";\nexport const a = ["x"] ';
  const typed = "|> map((s) => s) |> [...%] |> await;";
  const options = { tabSize: 2, insertSpaces: true };
  for (let length = 0; length <= typed.length; length += 3) {
    const file = await server.open("src/main.ts", `${head}${typed.slice(0, length)}¦\n`);
    const position = file.place(`${head}${typed.slice(0, length)}¦`);
    const diagnostics = await file.diagnostics();
    const answers = await Promise.all([
      file.at("hover"),
      file.at("signatureHelp"),
      file.at("documentHighlight"),
      file.at("onTypeFormatting", undefined, { ch: ";", options }),
      file.ask("selectionRange", { positions: [position] }),
      file.ask("inlayHint", { range: file.whole }),
      file.ask("semanticTokens/range", { range: file.whole }),
      file.ask("documentSymbol"),
      file.ask("codeAction", {
        range: { start: position, end: position },
        context: { diagnostics },
      }),
    ]);
    expect(`${file.text} ${JSON.stringify([diagnostics, answers])}`).not.toMatch(/__pw|untitled/);
  }
});

test("a code lens stands on its name, and counts a stage once", async () => {
  const text = "export const a = 1 |> [%, %] |> size; function size(x: unknown) { return x; }";
  const file = await server.open("src/main.ts", text);
  const lens = (await file.ask("codeLens")).find(({ range }) =>
    file.textAt(range).startsWith("size"),
  );
  const { range, command } = await server.request("codeLens/resolve", lens);
  expect([file.before(range.start).slice(-9), command.title]).toEqual(["function ", "1 reference"]);
});

test("an unsaved buffer is served", async () => {
  const textDocument = { uri: "untitled:Untitled-1" };
  await server.notify("textDocument/didOpen", {
    textDocument: { ...textDocument, languageId: "typescript", version: 1, text: "[1] |> %.nope;" },
  });
  const ask = (method, more) => server.request(`textDocument/${method}`, { textDocument, ...more });
  expect((await ask("diagnostic")).items.map(({ code }) => code)).toEqual([2339]);
  const hover = await ask("hover", { position: { line: 0, character: 7 } });
  expect(hover.contents.value).toBe("%: number[]");
  const list = await ask("completion", { position: { line: 0, character: 9 } });
  const item = list.items.find(({ label }) => label === "length");
  expect((await server.request("completionItem/resolve", item)).detail).toMatch(/length: number/);
});
