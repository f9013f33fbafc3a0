// The type views that `check` keeps between runs.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { lean, places, typeScriptProject } = require("./hosts");

const FOLDER = "node_modules/.cache/pipewright";
const MISMATCH = ["src/a.ts(3,6) TS2345"];

function checkedProject(version) {
  const project = typeScriptProject(version, {
    "tsconfig.json": lean(),
    "src/a.ts": 'import { b } from "./b.js";\nb\n  |> Math.abs;\n',
    "src/b.ts": "export const b = 1 |> % + 1;\n",
  });
  const errors = (...flags) => {
    const { stdout, stderr } = project.check(flags);
    expect(stderr).toBe("");
    return places(stdout);
  };
  expect(errors()).toEqual([]);
  const [name, ...others] = fs.readdirSync(project.at(FOLDER));
  expect(others).toEqual([]);
  return { project, errors, cache: `${FOLDER}/${name}` };
}

test.each([6, 7])(
  "TypeScript %i, an error in a cached view has its place in the source",
  (version) => {
    const { project, errors, cache } = checkedProject(version);
    project.write({ "src/b.ts": "export const b = 1 |> String;\n" });
    expect(errors()).toEqual(MISMATCH);
    expect(project.read(cache)).not.toContain("+ 1");
  },
);

test("the cache is read unless it is damaged, or its options differ", () => {
  const { project, errors, cache } = checkedProject(7);
  const stored = project.read(cache);
  const start = stored.indexOf("[");
  const body = stored.slice(start).replace("+ 1", "+ q");
  const hash = createHash("sha256").update(body).digest("base64url");

  project.write({ [cache]: hash + body });
  expect(errors()).toEqual([expect.stringMatching(/^src\/b.ts.* TS2304/)]);
  expect(errors("--shift-pipes")).toEqual([]);

  project.write({ [cache]: stored.slice(0, start) + body });
  expect(errors()).toEqual([]);
  expect(project.read(cache)).toBe(stored);
});

test("a cache that cannot be written is ignored", () => {
  const { project, errors } = checkedProject(7);
  // Permissions would not stop a test that runs as root.
  fs.rmSync(project.at(FOLDER), { recursive: true });
  project.write({ [FOLDER]: "", "src/b.ts": "export const b = 1 |> String;\n" });
  expect(errors()).toEqual(MISMATCH);
});
