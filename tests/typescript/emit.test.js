const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { transform } = require("pipewright");
const cases = require("../core/fixtures/pipes.json");
const { places, tsconfig, typeScriptProject } = require("./hosts");

const ONE_FOR_EACH_VERSION = [
  [5, "tspc", []],
  [6, "check", ["--emit"]],
  [7, "check", ["--emit"]],
];
const ROUTES = [...ONE_FOR_EACH_VERSION, [6, "tspc", []], ["6 with ts-patch 4", "tspc", []]];

const REPORT = `import { map, sum } from "pipewright/runtime";
import { Kind, type Row } from "./kinds.js";

/** Adds the rows up. */
export function total(rows: Row[]) {
  return rows
    |> map(row => row.n * Kind.Double)
    |> sum
    |> [%, %]
    |> refuse;
}
export const sizes = [{ n: 1 }] |> %.length |> { size: %, twice: () => % * 2 }, last = 1;
function refuse(pair: number[]): string {
  throw new Error(pair.join());
}
`;
const KINDS = "export enum Kind { Double = 2 }\nexport interface Row { n: number }\n";
const MAIN = `import { total } from "./report.js";
declare const console: { log(text: unknown): void };
try { [{ n: 2 }] |> total; } catch (error) { (error as Error).stack |> console.log; }
`;

function positionOf(text, word) {
  const lines = text.slice(0, text.indexOf(word)).split("\n");
  return { line: lines.length, column: lines.at(-1).length };
}

const withoutLayout = (code) => code.replace(/[\s;]/g, "");

describe.each(ONE_FOR_EACH_VERSION)("TypeScript %s, %s", (version, command, emit) => {
  test("the language's cases run as they do through Babel", () => {
    const valid = cases.filter((each) => !each.error);
    const name = ({ id, ext }) => `${id}.${ext.replace("js", "ts")}`;
    const project = typeScriptProject(version, {
      "tsconfig.json": tsconfig({ jsx: "react", noCheck: true, target: "esnext" }),
      "run.js": valid
        .map(({ id }) => `console.log("# ${id}"); await import("./dist/${id}.js");`)
        .join("\n"),
      ...Object.fromEntries(valid.map((each) => [`src/${name(each)}`, each.source])),
    });
    expect(project[command](emit)).toMatchObject({ stdout: "", status: 0 });
    const expected = valid.map(({ id, stdout }) => `# ${id}\n${stdout}`).join("");
    expect(project.node(["run.js"])).toMatchObject({ stdout: expected, stderr: "" });
    const plain = valid.find(({ id }) => id === "fsharp-precedence");
    expect(withoutLayout(project.read(`dist/${plain.id}.js`))).toContain(
      withoutLayout(transform(plain.source).code),
    );
  });
});

describe.each(ROUTES)("TypeScript %s, %s", (version, command, emit) => {
  test("declarations, and maps that point at the user's text", () => {
    const strictest = { noUnusedLocals: true, isolatedModules: true, verbatimModuleSyntax: true };
    const maps = { declaration: true, declarationMap: true, sourceMap: true, inlineSources: true };
    const project = typeScriptProject(version, {
      "tsconfig.json": tsconfig({ ...strictest, ...maps }),
      "src/report.ts": `\uFEFF${REPORT}`,
      "src/kinds.ts": KINDS,
      "src/main.ts": MAIN,
    });
    expect(project[command](emit)).toMatchObject({ stdout: "", status: 0 });
    const declarations = project.read("dist/report.d.ts");
    expect(declarations).toBe(`import { type Row } from "./kinds.js";
/** Adds the rows up. */
export declare function total(rows: Row[]): string;
export declare const sizes: {
    size: number;
    twice: () => number;
}, last = 1;
//# sourceMappingURL=report.d.ts.map`);
    const map = new TraceMap(project.read("dist/report.d.ts.map"));
    for (const word of ["total", "last"]) {
      expect(originalPositionFor(map, positionOf(declarations, word))).toMatchObject(
        positionOf(REPORT, word),
      );
    }
    expect(JSON.parse(project.read("dist/report.js.map")).sourcesContent).toEqual([REPORT]);
    const { stdout } = project.node(["--enable-source-maps", "dist/main.js"]);
    expect(stdout).toMatch(/^Error: 4,4\n.*report.ts:14:9\)\n.*report.ts:10:8\)\n.*main.ts:3:21/);
  });
});

describe.each(ONE_FOR_EACH_VERSION)("TypeScript %s, %s", (version, command, emit) => {
  test("production erases the runtime and contracts, in CommonJS and with no operator in the file", () => {
    const project = typeScriptProject(version, {
      "package.json": {},
      "tsconfig.json": tsconfig({ incremental: true, inlineSourceMap: true }),
      "src/kinds.ts": KINDS.replace("enum", "const enum"),
      "src/report.ts": REPORT,
      "src/main.ts": MAIN,
      "src/calls.ts": `import { checked } from "pipewright/contracts";
import { pipe } from "pipewright/runtime";
export const add = checked((a, b) => a + b, ["number", "number"]);
export const text: string = pipe(add(1, 2), String);`,
    });
    expect(project[command](emit)).toMatchObject({ stdout: "", status: 0 });
    expect(project.read("dist/calls.js")).toContain('require("pipewright/runtime")');
    // Only the mode changes, and the cache must notice.
    expect(project[command](emit, { env: { NODE_ENV: "production" } })).toMatchObject({
      stdout: "",
      status: 0,
    });
    for (const name of ["calls", "report"])
      expect(project.read(`dist/${name}.js`)).not.toContain("require(");
    expect(project.node(["-p", 'require("./dist/calls.js").text']).stdout).toBe("3\n");
    const { stdout } = project.node(["--enable-source-maps", "dist/main.js"]);
    expect(stdout).toMatch(/^Error: 4,4\n.*report.ts:14:9\)\n.*report.ts:10:8\)/);
  });
});

test.each(ONE_FOR_EACH_VERSION)(
  "TypeScript %s, %s: noEmitOnError heeds a suppressed error, and an imported file is compiled too",
  (version, command, emit) => {
    const project = typeScriptProject(version, {
      "tsconfig.json": tsconfig({ noEmitOnError: true }, { include: ["src/a.ts"] }),
      "src/a.ts": 'export { b } from "./b.js";\n',
      "src/b.ts": Buffer.from('\uFEFFexport const b = "é"\n  |> Math.abs;\n', "utf16le"),
    });
    const failed = project[command](emit);
    expect([places(failed.stdout), failed.status]).toEqual([["src/b.ts(2,6) TS2345"], 1]);
    expect(project.exists("dist")).toBe(false);
    project.write({ "src/b.ts": 'export const b = "é"\n  // @ts-expect-error\n  |> Math.abs;\n' });
    expect(project[command](emit).status).toBe(0);
    expect(withoutLayout(project.read("dist/b.js"))).toMatch(/Math.abs\(.*"é"\)/);
  },
);

test("tspc refuses the cases that the language refuses", () => {
  const invalid = cases.filter((each) => each.error);
  const project = typeScriptProject(6, {
    ...Object.fromEntries(
      invalid.map(({ id, style, source }) => [`src/${style}/${id}.ts`, source]),
    ),
    "src/hack/package.json": { type: "module", pipewright: { style: "hack" } },
    "src/fsharp/package.json": { type: "module", pipewright: { style: "fsharp" } },
  });
  const { stdout } = project.tspc();
  for (const { id } of invalid)
    expect(stdout).toMatch(new RegExp(`${id}.ts\\(\\d+,\\d+\\): error TS990`));
  expect(project.exists("dist")).toBe(false);
});

test("tspc runs other transformers on the compiled code, and bundles with outFile", () => {
  const [entry] = tsconfig().compilerOptions.plugins;
  const project = typeScriptProject(5, {
    "package.json": {},
    "tsconfig.json": tsconfig({
      ...{ module: "none", outFile: "all.js", outDir: undefined, declaration: true },
      plugins: [entry, { transform: "./shout.js" }],
    }),
    "shout.js": `module.exports = (program, config, { ts }) => (context) => function visit(node) {
      return ts.isStringLiteral(node) ? ts.factory.createStringLiteral(node.text.toUpperCase()) : ts.visitEachChild(node, visit, context);
    };`,
    "src/a.ts":
      'const twice = (a: string) => (b: string) => a + b;\nconst a = "a" |> twice("b");\n',
    "src/b.ts": 'const b = a + "c";\n',
  });
  expect(project.tspc()).toMatchObject({ stdout: "", status: 0 });
  expect(new Function(`${project.read("all.js")}; return b`)()).toBe("BAC");
  expect(project.read("all.d.ts")).toMatch(/const a: string;\ndeclare const b: string;\n$/);
});
