const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { npm, QUICK } = require("../support/install");
const { createProject, root } = require("../support/project");

test("a git URL gives a working pipewright", () => {
  // A repository of the files as they are now, committed or not, with nothing built.
  const repository = createProject({}, []);
  const filter = (file) => !/^(node_modules|dist|\.git)$/.test(path.basename(file));
  fs.cpSync(root, repository.folder, { recursive: true, filter });
  const author = ["-c", "user.name=test", "-c", "user.email=test@localhost"];
  for (const args of [
    ["init"],
    ["add", "."],
    [...author, "commit", "--no-gpg-sign", "-m", "All"],
  ]) {
    expect(repository.run("git", args).status).toBe(0);
  }

  const project = createProject(
    {
      "package.json": { private: true },
      "app.ts":
        'import { sum } from "pipewright/runtime";\n[1, 2] |> sum |> `${%}!` |> console.log;',
    },
    [],
  );
  npm(["install", ...QUICK, `git+${pathToFileURL(repository.folder)}`], project.folder);
  const result = project.run("npx", ["--no", "pipewright", "run", "app.ts"]);
  expect(result).toMatchObject({ status: 0, stdout: "3!\n" });
});
