const fs = require("node:fs");
const { OPTION_FLAGS, PIPED, PLAIN } = require("./samples");
const { CLI, cliProject, failure, success } = require("./command");
const { version } = require("pipewright/package.json");

test("compiles a file to standard output, keeping TypeScript and JSX", () => {
  const project = cliProject({ "a.tsx": "const a: string = <b>{1 |> String}</b>;\n" });
  expect(project.pipewright(["compile", "a.tsx"])).toMatchObject(
    success("const a: string = <b>{String(1)}</b>;\n"),
  );
});

test.each([[[]], [["-"]]])("compiles standard input, given %j", (args) => {
  const result = cliProject().pipewright(["compile", ...args], { input: PIPED });
  expect(result).toMatchObject(success(PLAIN));
});

test("--filename gives standard input its name and its options", () => {
  const project = cliProject({ "lib/package.json": { pipewright: { shiftPipes: true } } });
  const args = ["compile", "--filename", "lib/a.ts", "-d", "out"];
  expect(project.pipewright(args, { input: "<number>1 >> String;" })).toMatchObject(success(""));
  expect(project.read("out/a.ts")).toBe("String(<number>1);");
});

test("names each of several files on standard output", () => {
  const project = cliProject({ "a.js": PIPED, "b.js": "2;\n" });
  expect(project.pipewright(["compile", "a.js", "b.js", "./a.js"]).stdout).toMatch(
    /^\/\/ (\.\/)?a\.js\nconsole\.log\("é"\);\n\n\/\/ b\.js\n2;\n\n$/,
  );
});

test("-d mirrors the source files of a folder, and passes over the rest", () => {
  const project = cliProject({
    "src/a.js": PIPED,
    "src/deep/b.mts": PIPED,
    "src/notes.md": "|>",
    "src/.cache/c.js": "|>",
    "src/node_modules/d/index.js": "|>",
    "extra/e.cjs": PIPED,
  });
  fs.symlinkSync("..", project.at("src/deep/loop"));
  fs.symlinkSync("missing.js", project.at("src/dangling.js"));
  // The second run meets the first one's output inside its input.
  for (let run = 0; run < 2; run++) {
    const result = project.pipewright(["compile", "src", "extra/e.cjs", "-d", "src/out"]);
    expect(result).toMatchObject(success(""));
  }
  const written = fs.readdirSync(project.at("src/out"), { recursive: true }).sort();
  expect(written).toEqual([".pipewright-outputs", "a.js", "deep", "deep/b.mts", "e.cjs"]);
  expect(project.read("src/out/deep/b.mts")).toBe(PLAIN);
});

test("-o writes through a link, and keeps a script executable", () => {
  const project = cliProject({ "a.js": `#!/usr/bin/env node\n${PIPED}`, "real.js": "old" });
  fs.chmodSync(project.at("a.js"), 0o755);
  fs.symlinkSync("real.js", project.at("link.js"));
  expect(project.pipewright(["compile", "a.js", "-o", "link.js"])).toMatchObject(success(""));
  expect(fs.lstatSync(project.at("link.js")).isSymbolicLink()).toBe(true);
  expect(project.run(project.at("real.js"))).toMatchObject(success("é\n"));
});

describe("source maps", () => {
  const source = "const fail = () => { throw Error('no'); };\n1\n  |> String\n  |> fail;\n";

  test.each([
    ["--source-maps", true],
    ["--inline-source-maps", false],
  ])("%s lead a stack trace to the stage that threw", (flag, isBeside) => {
    const project = cliProject({ "my src/été #1.js": source });
    project.pipewright(["compile", "my src", "-d", "out/a b", flag]);
    expect(project.exists("out/a b/été #1.js.map")).toBe(isBeside);
    const { stderr } = project.node(["--enable-source-maps", "out/a b/été #1.js"]);
    expect(stderr).toContain(`${project.at("my src/été #1.js")}:4:6`);
  });

  test("are inline on standard output", () => {
    const { stdout } = cliProject({ "a.js": source }).pipewright(["compile", "-s", "a.js"]);
    const map = JSON.parse(Buffer.from(/base64,(.*)\n$/.exec(stdout)[1], "base64"));
    expect(map).toMatchObject({ sources: ["a.js"], sourcesContent: [source] });
  });
});

test.each(OPTION_FLAGS)("$flags overrides package.json", ({ flags, shared, input, output }) => {
  const project = cliProject({ "package.json": { pipewright: shared } });
  const printed = (args) => {
    const { stdout, stderr } = project.pipewright(["compile", ...args], { input });
    return stdout + stderr;
  };
  expect(printed(flags)).toContain(output);
  expect(printed([])).not.toContain(output);
});

test("--report lists what production leaves, in either mode", () => {
  const source = 'import { pipe } from "pipewright/runtime";\npipe(1, f);\n  pipe(1, ...all);\n';
  const project = cliProject({ "a.js": source });
  const report = /^a\.js:3:3 pipe: .*spread.*\n1 call left in production\.\n$/;
  expect(project.pipewright(["compile", "a.js", "--report"])).toMatchObject({
    stdout: source,
    stderr: expect.stringMatching(report),
  });
  const args = ["compile", "a.js", "--report", "--mode", "production", "-o", "b.js"];
  expect(project.pipewright(args)).toMatchObject(success(expect.stringMatching(report)));
});

test("a warning is printed, and the file still compiles", () => {
  const result = cliProject().pipewright(["compile"], { input: 'f();\n"no pipe";\n1 |> f;' });
  expect(result).toMatchObject({ status: 0, stdout: 'f();\n"no pipe";\nf(1);' });
  expect(result.stderr).toMatch(/^<input>:2:1 warning PW011/);
});

test("a long run shows progress in a terminal, and only there", () => {
  const files = Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`src/${n}.js`, PIPED]));
  const project = cliProject({ ...files, "terminal.cjs": "process.stderr.isTTY = true;" });
  const args = [CLI, "compile", "src", "-d", "out"];
  expect(project.node(args)).toMatchObject(success(""));
  const { stderr } = project.node(["-r", "./terminal.cjs", ...args], { env: { TERM: "xterm" } });
  expect(stderr).toContain("Compiling 1 of 100: src/0.js");
  expect(stderr.split("\r\x1b[2K").at(-1)).toBe("Compiled 100 files to out.\n");
});

test("stops quietly when its reader does", () => {
  const project = cliProject({ "a.js": PIPED + "// filler\n".repeat(100_000) });
  const result = project.run("sh", ["-c", `"${process.execPath}" "${CLI}" compile a.js | head -1`]);
  expect(result).toMatchObject(success(PLAIN));
});

test("--help and --version", () => {
  const project = cliProject();
  expect(project.pipewright(["--version"])).toMatchObject(success(`${version}\n`));
  expect(project.pipewright(["--help"]).stdout).toMatch(/compile[^]*run/);
  expect(project.pipewright(["compile", "--help"]).stdout).toContain("--source-maps");
});

test.each([
  [["compile", "--source-map", "a.js"], "Did you mean --source-maps?"],
  [["compile", "--style", "elm", "a.js"], "mixed, fsharp, hack"],
  [["compile", "--libraries", "ramda,rambda", "a.js"], "Allowed choices are lodash"],
  [["compile", "a.js", "-o", "b.js", "-d", "out"], "cannot be used with"],
  [["compile", "a.js", "-d", ""], "not empty"],
  [["compile", "a.js", "-"], "together with files"],
  [["compile", "--watch"], "--watch needs files"],
  [["compile", "-d", "out"], "-d needs --filename"],
  [["compil"], "Did you mean compile?"],
])("%j is refused", (args, message) => {
  expect(cliProject({ "a.js": PIPED }).pipewright(args)).toMatchObject(failure(message));
});
