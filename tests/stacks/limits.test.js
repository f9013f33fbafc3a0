// Files at the compiler's limits, and past them, under a heap of 1 GB.
const path = require("node:path");
const { createProject, root } = require("../support/project");

const CONTENDER = path.join(root, "bench/limits/contender.mjs");

test.each([
  ["loops, declarations", "transform", undefined],
  ["long chains, declarations", "typeView", undefined],
  ["past the limits", "transform", "PW020"],
])("%s: %s", (input, job, refusal) => {
  const run = createProject({}, []).node(["--max-old-space-size=1024", CONTENDER, input, job]);
  expect(run).toMatchObject({ status: 0, stderr: "" });
  expect(JSON.parse(run.stdout).refusal).toBe(refusal);
});
