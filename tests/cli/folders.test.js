const fs = require("node:fs");
const { CLI, cliProject, failure, success } = require("./command");
const { PIPED, PLAIN } = require("./samples");

const filesIn = (project, folder) =>
  fs
    .readdirSync(project.at(folder), { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .sort();

describe("an output inside an input folder", () => {
  test.each([
    ["src -d src/lib", "src/lib/a.js"],
    ["src -d src/lib -s", "src/lib/a.js.map"],
    ["src -o src/notes.txt", "src/notes.txt"],
    ["src -d src/.hidden", "src/.hidden/a.js"],
    ["src -d alias/lib", "src/lib/a.js"],
    ["src -d vendor", "vendor/a.js"],
  ])("compile %s keeps a %s that a person wrote", (args, name) => {
    const project = cliProject({ "src/a.js": PIPED, "vendor/x.txt": "", [name]: "mine();" });
    fs.symlinkSync("src", project.at("alias"));
    fs.symlinkSync("../vendor", project.at("src/vendor"));
    expect(project.pipewright(["compile", ...args.split(" ")])).toMatchObject(failure("PW048"));
    expect(project.read(name)).toBe("mine();");
  });

  test("is replaced while it is as we wrote it", () => {
    const project = cliProject({ "a.js": PIPED, "b.js": PIPED, "out/b.js": PLAIN });
    const compile = () => project.pipewright(["compile", ".", "-d", "out"]);
    expect(compile()).toMatchObject(success(""));
    project.write({ "a.js": "1 |> f;", "b.js": "2 |> f;" });
    expect(compile()).toMatchObject(success(""));
    project.write({ "a.js": "3 |> f;", "out/b.js": "edited();" });
    expect(compile()).toMatchObject(failure("out/b.js:1:1 PW048"));
    expect(project.read("out/a.js") + project.read("out/b.js")).toBe("f(1);edited();");
  });
});

describe("links to folders", () => {
  function compileLinked(folders, links) {
    const project = cliProject(Object.fromEntries(folders.map((name) => [`${name}/x.js`, PIPED])));
    for (const [path, target] of links) fs.symlinkSync(project.at(target), project.at(path));
    return { project, ...project.pipewright(["compile", "src", "-d", "out"]) };
  }
  const names = (count, parent) => Array.from({ length: count }, (_, n) => `${parent}/f${n}`);
  const everyPair = (all) => all.flatMap((from) => all.map((to, n) => [`${from}/l${n}`, to]));

  test("eight that link to one another are each written once, and once for each link", () => {
    const all = names(8, "src");
    expect(filesIn(compileLinked(all, everyPair(all)).project, "out")).toHaveLength(8 + 8 * 7);
  });

  test("eight outside the input are each written once", () => {
    const all = names(8, "far");
    const { project } = compileLinked(["src", ...all], [["src/in", all[0]], ...everyPair(all)]);
    expect(filesIn(project, "out")).toHaveLength(1 + 8);
  });

  test("with no loop, every name is written", () => {
    const links = [
      ["src/a", "shared"],
      ["src/b", "shared"],
      ["shared/c", "src/real"],
    ];
    const { project } = compileLinked(["src/real", "shared"], links);
    expect(filesIn(project, "out")).toEqual([
      "a/c/x.js",
      "a/x.js",
      "b/c/x.js",
      "b/x.js",
      "real/x.js",
    ]);
  });

  test("a billion names are refused", () => {
    const all = ["src", ...names(30, "far")];
    const links = all.slice(1).flatMap((to, n) => ["a", "b"].map((l) => [`${all[n]}/${l}`, to]));
    expect(compileLinked(all, links)).toMatchObject(failure("links give it over 1000 names"));
  });
});

(fs.existsSync("/dev/full") ? describe : describe.skip)("when standard output is full", () => {
  const line = (problem) => `Standard output cannot be written: ${problem}.\n`;
  function shell(script) {
    const project = cliProject({
      "a.js": PIPED.repeat(200),
      "b.js": 'import { pipe } from "pipewright/runtime";\npipe(1, String);',
    });
    return project.run("sh", ["-c", script], { env: { PW: `${process.execPath} ${CLI}` } });
  }

  test.each(["compile a.js", "compile .", "compile . -d out --report", "migrate b.js", "--help"])(
    "%s says so in one line",
    (args) => {
      const stderr = line("no space left on device");
      expect(shell(`$PW ${args} > /dev/full`)).toMatchObject({ status: 1, stderr });
    },
  );

  test("half an output is a failure", () => {
    const stderr = line("file too large");
    expect(shell("ulimit -f 1; $PW compile a.js > out.js")).toMatchObject({ status: 1, stderr });
  });
});
