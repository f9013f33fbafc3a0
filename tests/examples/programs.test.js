// The example programs, run and checked as their package.json files say.
const fs = require("node:fs");
const path = require("node:path");
const { createProject, root } = require("../support/project");

const cli = path.join(root, require("../../package.json").bin.pipewright);

/** A copy of the example, with the packages that its manifest names. */
function install(name) {
  const folder = path.join(root, "examples", name);
  const { scripts, dependencies, devDependencies } = require(path.join(folder, "package.json"));
  const links = Object.keys({ ...dependencies, ...devDependencies }).map((dependency) =>
    dependency === "@types/node" ? { [dependency]: path.join(root, "node_modules", dependency) } : dependency,
  );
  const project = createProject({}, links);
  const filter = (file) => path.basename(file) !== "node_modules";
  fs.cpSync(folder, project.folder, { recursive: true, filter });
  const script = (key, env) => project.node([cli, ...scripts[key].split(" ").slice(1)], { env });
  return { ...project, script };
}

/** What the NDJSON example must print for its own sample, by a plain loop. */
function centsByRegion() {
  const totals = {};
  for (let n = 0; n < 200_000; n += 400) {
    const region = ["north", "south", "east", "west"][(n % 997) % 4];
    totals[region] = (totals[region] ?? 0) + 100 + (n % 7);
  }
  return JSON.stringify(totals);
}

const OUTPUT = {
  ndjson: [centsByRegion()],
  "csv-report": [
    "Region       Revenue  Best seller",
    "South         107.50  Cocoa",
    "North          99.00  Tea, green",
    "West Coast     61.75  Cocoa",
    "Total         268.25  Cocoa",
  ],
  "http-client": [
    "tea: 12 in stock",
    "cocoa: 4 in stock",
    "coffee: 30 when last seen",
    "mate: unavailable (the answer has no count)",
    "juice: not sold here",
    "tea, with the server down: 12 when last seen",
  ],
  reducer: [
    "added: 1 tea for 4.50",
    "added: 2 tea for 9.00",
    "added: 2 tea, 1 mug for 20.00",
    "couponEntered: 2 tea, 1 mug for 18.00",
    "removed: 2 tea for 8.10",
    "removed: no change",
    "emptied: nothing for 0.00",
  ],
};

describe.each(Object.keys(OUTPUT))("%s", (name) => {
  test.each(["development", "production"])("runs in %s", (NODE_ENV) => {
    const stdout = `${OUTPUT[name].join("\n")}\n`;
    expect(install(name).script("start", { NODE_ENV })).toMatchObject({ stdout, stderr: "", status: 0 });
  });

  test("type-checks", () => {
    expect(install(name).script("check")).toMatchObject({ stdout: "", stderr: "", status: 0 });
  });
});

test("the CSV report names a row that it cannot read", () => {
  const project = install("csv-report");
  project.write({ "sales.csv": "region,product,units,price,status\nnorth,Tea,many,1,paid\n" });
  expect(project.script("start")).toMatchObject({
    stdout: "",
    stderr: expect.stringContaining("Not an amount for Tea: many × 1"),
    status: 1,
  });
});

test.each(["development", "production"])(
  "in %s, the NDJSON example closes its file after a failed request and after an early exit",
  (NODE_ENV) => {
    const project = install("ndjson");
    const order = (_, n) => JSON.stringify({ customer: n < 20 ? n : 1000 + n, cents: 1, paid: true });
    project.write({
      "long.ndjson": Array.from({ length: 20_000 }, order).join("\n"),
      "try.ts": `
        import fs from "node:fs/promises";
        import { syncBuiltinESMExports } from "node:module";
        import { startServer } from "./server.ts";
        import { summarise } from "./summary.ts";
        const [{ open }, files] = [fs, []];
        fs.open = async (path) => files[files.push(await open(path)) - 1];
        syncBuiltinESMExports();
        const server = await startServer();
        for (const limit of [Infinity, 18]) {
          console.log(await summarise("long.ndjson", server.address, limit).catch(String), files.pop().fd);
        }
        server.close();`,
    });
    expect(project.node([cli, "run", "try.ts"], { env: { NODE_ENV } })).toMatchObject({
      stdout: "Error: Customer 1020: status 404 -1\n{ north: 5, south: 5, east: 4, west: 4 } -1\n",
      stderr: "",
      status: 0,
    });
  },
);
