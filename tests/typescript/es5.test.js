const { tsconfig, typeScriptProject } = require("./hosts");

const MAIN = `import { map, pipe, toArray } from "pipewright/runtime";
declare const console: { log(text: string): void };
console.log(pipe(new Set([1, 2]), map((n) => n * 2), toArray).join());
`;

test("with a target of ES5, whose for…of reads only arrays, production still reads a Set", () => {
  const project = typeScriptProject(5, {
    "package.json": { type: "commonjs", pipewright: { mode: "production" } },
    "tsconfig.json": tsconfig({ target: "es5", noCheck: true }),
    "src/main.ts": MAIN,
  });
  expect(project.tspc()).toMatchObject({ stdout: "", status: 0 });
  expect(project.read("dist/main.js")).not.toContain(".pipe");
  expect(project.node(["dist/main.js"])).toMatchObject({ stdout: "2,4\n", stderr: "" });
});
