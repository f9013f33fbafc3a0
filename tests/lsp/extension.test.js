// The .vsix, with its plugin in a tsserver that is started as VS Code starts one. tests/vscode runs VS Code itself.
const fs = require("node:fs");
const path = require("node:path");
const { unzipSync } = require("fflate");
const { createProject, root } = require("../support/project");
const { CLI, tsconfig } = require("../typescript/hosts");
const { startServer } = require("../typescript/tsserver");

const typescript = path.join(root, "tests/hosts/ts6/node_modules/typescript");
const pipewright = path.join(root, "tests/node_modules/pipewright");
const PIPED = "export const a = [1] |> %.length ¦|> String;";

const editor = createProject({}, [{ typescript }]);
const vscode = (...args) => editor.node([CLI, "vscode", ...args]);
const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.stop()));

beforeAll(() => {
  expect(vscode("--out", "saved.vsix")).toMatchObject({ status: 0, stdout: "Saved saved.vsix\n" });
  const files = Object.entries(unzipSync(fs.readFileSync(editor.at("saved.vsix"))));
  editor.write(Object.fromEntries(files.map(([name, bytes]) => [name, Buffer.from(bytes)])));
});

/** Gives a way to open files, in the workspace `folder` or outside any. */
function start(folder, ...flags) {
  const { contributes } = JSON.parse(editor.read("extension/package.json"));
  const server = startServer(editor, [
    ...["--globalPlugins", contributes.typescriptServerPlugins[0].name],
    ...["--pluginProbeLocations", editor.at("extension")],
    "--useInferredProjectPerProjectRoot",
    ...flags,
  ]);
  servers.push(server);
  return (project, name, text) =>
    server.open(path.relative(editor.folder, project.at(name)), text, {
      projectRootPath: project.folder === folder ? folder : undefined,
    });
}

const hover = async (file) => (await file.at("quickinfo"))?.displayString;

test("the command hands the .vsix to an editor, or says where it is", () => {
  editor.write({ code: '#!/bin/sh\necho "$1 $(basename "$2")"' });
  fs.chmodSync(editor.at("code"), 0o755);
  expect(vscode("--editor", editor.at("code"))).toMatchObject({
    status: 0,
    stdout: "--install-extension pipewright.vsix\n",
  });
  const { status, stderr } = vscode("--editor", editor.at("missing"));
  expect([status, stderr]).toEqual([1, expect.stringContaining("Install from VSIX")]);
  expect(fs.existsSync(stderr.trim().split("\n").at(-1))).toBe(true);
});

test("it serves the workspace's projects that have Pipewright, and no others", async () => {
  const files = (name, options) => ({
    [`${name}/tsconfig.json`]: tsconfig({ plugins: [], ...options }),
    [`${name}/src/a.ts`]: "",
  });
  const workspace = createProject(
    {
      ...files("with"),
      ...files("with/entry", { plugins: [{ name: "pipewright/ts", topicToken: "^^" }] }),
      ...files("without"),
    },
    [],
  );
  fs.mkdirSync(workspace.at("with/node_modules"));
  fs.symlinkSync(pipewright, workspace.at("with/node_modules/pipewright"), "junction");
  const outside = createProject(files("."));
  const open = start(workspace.folder);
  const piped = "(piped value): number";
  expect(await hover(await open(workspace, "with/src/a.ts", PIPED))).toBe(piped);
  const other = await open(workspace, "with/entry/src/a.ts", PIPED.replace("%", "^^"));
  expect([await hover(other), await other.errors()]).toEqual([piped, []]);
  expect(await hover(await open(workspace, "without/src/a.ts", PIPED))).toBeUndefined();
  expect(await hover(await open(outside, "src/a.ts", PIPED))).toBeUndefined();
  // A file that no tsconfig holds, after one that has no Pipewright.
  expect(await hover(await open(workspace, "loose.js", PIPED))).toBeUndefined();
  expect(await hover(await open(workspace, "with/loose.js", PIPED))).toBe(piped);
});

test("the syntax server formats a pipeline", async () => {
  const project = createProject({ "a.ts": "" });
  const open = start(project.folder, "--serverMode", "partialSemantic");
  const file = await open(project, "a.ts", "[1]|>%[0]|>String;\n");
  const edits = await file.ask("format", { line: 1, offset: 1, endLine: 2, endOffset: 1 });
  expect(file.edited(edits)).toBe("[1] |> %[0] |> String;\n");
});
