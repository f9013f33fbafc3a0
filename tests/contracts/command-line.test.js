const fs = require("node:fs");
const path = require("node:path");
const { createProject, root } = require("../support/project");

const CLI = path.join(root, "packages/cli/dist/pipewright.cjs");

test("--report gives the reason for each contract that is left, and for no other", () => {
  const project = createProject({
    "left.js": `import { Closet, addNewTypes, check, checked, optional } from "pipewright/contracts";
export const shared = new Closet();
shared.execType(f)("number");
const unsure = new Closet();
if (strict) unsure.addRules({});
unsure.execType(f)(data);
class Mine extends Closet {}
addNewTypes({ even });
export const name = optional("string");
names.map(check);
{ "no pipe"; checked(f, []); }
const gone = { a: optional("nil") };
new Closet().execType(checked(f, [gone]))("number");
`,
  });
  const args = [CLI, "compile", "left.js", "--mode", "production", "--report", "-o", "out.js"];
  const lines = project.node(args).stdout.split("\n");
  const reasons = [
    [2, "the instance is exported"],
    [3, "the instance is exported"],
    [6, "it cannot be known whether addRules has run"],
    [7, "a subclass may change it"],
    [8, "a contract that is left may need it"],
    [9, "the type that it makes is used elsewhere"],
    [10, "it is used as a value"],
    [11, 'it is under "no pipe"'],
  ];
  expect(lines.filter((line) => line.startsWith("left.js:"))).toEqual(
    reasons.map(([line, reason]) => expect.stringMatching(`^left.js:${line}:.*${reason}`)),
  );
});

test("a schema that a function of the file builds is erased, or listed", () => {
  const project = createProject({
    "built.js": `import { checked } from "pipewright/contracts";
import { z } from "zod";
const gone = (least) => z.string().min(least);
function left() { count++; return z.string(); }
const Stored = left();
export const a = checked(f, [gone(1)]);
export const b = checked(f, [left()]);
export const c = checked(f, [Stored]);
`,
  });
  const args = [CLI, "compile", "built.js", "--mode", "production", "--report", "-o", "out.js"];
  const lines = project.node(args).stdout.split("\n");
  expect(lines.filter((line) => line.startsWith("built.js:"))).toEqual(
    [5, 7].map((line) => expect.stringMatching(`^built.js:${line}:.*left.*may have side effects`)),
  );
  expect(project.read("out.js")).not.toMatch(/gone|checked/);
});

test("the example runs", () => {
  const invoice = fs.readFileSync(path.join(root, "examples/contracts/invoice.ts"), "utf8");
  const files = { "package.json": { type: "module" }, "invoice.ts": invoice };
  const project = createProject(files, ["pipewright", "zod"]);
  expect(project.node([CLI, "run", "invoice.ts"]).stdout).toBe("ada@example.com owes €34.20\n");
});
