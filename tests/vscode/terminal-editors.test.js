// `pipewright lsp` in Neovim and Helix, set up as the manual says.
const { spawn } = require("node:child_process");
const path = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { docFile } = require("../support/docs");
const { installProject } = require("../support/install");
const { userEnvironment } = require("../support/project");
const { until } = require("../typescript/hosts");
const { findProgram } = require("../support/programs");

function projectWith(config) {
  const files = {
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", types: [] } },
    "label.ts": "export const label = 250 |> % / 100 |> String;\n",
    "main.ts":
      'import { label } from "./label.js";\nexport const a = label |> %.cents |> String;\n',
    [config]: docFile("docs/tools/editor.md", config),
  };
  const project = installProject(files, { typescript: "7.1.2" });
  const kinds = ["CONFIG", "DATA", "STATE", "CACHE"];
  const env = Object.fromEntries(kinds.map((kind) => [`XDG_${kind}_HOME`, project.at(".home")]));
  return { project, env };
}

test("Neovim", () => {
  const { project, env } = projectWith("init.lua");
  const script = path.join(__dirname, "fixtures/neovim.lua");
  const args = ["--headless", "-u", "init.lua", "-c", `luafile ${script}`, "-c", "cquit"];
  const result = project.run(findProgram("nvim"), args, { env });
  expect(result).toMatchObject({ status: 0, stderr: expect.any(String) });
  expect(JSON.parse(result.stdout)).toEqual({
    error: "Property 'cents' does not exist on type 'string'.",
    hover: expect.stringContaining("%: string"),
    completions: expect.arrayContaining(["padStart"]),
    hints: [": any", ": string"],
    renamed: [
      "export const label = 250 |> { pence: % };",
      "export const a = label |> %.pence |> String;",
    ],
  });
});

test("Helix", async () => {
  const { project, env } = projectWith(".helix/languages.toml");
  // `script` gives it a terminal.
  const command = `stty cols 160 rows 30; exec "${findProgram("hx", "helix")}" main.ts:2:29`;
  const child = spawn("script", ["-qc", command, "/dev/null"], {
    cwd: project.folder,
    env: userEnvironment({ ...env, TERM: "xterm-256color" }),
  });
  let screen = "";
  child.stdout.on("data", (data) => (screen += data));
  const text = () => stripVTControlCharacters(screen);
  try {
    await until(() => /'cents'\s*does\s*not\s*exist\s*on\s*type\s*'string'/.test(text()), text);
    child.stdin.write("hh k");
    await until(() => /%:\s*string/.test(text()), text);
    expect(text()).not.toMatch(/Expression\s*expected/);
  } finally {
    child.kill();
  }
});
