const fs = require("node:fs");
const { docFile } = require("../support/docs");
const { createProject } = require("../support/project");
const { COMMAND, init } = require("./init");

const VITE =
  'import react from "@vitejs/plugin-react";\n\nexport default { plugins: [react()] };\n';
const app = (more) =>
  createProject({
    "package.json": { scripts: { build: "tsc -b && vite build", format: "prettier -w ." } },
    "vite.config.ts": VITE,
    ...more,
  });

test("it prints the manual's report", () => {
  const project = app({
    "package.json": {
      scripts: { build: "tsc -b && vite build", lint: "oxlint" },
      devDependencies: { typescript: "~7.0.2" },
    },
  });
  expect(init(project)).toMatchObject({
    status: 0,
    stdout: docFile("docs/tools/init.md", "report.txt"),
  });
  expect(init(project, "--check")).toMatchObject({ status: 1, stdout: "" });
});

test("--check writes nothing, and prints a patch that does what init does", () => {
  const project = app();
  const { status, stdout } = init(project, "--check");
  expect(status).toBe(1);
  expect(project.read("vite.config.ts")).toBe(VITE);
  expect(project.exists(".prettierrc.json")).toBe(false);
  expect(project.run("git", ["apply"], { input: stdout })).toMatchObject({ status: 0 });
  expect(init(project, "--check")).toMatchObject({ status: 0, stdout: "" });
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
])("%s stays so", (_, encode) => {
  const project = app({ "vite.config.ts": encode(`// é\n${VITE}`) });
  init(project);
  const wanted = `// é\n${VITE}`
    .replace(";\n", ';\nimport pipewright from "pipewright/vite";\n')
    .replace("[react", "[pipewright(), react");
  expect(fs.readFileSync(project.at("vite.config.ts"))).toEqual(encode(wanted));
});

test("if one file cannot be written, none is", () => {
  const project = createProject({
    "package.json": { scripts: { build: "tsc -b && vite build", test: "jest" } },
    "vite.config.ts": VITE,
    "jest.config.cjs/in-the-way": "",
  });
  const { status, stderr } = init(project);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/jest\.config\.cjs.* PW\d+/)]);
  expect(project.read("vite.config.ts")).toBe(VITE);
  expect(project.read("package.json")).not.toContain("pipewright");
});

test.each([
  ["no package.json", {}],
  ["a damaged package.json", { "package.json": "{" }],
])("%s is refused in a line", (_, files) => {
  const { status, stderr } = init(createProject(files, []));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/package\.json.* PW\d+ /)]);
  expect(stderr).not.toContain("    at ");
});

test("a pnpm workspace shares one Prettier config, and is told pnpm's command", () => {
  const project = createProject({
    "package.json": { devDependencies: { prettier: "3" } },
    "pnpm-workspace.yaml": 'packages:\n  - apps/**\n  - "!apps/old"\n',
    "apps/web/package.json": {
      scripts: { format: "prettier -w ." },
      devDependencies: { typescript: "7.0.2" },
    },
    "apps/web/vite.config.ts": VITE,
    "apps/old/package.json": {},
    "apps/old/vite.config.ts": VITE,
  });
  expect(init(project).stdout).toContain('(cd "apps/web" && pnpm add -D typescript@7.1)');
  expect(project.read("apps/web/vite.config.ts")).toContain("pipewright()");
  expect(project.read("apps/old/vite.config.ts")).toBe(VITE);
  expect([".prettierrc.json", "apps/web/.prettierrc.json"].map(project.exists)).toEqual([
    true,
    false,
  ]);
});

test("from a folder inside a package, it sets up the package", () => {
  const project = app({ "src/main.ts": "" });
  project.node([COMMAND, "init"], { cwd: project.at("src") });
  expect(project.read("vite.config.ts")).toContain("pipewright()");
});

test("it names each tool that cannot read |>, with a way out", () => {
  const project = createProject({
    "package.json": {
      scripts: { a: "deno check", b: "esbuild a.ts", c: "ts-node a.ts", d: "bun build a.ts" },
    },
    "biome.json": {},
  });
  const named = init(project).stdout.match(/(?<= {2}).*(?= cannot read \|>\. \w)/g);
  expect(named).toEqual(["Biome", "deno check", "ts-node", "esbuild's command", "bun build"]);
});
