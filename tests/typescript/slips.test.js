// Errors that speak of what was written, in each tool that checks types.
const { places, tsconfig, typeScriptProject } = require("./hosts");
const { startServer } = require("./tsserver");

const LIBRARY = `export const xs = [{ cents: 1 }];
export declare function money(cents: number, digits?: number): string;
export declare function load(): Promise<{ id: number }>;
export declare function greet(user: { id: number }): string;
export declare function scale(by: number): (n: number) => number;
export declare function maybe(): ((n: number) => number) | undefined;
declare global { const console: { log(...all: unknown[]): void } }
`;
const HEAD = `import { map, reduce, sum, toArray } from "pipewright/runtime";
import { greet, load, maybe, money, scale, xs } from "./library.js";
`;

/** What is written, its one error and where that stands, and the text after each of its fixes. */
const SLIPS = [
  ["5 |> console.log()", 99086, "console.log()", "5 |> console.log(%)", "5 |> console.log"],
  ["5 |> money(5)", 99086, "money(5)", "5 |> money(%, 5)", "5 |> money(5, %)", "5 |> money"],
  [
    "5 |> money() |> %.length",
    99086,
    "money()",
    "5 |> money(%) |> %.length",
    "5 |> money |> %.length",
  ],
  ["xs |> new Set()", 99086, "new Set()", "xs |> new Set(%)"],
  ["xs |> map |> toArray", 99087, "map", "xs |> map((item) => item) |> toArray"],
  ["xs |> toArray() |> %.length", 99088, "toArray()", "xs |> toArray |> %.length"],
  ["xs |> map(%.cents) |> sum", 99089, "%.cents", "xs |> map((item) => item.cents) |> sum"],
  ["xs |> %.map(%.cents)", 99089, "%.cents", "xs |> %.map((item) => item.cents)"],
  ["xs |> Set |> %.size", 99090, "Set", "xs |> new Set(%) |> %.size"],
  ["load() |> %.id", 99091, "%.id", "load() |> await |> %.id"],
  ["load() |> greet", 99091, "greet", "load() |> await |> greet"],
  ["load() |> greet(%)", 99091, "greet(%)", "load() |> await |> greet(%)"],
  ["() => load() |> %.id", 99091, "%.id", "async () => load() |> await |> %.id"],
  ["[1] |> reduce((a, b) => a + b)", 99085, "reduce", "[1] |> reduce((a, b) => a + b, 0)"],
];

/** These are no slips, and keep TypeScript's words. */
const OTHERS = [
  ['"5" |> scale(2)', 2345, "scale(2)"],
  ['5 |> scale("2")', 2345, '"2"'],
  ["5 |> maybe()", 2345, "maybe()"],
  ["xs |> map((x) => x.nope)", 2339, "nope"],
  ["load() |> %.then((user) => user.nope)", 2339, "nope"],
];

const line = (text, index = 0) => `export const a${index} = ${text};\n`;
const ALL = [...SLIPS, ...OTHERS];
const WRONG = HEAD + ALL.map(([text], index) => line(text, index)).join("");
const PLAIN = `${HEAD}xs |> toArray();\n5 |> scale(2);\n`;

const BROKEN = `export const a = 1 |> String |> %.length;
const b = { x: 1 y: 2 };
function f( { return a |> % + 1; }
const c = "open;
`;
/** The same errors, for TypeScript alone. */
const standard = (text) => text.replaceAll("|>", "||").replaceAll("%", "$");

const FILES = { "src/library.ts": LIBRARY, "src/wrong.ts": WRONG, "src/plain.js": PLAIN };

describe.each([
  [6, "tspc"],
  [6, "check"],
  [7, "check"],
])("TypeScript %i, %s", (version, command) => {
  const config = tsconfig({ noEmit: true, allowJs: true });

  test("each slip has one error, and JavaScript a warning", () => {
    const project = typeScriptProject(version, {
      ...FILES,
      "tsconfig.json": config,
      "src/checked.js": `// @ts-check\n${PLAIN}// @ts-expect-error\n5 |> money(5);\n`,
    });
    const { stdout, stderr } = project[command]();
    expect(places(stdout)).toEqual([
      "src/checked.js(4,7) TS99088",
      ...ALL.map(([text, code, place], index) => {
        const column = line(text, index).indexOf(place) + 1;
        return `src/wrong.ts(${index + 3},${column}) TS${code}`;
      }),
    ]);
    expect(stdout).toContain(
      "PW086 console.log() gives no function, so nothing takes the piped value. Put % in the call, as in console.log(%), or drop the call and write console.log.",
    );
    expect(stderr).toMatch(/^src\/plain.js\(3,7\): warning TS99088: PW088 .*Drop the \(\)\.\n$/);
  });

  test("syntax errors outside pipelines are TypeScript's own, all of them", () => {
    const project = typeScriptProject(version, {
      "tsconfig.json": config,
      "src/piped.ts": BROKEN,
      "src/standard.ts": standard(BROKEN),
      "src/half.ts": "export const a = 1 |> ;\nconst b = [1 2];\n",
      "src/late.ts": "export const a = 1 |> String;\nconst b;\n",
      "src/typed.js": "export const a: string = 1 |> String;\n",
    });
    const lines = project[command]().stdout.split("\n");
    const of = (name) => lines.flatMap((each) => each.split(`src/${name}`)[1] ?? []);
    expect(of("piped.ts").length).toBeGreaterThan(2);
    expect(of("piped.ts")).toEqual(of("standard.ts"));
    expect(["half.ts", "late.ts", "typed.js"].flatMap(of)).toEqual([
      expect.stringMatching(/^\(1,23\): error TS99001: .*Add a stage/),
      "(2,14): error TS1005: ',' expected.",
      "(2,7): error TS1155: 'const' declarations must be initialized.",
      expect.stringMatching(/^\(1,17\): error TS8010: /),
    ]);
  });
});

describe("tsserver", () => {
  let server;
  beforeAll(() => {
    const files = { ...FILES, "src/wrong.ts": "", "tsconfig.json": tsconfig({ allowJs: true }) };
    const project = typeScriptProject(6, files);
    server = startServer(project, ["--pluginProbeLocations", project.folder]);
  });
  afterAll(() => server.stop());

  async function fixed(main, error) {
    const range = main.rangeOf(error);
    const fixes = await main.ask("getCodeFixes", { ...range, errorCodes: [error.code] });
    return fixes.map(({ changes }) => main.edited(changes[0].textChanges));
  }

  test.each(SLIPS)("%s has one error, and fixes that leave none", async (...row) => {
    const [text, code, place, ...results] = row;
    const main = await server.open("src/wrong.ts", HEAD + line(text));
    const errors = await main.errors();
    expect(errors.map((each) => [each.code, main.textOf(each)])).toEqual([[code, place]]);
    // VS Code asks only about these.
    expect(await server.request("getSupportedCodeFixes")).toContain(String(code));
    const texts = await fixed(main, errors[0]);
    expect(texts).toEqual(results.map((result) => HEAD + line(result)));
    for (const each of texts) {
      expect(await (await server.open("src/wrong.ts", each)).errors()).toEqual([]);
    }
  });

  test("plain JavaScript has a warning, with the same fix", async () => {
    const main = await server.open("src/plain.js", PLAIN);
    const errors = await main.errors();
    expect(errors).toMatchObject([{ code: 99088, category: "warning" }]);
    expect(await fixed(main, errors[0])).toEqual([PLAIN.replace("toArray()", "toArray")]);
  });

  test("syntax errors outside pipelines are TypeScript's own, all of them", async () => {
    const errorsOf = async (text) =>
      (await server.open("src/wrong.ts", text)).ask("syntacticDiagnosticsSync");
    const expected = await errorsOf(standard(BROKEN));
    expect(expected.length).toBeGreaterThan(2);
    expect(await errorsOf(BROKEN)).toEqual(expected);
    const late = await server.open("src/wrong.ts", "export const a = 1 |> String;\nconst b;\n");
    expect((await late.errors()).map(({ code }) => code)).toEqual([1155]);
  });
});
