// Each row of the manual's table for ts-iterable-functions gives what it says, in both modes.
const fs = require("node:fs");
const path = require("node:path");
const { compileText } = require("../support/execute");
const { root } = require("../support/project");

const page = fs.readFileSync(path.join(root, "docs/language/coming-from.md"), "utf8");
const section = page.split("\n## ts-iterable-functions\n")[1].split("\n## ")[0];
const [, samples] = section.match(/```js\n([^]*?)```/);
const rows = Array.from(section.matchAll(/^\| (`.*?) +\| `(.*)` +\| `(.*)` +\|$/gm), (row) =>
  row.slice(1),
);
const NAMES = Object.keys(require("pipewright/runtime")).join(", ");

function plain(value) {
  if (Object(value) !== value) return value;
  if (value[Symbol.iterator]) return Array.from(value, plain);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)]));
}

test("the table is read whole", () => {
  expect(rows).toHaveLength(section.match(/^\| `/gm).length);
});

test.each(rows)("%s", (_, idiom, gives) => {
  const source = `const { ${NAMES} } = require("pipewright/runtime"); ${samples} give(pipe(${idiom}));`;
  for (const mode of ["development", "production"]) {
    const give = jest.fn(plain);
    new Function("require", "give", compileText(source, { mode }))(require, give);
    expect(give.mock.results[0].value).toEqual(new Function(`return ${gives}`)());
  }
});
