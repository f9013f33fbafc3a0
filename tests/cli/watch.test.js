const fs = require("node:fs");
const { eventually, startNode } = require("../support/background");
const { CLI, cliProject, failure } = require("./command");

const holds = (project, name, text) => eventually(() => expect(project.read(name)).toBe(text));

test("a watched folder follows edits, errors, new files and options", async () => {
  const project = cliProject({
    "src/a.js": "1 |> f;",
    "src/b.js": "2 >> g;",
    "src/c.js": "|>",
  });
  const watcher = startNode(project, [CLI, "compile", "src", "-d", "src/out", "--watch"]);
  await watcher.prints("Compiled 2 files; 1 failed. Watching");
  expect(project.read("src/out/a.js")).toBe("f(1);");

  const { ino } = fs.statSync(project.at("src/out/b.js"));
  project.write({ "src/a.js": "1 |> ;" });
  await watcher.prints("src/a.js:1:6 PW001");
  expect(project.read("src/out/a.js")).toBe("f(1);");

  for (const n of [2, 3, 4]) project.write({ "src/a.js": `${n} |> f;` });
  await holds(project, "src/out/a.js", "f(4);");
  project.write({ "src/new/d.ts": "5 |> f;" });
  await holds(project, "src/out/new/d.ts", "f(5);");
  expect(fs.statSync(project.at("src/out/b.js")).ino).toBe(ino);

  fs.rmSync(project.at("src/c.js"));
  project.write({ "package.json": { pipewright: { shiftPipes: true } } });
  await holds(project, "src/out/b.js", 'typeof g === "function" ? g(2) : 2 >> g;');
  expect(project.exists("src/out/out")).toBe(false);
});

test("a watched file survives saves that replace it", async () => {
  const project = cliProject({ "a.js": "0 |> f;" });
  await startNode(project, [CLI, "compile", "a.js", "-o", "b.js", "-w"]).prints("Watching");
  for (const n of [1, 2, 3]) {
    project.write({ "a.js~": `${n} |> f;` });
    fs.renameSync(project.at("a.js~"), project.at("a.js"));
    await holds(project, "b.js", `f(${n});`);
  }
});

test("a watch that cannot start ends", () => {
  const project = cliProject({ "a.js": "", "out/kept": "" });
  expect(project.pipewright(["compile", "b.js", "-w"])).toMatchObject(failure("PW040"));
  expect(project.pipewright(["compile", "a.js", "-w", "-o", "out"])).toMatchObject(
    failure("PW042"),
  );
});
