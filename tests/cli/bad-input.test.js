const fs = require("node:fs");
const { docFile } = require("../support/docs");
const { cliProject, failure, success } = require("./command");
const { PIPED, PLAIN, SAVED_AS, utf16 } = require("./samples");

const compile = (content, name = "a.js") =>
  cliProject({ [name]: content }).pipewright(["compile", name]);

test("an error reads as the manual shows it", () => {
  const { status, stdout, stderr } = compile(
    docFile("docs/tools/cli.md", "broken.js"),
    "broken.js",
  );
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain(docFile("docs/tools/cli.md", "broken.txt"));
});

test("a syntax error is reported in a file with no pipeline", () => {
  expect(compile("let a;\nlet b = ;\n")).toMatchObject(failure("a.js:2:9 PW001"));
});

describe("text", () => {
  test.each(Object.entries(SAVED_AS))("%s becomes UTF-8", (_, bytes) => {
    expect(compile(bytes)).toMatchObject(success(PLAIN));
    expect(cliProject().pipewright(["compile"], { input: bytes })).toMatchObject(success(PLAIN));
  });

  test.each([
    ["CRLF", "1\r\n|> String;\r\n", expect.stringMatching(/^String\([^\n]*\r\n[^\n]*\r\n$/)],
    ["a mark and a shebang", `\uFEFF#!/bin/node\n${PIPED}`, `#!/bin/node\n${PLAIN}`],
    ["an empty file", "", ""],
    ["a mark alone", utf16(""), ""],
    ["a real replacement character", '"\uFFFD";', '"\uFFFD";'],
  ])("%s", (_, content, output) => {
    expect(compile(content, "my files/déjà vu.js")).toMatchObject(success(output));
  });

  test.each([
    ["Latin-1", Buffer.from(`\n${PIPED}`, "latin1"), /^a\.js:2:2 PW041 .*byte 0xE9 is not UTF-8/],
    ["a cut character", Buffer.from("// é\uFFFD").subarray(0, -1), /^a\.js:1:5 PW041 .*0xEF/],
    ["UTF-16 with no mark", Buffer.from(PIPED, "utf16le"), /PW041 .*no byte-order mark/],
    ["UTF-16 of odd length", utf16("ab").subarray(0, -1), /^a\.js:1:2 PW041/],
    ["half a surrogate pair", utf16("\n'\uD83D'"), /^a\.js:2:2 PW041/],
    ["UTF-32", Buffer.from("fffe000031000000", "hex"), /PW041 .*UTF-32/],
  ])("%s is refused", (_, bytes, message) => {
    expect(compile(bytes)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});

describe("size", () => {
  test("a chain of 300 stages compiles and runs", () => {
    const chain = `const up = (n) => n + 1;\n0${" |> up |> % + 1".repeat(150)} |> console.log;`;
    expect(cliProject({ "a.ts": chain }).pipewright(["run", "a.ts"])).toMatchObject(
      success("300\n"),
    );
  });

  test.each([
    ["stages", `0${" |> f".repeat(5000)};`, "PW021"],
    ["brackets", `${"[".repeat(50_000)}${"]".repeat(50_000)} |> f;`, "PW022"],
  ])("too many %s are refused in a few lines", (_, source, code) => {
    const result = compile(source);
    expect(result).toMatchObject(failure(code));
    expect(result.stderr.length).toBeLessThan(1000);
  });

  test("a huge file is refused unread", () => {
    const project = cliProject({ "a.js": "" });
    fs.truncateSync(project.at("a.js"), 2 ** 27);
    expect(project.pipewright(["compile", "a.js"])).toMatchObject(failure("a.js:1:1 PW020"));
  });
});

describe("a failed compile", () => {
  test("reports every file, and leaves earlier output whole", () => {
    const sources = { "src/a.js": PIPED, "src/b.js": "1 |> ;", "src/c.js": "%;" };
    const project = cliProject({ ...sources, "out/a.js": "old", "out/b.js": "old" });
    const { status, stderr } = project.pipewright(["compile", "src", "-d", "out", "-s"]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/b\.js:1:6[^]*c\.js:1:1[^]*2 of 3 files failed/);
    expect(fs.readdirSync(project.at("out"))).toEqual(["a.js", "b.js"]);
    expect(project.read("out/a.js") + project.read("out/b.js")).toBe("oldold");
  });

  test("changes nothing if one output cannot be written", () => {
    const sources = { "src/a.js": PIPED, "src/b.js": PIPED };
    const project = cliProject({ ...sources, "out/a.js": "old", "out/b.js/kept": "" });
    const result = project.pipewright(["compile", "src", "-d", "out"]);
    expect(result).toMatchObject(failure("out/b.js:1:1 PW042"));
    expect(fs.readdirSync(project.at("out"))).toEqual(["a.js", "b.js"]);
    expect(project.read("out/a.js")).toBe("old");
  });

  test("reports a fault in package.json once", () => {
    const manifest = { pipewright: { shiftPipe: true } };
    const project = cliProject({ "package.json": manifest, "a.js": "", "b.js": "" });
    const { stderr } = project.pipewright(["compile", "."]);
    expect(stderr.match(/Did you mean "shiftPipes"/g)).toHaveLength(1);
  });
});

describe("paths", () => {
  const files = { "src/a.js": PIPED, "src/lib/a.js": PIPED, "b.js.map": PIPED, "empty/x.txt": "" };

  test.each([
    ["missing.js", "missing.js:1:1 PW040 This cannot be read: no such file"],
    ["empty", "PW045"],
    ["src/a.js -o ./src/../src/a.js", "PW043"],
    ["src/a.js -o soft.js", "PW043"],
    ["src/a.js -o hard.js", "PW043"],
    ["src/a.js -d src", "PW043"],
    ["src -d src", "PW043"],
    ["src -d linked", "PW043"],
    ["src -d src/lib", "src/lib/a.js:1:1 PW048"],
    ["b.js.map -s -o b.js", "PW043"],
    ["--filename src/a.js -o src/a.js", "PW043"],
    ["src/a.js src/lib/a.js -d out", "PW044"],
    ["src -o out.js", "PW044"],
    ["src/a.js -o b.js.map/out.js", "PW042"],
  ])("compile %s is refused", (args, message) => {
    const project = cliProject(files);
    fs.symlinkSync("src/a.js", project.at("soft.js"));
    fs.symlinkSync("src", project.at("linked"));
    fs.linkSync(project.at("src/a.js"), project.at("hard.js"));
    expect(project.pipewright(["compile", ...args.split(" ")])).toMatchObject(failure(message));
    for (const [name, text] of Object.entries(files)) expect(project.read(name)).toBe(text);
  });

  test("the file behind standard input is not overwritten", () => {
    const project = cliProject(files);
    const input = fs.openSync(project.at("src/a.js"));
    const result = project.pipewright(["compile", "-o", "src/a.js"], { stdio: [input] });
    fs.closeSync(input);
    expect(result).toMatchObject(failure("PW043"));
  });
});
