// Other transformers beside ours under ts-patch.
const { docFile } = require("../support/docs");
const { installProject } = require("../support/install");
const { ENTRY, places, tsconfig } = require("../typescript/hosts");

const HOSTS = { "ts-patch": "3.3.0", typescript: "5.9.3", typia: "9.7.2" };

/** Each is true of a good row and false of a bad one, if typia is told the row's type. */
const CHECKS = [
  "[row] |> map((r) => typia.is(r)) |> every(Boolean)",
  "[row] |> map(function (r) { return typia.is(r); }) |> every(Boolean)",
  "[{ r: row }] |> map(({ r }) => typia.is(r)) |> every(Boolean)",
  "[row] |> map((r) => ({ r })) |> every((each) => typia.is(each))",
  "[row] |> map((r) => typia.is({ r })) |> every(Boolean)",
  "[row] |> map((r) => typia.is<typeof r>(r as unknown)) |> every(Boolean)",
  "[row] |> map((r) => r |> [%, %] |> typia.is(%)) |> every(Boolean)",
  "[row] |> map((r) => r) |> toArray |> typia.is",
  "[row] |> map((r) => r) |> toArray |> typia.is(%)",
  "[row] |> map((r) => r) |> toArray |> typia.is(%[0]) && %.length > 0",
  "[row] |> map((r) => r) |> toArray |> ((all) => typia.is(all))",
  "[row] |> map((r) => r) |> toArray |> (() => typia.is(%))()",
  "[row] |> map((r) => r.n) |> toArray |> await Promise.resolve(%) |> typia.is(%) && !!%",
  "row |> typia.validate |> %.success",
  "(row as unknown) |> typia.is<Row>",
  "(row as unknown) |> typia.createIs<Row>()",
  "same(row as Row | null) |> (% === null ? false : typia.is(%) && !typia.is<typeof row>(null))",
  "pipe([row], map((r) => typia.is(r)), every(Boolean))",
  "pipe(row, (r) => [r], (all) => typia.is(all))",
  "flow((r: Row) => [r], map((r) => typia.is(r)), every(Boolean))(row)",
];

const HEAD = `import typia from "typia";
import { every, flow, map, pipe, toArray } from "pipewright/runtime";
export interface Row {
  /** @minimum 0 */
  n: number;
}
const same = <T>(value: T) => value;
`;

const moduleOf = (checks) =>
  `${HEAD}export const checks = [\n${checks.map((each) => `  async (row: Row) => ${each},\n`).join("")}];\n`;

const RUN = `const checks = ["piped", "called"].flatMap((name) => require("./dist/" + name).checks);
Promise.all(checks.map((check) => Promise.all([check({ n: 1 }), check({ n: "bad" })])))
  .then((all) => console.log(JSON.stringify(all)));`;

function typiaProject(files) {
  const { plugins } = JSON.parse(
    docFile("docs/tools/typescript.md", "tsconfig.json", 1),
  ).compilerOptions;
  return installProject(
    { "package.json": {}, "tsconfig.json": tsconfig({ plugins }), ...files },
    HOSTS,
  );
}

test.each(["development", "production"])(
  "in %s, typia sees the types that were checked",
  (mode) => {
    const project = typiaProject({
      "src/piped.ts": moduleOf(CHECKS.filter((each) => each.includes("|>"))),
      // This one has no type view, and only production rewrites it.
      "src/called.ts": moduleOf(CHECKS.filter((each) => !each.includes("|>"))),
    });
    expect(project.bin("tspc", [], { env: { NODE_ENV: mode } })).toMatchObject({
      stdout: "",
      status: 0,
    });
    const results = JSON.parse(project.node(["-e", RUN]).stdout);
    expect(CHECKS.map((each, index) => [each, results[index]])).toEqual(
      CHECKS.map((each) => [each, [true, false]]),
    );
  },
);

test("typia's own error is on the line of its call", () => {
  const project = typiaProject({
    "src/a.ts": `${HEAD}export const all = <T>(items: T[]) => items\n  |> map((item) => typia.is(item))\n  |> toArray;\n`,
  });
  expect(project.bin("tspc", []).stdout).toMatch(/^src\/a.ts\(9,\d+\): .*non-specified generic/);
});

test("a transformer gets the same symbols and types for the user's code in either mode", () => {
  const project = installProject(
    {
      "package.json": {},
      "tsconfig.json": tsconfig({ plugins: [{ transform: "./names.js" }, ENTRY] }),
      "names.js": `module.exports = (program, _, { ts }) => (context) => function visit(node) {
        const checker = program.getTypeChecker();
        if (!ts.isTypeOfExpression(node)) return ts.visitEachChild(node, visit, context);
        const symbol = checker.getSymbolAtLocation(node.expression);
        return ts.factory.createStringLiteral([symbol?.name, checker.typeToString(checker.getTypeAtLocation(node.expression))].join(":"));
      };`,
      "src/a.ts": `import { map, toArray } from "pipewright/runtime";
        export const all = [{ n: 1 }] |> map((row) => [typeof row, typeof row.n]) |> toArray |> [...%[0], typeof %];`,
    },
    HOSTS,
  );
  for (const NODE_ENV of ["development", "production"]) {
    expect(places(project.bin("tspc", [], { env: { NODE_ENV } }).stdout)).toEqual([]);
    expect(project.node(["-p", 'require("./dist/a.js").all.join("|")']).stdout).toMatch(
      /^row:\{ n: number; \}\|n:number\|.*:.*\[\]\[\]\n$/,
    );
  }
});
