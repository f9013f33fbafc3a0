const { createStack, succeeds } = require("./support/stack");

test("Jest 29, set up by init, hoists mocks and writes inline snapshots beside pipelines", () => {
  const source = (snapshot) => `import { MAX, who } from "./who";
jest.mock("./who", () => ({ ...jest.requireActual("./who"), who: () => 1 |> String }));
test("a", () => {
  expect([MAX, who()] |> %.join()).toMatchInlineSnapshot(${snapshot});
});
`;
  const stack = createStack(
    { add: { jest: "29.7.0" } },
    {
      "who.ts": 'export const MIN = 1, MAX = 9, who = (): string => "real";',
      "a.test.ts": source(""),
    },
  );
  stack.edit("package.json", "{", '{ "scripts": { "test": "jest" },');
  succeeds(stack.bin("pipewright", ["init"]));
  succeeds(stack.bin("jest", ["-i", "--ci=false", "--cacheDirectory", stack.at(".cache")]));
  expect(stack.read("a.test.ts")).toBe(source('`"9,1"`'));
});
