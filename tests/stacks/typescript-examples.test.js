// The examples and the manual's set-ups, installed from our tarballs by npm.
const fs = require("node:fs");
const path = require("node:path");
const { docFile } = require("../support/docs");
const { installProject, npm, QUICK, tarball } = require("../support/install");
const { createProject, root } = require("../support/project");
const { startServer } = require("../typescript/tsserver");

function installExample(name) {
  const project = createProject({}, []);
  const filter = (file) => !/^(node_modules|dist)$/.test(path.basename(file));
  fs.cpSync(path.join(root, "examples", name), project.folder, { recursive: true, filter });
  const manifest = project.read("package.json").replace("file:../..", `file:${tarball()}`);
  project.write({ "package.json": manifest });
  npm(["install", ...QUICK], project.folder);
  return { ...project, script: (script) => project.run("npm", ["run", "-s", script]) };
}

/** With no flag that tells tsserver where plugins are. */
async function hoverInEditor(project) {
  const server = startServer(project);
  try {
    const main = await server.open("src/main.ts", "[1] |> %.length ¦|> String;");
    return (await main.at("quickinfo"))?.displayString;
  } finally {
    server.stop();
  }
}

test("the ts-patch example builds and runs, and the manual's project gives its error", async () => {
  const project = installExample("ts-patch");
  expect(project.script("build")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(project.script("start").stdout).toBe("stage: 3\neach: 2\n");
  expect(project.read("dist/words.d.ts")).toMatch(/: {\s+word: string;\s+count: number;\s+}\[\];/);
  expect(await hoverInEditor(project)).toBe("(piped value): number");

  const fromManual = (name) => docFile("docs/tools/typescript.md", name);
  project.write({
    "tsconfig.json": fromManual("tsconfig.json"),
    "src/price.ts": fromManual("src/price.ts"),
  });
  expect(project.script("build").stdout).toBe(fromManual("errors.txt"));
});

test("the Babel example checks, builds without the runtime, and runs", async () => {
  const project = installExample("babel");
  expect(project.script("check")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(project.script("build")).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("dist/main.js")).not.toContain("pipewright");
  expect(project.script("start").stdout).toBe("Paid: 16.49\n");
  project.write({ "tsconfig.json": docFile("docs/tools/editor.md", "tsconfig.json") });
  expect(await hoverInEditor(project)).toBe("(piped value): number");
});

test("the scoped package serves ts-patch and tsserver alone", async () => {
  const tsconfig = docFile("docs/tools/typescript.md", "tsconfig.json").replaceAll(
    "pipewright/ts",
    "@pipewright/ts-transformer",
  );
  const project = installProject(
    { "tsconfig.json": tsconfig, "src/main.ts": "21 |> % * 2 |> console.log;\n" },
    { "ts-patch": "3.3.0", typescript: "6.0.3" },
    "packages/ts-transformer",
  );
  expect(project.bin("tspc", [])).toMatchObject({ status: 0, stdout: "" });
  expect(project.node(["dist/main.js"]).stdout).toBe("42\n");
  expect(await hoverInEditor(project)).toBe("(piped value): number");
});
