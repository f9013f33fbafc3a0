const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { docFile } = require("../support/docs");
const { tsconfig, typeScriptProject, until } = require("../typescript/hosts");
const { CAPABILITIES, startServer } = require("./client");

const valueOf = (stage) => `export const value = 1 |> String |> ${stage};\n`;
const USER = 'import { value } from "./value.js";\nexport const text: string = value;\n';
const [CREATED, CHANGED, DELETED] = [1, 2, 3];

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.stop()));

function start(project, settings) {
  servers.push(startServer(project, settings));
  return servers.at(-1);
}

test("a closed file follows the disk, and an open one the editor", async () => {
  const project = typeScriptProject(7, {
    "src/value.ts": valueOf("%.trim()"),
    "src/user.ts": USER,
  });
  const server = start(project);
  const tell = (type) =>
    server.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri: server.uriOf("src/value.ts"), type }],
    });
  const user = await server.open("src/user.ts");
  const type = async () => /: (.*)/.exec(await user.hover("= ¦value"))[1];
  expect(await type()).toBe("string");

  project.write({ "src/value.ts": valueOf("%.length") });
  await tell(CHANGED);
  expect(await type()).toBe("number");
  expect(server.heard.map(({ method }) => method)).toContain("workspace/diagnostic/refresh");

  const unsaved = await server.open("src/value.ts", valueOf("[%]"));
  await tell(CHANGED);
  expect(await type()).toBe("string[]");
  await unsaved.close();
  expect(await type()).toBe("number");

  fs.rmSync(project.at("src/value.ts"));
  await tell(DELETED);
  expect(await user.errors()).toEqual([[2307, '"./value.js"']]);

  project.write({ "src/value.ts": valueOf("%.split('')") });
  await tell(CREATED);
  expect(await type()).toBe("string[]");
});

test("the first answer sees through aliases, plain files and linked packages", async () => {
  const project = typeScriptProject(7, {
    "tsconfig.json": tsconfig({ rootDir: ".", paths: { "@/*": ["./src/*"] } }),
    "src/user.ts":
      'import { value, other } from "@/index.js";\nexport const both = { value, other };',
    "src/index.ts": 'export * from "./value.js";\nexport { value as other } from "library";',
    "src/value.ts": valueOf("%.length"),
    "library/package.json": { type: "module", exports: "./index.ts" },
    "library/index.ts": valueOf("[%]"),
  });
  fs.symlinkSync(project.at("library"), project.at("node_modules/library"), "junction");
  const user = await start(project).open("src/user.ts");
  expect(await user.hover("¦both")).toMatch(/value: number;\s+other: string\[\];/);
});

test("options come from package.json and the tsconfig's entry, and are read again", async () => {
  const project = typeScriptProject(7, {
    "package.json": { type: "module", pipewright: { topicToken: "^^" } },
    "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
    "tsconfig.app.json": tsconfig({ plugins: [{ name: "pipewright/ts", shiftPipes: true }] }),
    "src/a.ts": "export const a = 1 |> [^^];\nexport const b = 1 >> String;",
  });
  const server = start(project);
  const file = await server.open("src/a.ts");
  expect(await file.errors()).toEqual([]);
  expect(await file.hover("¦^^")).toBe("^^: 1");
  project.write({ "package.json": { type: "module" } });
  const changes = [{ uri: server.uriOf("package.json"), type: CHANGED }];
  await server.notify("workspace/didChangeWatchedFiles", { changes });
  expect(await file.errors()).not.toEqual([]);
});

test("an editor that neither watches files nor asks for diagnostics is kept up to date", async () => {
  const project = typeScriptProject(7, {
    "src/value.ts": valueOf("%.length"),
    "src/user.ts": USER,
  });
  const server = start(project, { capabilities: {} });
  const user = await server.open("src/user.ts");
  const published = () =>
    server.heard.findLast(({ params }) => params?.diagnostics && params.uri === user.uri)?.params;
  const shows = (count) =>
    until(
      () => published()?.diagnostics.length === count,
      () => JSON.stringify(published()),
    );
  await shows(1);
  expect(published().diagnostics[0].message).toMatch(/'number' is not assignable to type 'string'/);
  project.write({ "src/value.ts": valueOf("%.trim()") });
  await shows(0);
});

test("a script that nothing imports is served in the background", async () => {
  const project = typeScriptProject(7, {
    "package.json": {},
    "tsconfig.json": tsconfig({ moduleDetection: "legacy" }),
    "src/globals.ts": "const shared = 1 |> String |> [%];",
    "src/a.ts": "export const a = shared;",
  });
  const server = start(project, { capabilities: CAPABILITIES });
  const file = await server.open("src/a.ts");
  await until(
    () => server.heard.some(({ method }) => method === "workspace/diagnostic/refresh"),
    () => "a refresh",
  );
  expect(await file.hover("¦a =")).toBe("const a: string[]");
});

describe("starting and ending", () => {
  const project = typeScriptProject(7, { "src/a.ts": valueOf("[%]") });

  test("VS Code's native mode finds it as tsc, and it shuts down cleanly", async () => {
    const settings = JSON.parse(docFile("docs/tools/editor.md", ".vscode/settings.json"));
    const command = [project.at(`${settings["js/ts.tsdk.path"]}/tsc`), "--lsp", "--stdio"];
    const server = start(project, { command });
    expect(await (await server.open("src/a.ts")).hover("¦value")).toBe("const value: string[]");
    await server.request("shutdown");
    await server.notify("exit");
    expect((await server.ended).status).toBe(0);
  });

  test("if the native server dies, it says so and exits", async () => {
    const server = start(project);
    await server.ready;
    const table = execFileSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" });
    const rows = table.split("\n").map((row) => row.trim().split(/\s+/).map(Number));
    const lastBelow = (pid) => {
      const child = rows.find(([, parent]) => parent === pid);
      return child ? lastBelow(child[0]) : pid;
    };
    process.kill(lastBelow(server.child.pid), "SIGKILL");
    const said = /TypeScript's language server ended/;
    expect(await server.ended).toEqual({ status: 1, stderr: expect.stringMatching(said) });
  });

  test("TypeScript 6 is refused, with the way out", async () => {
    await expect(start(typeScriptProject(6, {})).ready).rejects.toThrow(
      /needs TypeScript 7\.1 or later\. This project has TypeScript 6.* pipewright\/ts/,
    );
  });
});
